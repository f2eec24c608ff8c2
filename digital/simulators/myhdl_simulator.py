"""The design itself, in MyHDL's simulator: slow, with every wire's range checked at every cycle."""

import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from threading import RLock

import numpy as np
from myhdl import Simulation, always, block, delay

from hopsched.digital.blocks.wires import Logic, Wire, flag
from hopsched.digital.bus.axi import Axi
from hopsched.digital.bus.shell import shell
from hopsched.digital.design import Design
from hopsched.digital.elaboration import quick_elaboration
from hopsched.digital.script import Action, Words
from hopsched.digital.simulators.session import PATIENCE, Session
from hopsched.problems.errors import InputError
from hopsched.problems.support.files import write_atomically
from hopsched.problems.support.tools import ToolFailedError

_PERIOD = 10  # nanoseconds in the VCD file
_ONE_AT_A_TIME = RLock()  # MyHDL keeps its simulation in globals


def require() -> None:
    """MyHDL is a core dependency, so it can always run."""


class Simulator(Session):
    """An AXI4-Lite master. With `vcd`, closing writes every signal's waveform to that file."""

    def __init__(self, design: Design, vcd: Path | None = None) -> None:
        self.aclk, self.aresetn, self.irq, self.axi = flag(), flag(), flag(), Axi(design.registers.address_bits)
        self._replies: list[int] = []
        with ExitStack() as stack:
            stack.enter_context(_ONE_AT_A_TIME)
            if Simulation._no_of_instances:
                raise InputError("MyHDL runs one simulation at a time; close the other, or use icarus or verilator")
            scratch = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            with quick_elaboration():
                self._bench = bench(self.aclk, self._device(design, scratch))
            self._bench.config_sim(trace=vcd is not None, directory=str(scratch), filename="waves", name=design.module)
            if vcd is not None:
                stack.callback(lambda: write_atomically(vcd, (scratch / "waves.vcd").read_bytes()))
            stack.callback(self._quit)
            with quick_elaboration():  # MyHDL reads the generators' source at the first cycle
                self._tick()
            self.axi.wstrb.next, self.axi.bready.next, self.axi.rready.next = 0b1111, True, True
            self._stack = stack.pop_all()

    def _device(self, design: Design, scratch: Path) -> Callable[[], Logic]:
        """What makes the block under test."""
        return partial(shell, self.aclk, self.aresetn, self.axi, self.irq, design)

    def _tick(self) -> None:
        self._bench.run_sim(_PERIOD, quiet=True)

    def _quit(self) -> None:
        if self._bench.sim and not self._bench.sim._finished:
            self._bench.quit_sim()

    def _transfer_until(self, replies: int = 0) -> None:
        """Until all that was offered is taken, and there are so many replies."""
        axi = self.axi
        channels = (axi.awvalid, axi.awready), (axi.wvalid, axi.wready), (axi.arvalid, axi.arready)
        for _ in range(PATIENCE):
            if len(self._replies) >= replies and not any(valid.next for valid, _ in channels):
                return
            taken = [valid for valid, ready in channels if ready]
            if axi.bvalid:
                self._replies.append(int(axi.bresp) << 32)
            if axi.rvalid:
                self._replies.append(int(axi.rresp) << 32 | int(axi.rdata))
            self._tick()
            for valid in taken:
                valid.next = False
        raise ToolFailedError("the core's bus hung")

    def _responses(self, rows: Words) -> Words:
        axi, self._replies = self.axi, []
        for asked, (action, address, value) in enumerate(rows.tolist()):
            if action == Action.READ:
                axi.araddr.next, axi.arvalid.next = address, True
                self._transfer_until()
                continue
            self._transfer_until(asked)
            if action == Action.WRITE:
                axi.awaddr.next, axi.wdata.next, axi.awvalid.next, axi.wvalid.next = address, value, True, True
                self._transfer_until(asked + 1)
            else:
                self._replies.append(self._wait(value) if action == Action.WAIT else self._reset())
        self._transfer_until(len(rows))
        return np.array(self._replies, np.int64)

    def _wait(self, most_cycles: int) -> int:
        for waited in range(most_cycles):
            if self.irq:
                return waited
            self._tick()
        return most_cycles

    def _reset(self) -> int:
        self.aresetn.next = False
        self._tick()
        self.aresetn.next = True
        return 0

    def close(self) -> None:
        self._stack.close()


@block
def bench(aclk: Wire, device: Callable[[], Logic]) -> Logic:
    @always(delay(_PERIOD // 2))
    def clock() -> None:
        aclk.next = not aclk

    return device(), clock
