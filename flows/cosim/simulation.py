"""A simulated core as a bus."""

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


class Simulation:
    """A core that has just been reset, behind an AXI4-Lite master. Its clock runs only during a call.

    Use it in a `with` block, or `close` it. An error response raises `CoreError`.

    Parameters
    ----------
    network
        Chooses the core: `exchange` (the default), or `chaotic` or `hopfield` for the neuron array. A `problem`
        with setups gets the successor core.
    simulator
        `myhdl`; or for the exported Verilog `icarus`, `verilator`, or `vpi`, which is MyHDL driving Icarus.
    hardware, problem
        As in an export: what `hardware` leaves open is fitted to the problem, or else to 64 jobs on 8 machines.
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
        """The offset of a register, or of one word of a table."""
        return self._registers.checked_address(name, *indices)

    def read(self, offset: int) -> int:
        return self._perform(Action.READ, offset, 0) & WORD

    def write(self, offset: int, value: int) -> None:
        self._perform(Action.WRITE, offset, checked_int("the value", value, -(1 << 31), WORD) & WORD)

    def wait(self, most_cycles: int) -> int:
        """Run the clock until `irq` is high, or for so many cycles. Returns the cycles that it ran."""
        return self._perform(Action.WAIT, 0, checked_int("most_cycles", most_cycles, 0, MAX_CYCLES))

    def reset(self) -> None:
        self._perform(Action.RESET, 0, 0)

    def close(self) -> None:
        if self._session:
            self._session.close()
        self._session = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _perform(self, action: Action, offset: int, value: int) -> int:
        if self._session is None:
            raise InputError("the simulation is closed; make a new one")
        offset = checked_int("the offset", offset, 0, (1 << self._registers.address_bits) - 1)
        reply = int(self._session.perform(np.array([[action, offset, value]], np.int64))[0])
        if reply in (FAILED, UNKNOWN):
            answer = "an error response" if reply == FAILED else "undefined bits"
            raise CoreError(f"the {action.name.lower()} at offset {offset:#x} got {answer}; see the register map")
        return reply
