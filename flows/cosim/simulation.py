"""`Simulation`: a simulated core behind a bus, for a `Driver` or a user's own register-level test.

A core is a digital design that runs a network on an FPGA.
"""

from typing import Self

import numpy as np

from hopsched.digital.bus.register_map import WORD
from hopsched.digital.program import MAX_CYCLES, CoreError
from hopsched.digital.script import FAILED, UNKNOWN, Action
from hopsched.digital.simulators import COSIMULATORS, open_session
from hopsched.digital.simulators.session import Session
from hopsched.flows.selection import design_for
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.problem import Problem

_MIN_SIGNED_WORD = -(1 << 31)
_FAILURES = {FAILED: "an error response", UNKNOWN: "undefined bits"}


class Simulation:
    """A simulated core behind an AXI4-Lite master. It starts from reset, and its clock runs only during a call.

    Use it in a `with` block, or call `close`. An error response on the bus raises `CoreError`.

    Parameters
    ----------
    network
        Chooses the core: `exchange` (the default), `chaotic` or `hopfield` for the neuron array, or a plug-in that has
        a core. A `problem` with setups gets the successor core.
    simulator
        `myhdl` simulates the Python source. `icarus` and `verilator` simulate the exported Verilog, and so does `vpi`,
        which is MyHDL driving Icarus.
    hardware
        The core's build parameters. Those that it leaves open are fitted to the problem, as in an export.
    problem
        The problem to size the core for. By default the core holds 64 jobs on 8 machines.
    """

    def __init__(
        self,
        network: str | None = None,
        simulator: str = "myhdl",
        *,
        hardware: Hardware | None = None,
        problem: Problem | None = None,
    ) -> None:
        hardware = hardware or Hardware()
        if simulator not in COSIMULATORS:
            raise InputError(f"there is no simulator {quoted(simulator)}; give one of: {', '.join(COSIMULATORS)}")
        if hardware.vcd and simulator != "myhdl":
            raise InputError("only MyHDL's simulator writes waveforms; use myhdl with `vcd`")
        design = design_for(problem, network, hardware)
        self._registers = design.registers
        self._session: Session | None = open_session(simulator, design, hardware.vcd)
        self.reset()

    def address(self, name: str, *indices: int) -> int:
        """The byte offset of the register with this name. For a table, `indices` select one of its words."""
        return self._registers.checked_address(name, *indices)

    def read(self, offset: int) -> int:
        """Read the 32-bit word at a byte offset, as an unsigned integer."""
        return self._perform(Action.READ, offset=offset) & WORD

    def write(self, offset: int, value: int) -> None:
        """Write a 32-bit word at a byte offset. A negative value is written in two's complement."""
        value = checked_int("the value", value, _MIN_SIGNED_WORD, WORD)
        self._perform(Action.WRITE, offset=offset, value=value & WORD)

    def wait(self, most_cycles: int) -> int:
        """Run the clock until `irq` is high, but for at most `most_cycles` cycles. Returns the cycles that it ran."""
        return self._perform(Action.WAIT, value=checked_int("most_cycles", most_cycles, 0, MAX_CYCLES))

    def reset(self) -> None:
        """Reset the core through its reset input."""
        self._perform(Action.RESET)

    def close(self) -> None:
        """End the simulation and release the simulator. Closing it again does nothing."""
        if self._session:
            self._session.close()
        self._session = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _perform(self, action: Action, *, offset: int = 0, value: int = 0) -> int:
        """Have the simulator perform one bus action, and return its reply."""
        if self._session is None:
            raise InputError("the simulation is closed; make a new one")
        max_offset = (1 << self._registers.address_bits) - 1
        offset = checked_int("the offset", offset, 0, max_offset)
        rows = np.array([[action, offset, value]], np.int64)
        reply = int(self._session.perform(rows)[0])
        if reply in _FAILURES:
            transfer = f"the {action.name.lower()} at offset {offset:#x}"
            raise CoreError(f"{transfer} got {_FAILURES[reply]}; see the register map")
        return reply
