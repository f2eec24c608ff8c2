"""The design itself, in MyHDL's simulator: slow, with every wire's range checked at every cycle."""

import tempfile
from pathlib import Path
from threading import Lock

import numpy as np
from myhdl import StopSimulation, block, delay, instance

from hopsched.digital.blocks.wires import Logic, Process, flag
from hopsched.digital.elaboration import quick_elaboration
from hopsched.digital.ports import READ_LATENCY, Design, Ports
from hopsched.digital.script import DONE, REFUSED, VALID, Action, Script, Words
from hopsched.problems.files import write_atomically

_HALF_PERIOD = 5  # nanoseconds in the VCD file
_ONE_AT_A_TIME = Lock()  # MyHDL keeps its simulation in globals


def require() -> None:
    """MyHDL is a core dependency, so it can always run."""


def play(design: Design, script: Script, vcd: Path | None = None) -> Words:
    """With `vcd`, also write every signal's waveform to that file."""
    host = _Host(design)
    with _ONE_AT_A_TIME, quick_elaboration(), tempfile.TemporaryDirectory() as scratch:
        simulation = bench(design, script, host)
        simulation.config_sim(trace=vcd is not None, directory=scratch, filename="waves", name=design.module)
        try:
            simulation.run_sim(quiet=True)
        finally:
            simulation.quit_sim()
        if vcd is not None:
            write_atomically(vcd, Path(scratch, "waves.vcd").read_bytes())
    return np.array(host.replies, np.int64)


class _Host:
    """Drives the clock and the ports, and collects the replies."""

    def __init__(self, design: Design) -> None:
        self.clk, self.rst, self.ports = flag(), flag(), Ports(design.address_bits)
        self.replies: list[int] = []
        self._in_flight = 0  # bit k is set if the address of k + 1 cycles ago was a read

    def cycle(self, reading: bool = False) -> Process:
        yield delay(_HALF_PERIOD)
        self.clk.next = True
        yield delay(_HALF_PERIOD)
        self.clk.next = False
        arrived, self._in_flight = divmod(self._in_flight << 1 | reading, 1 << READ_LATENCY - 1)
        if arrived:
            self.replies.append(int(self.ports.read_data.signed()))

    def finish_reads(self) -> Process:
        while self._in_flight:
            yield from self.cycle()

    def perform(self, action: int, address: int, value: int) -> Process:
        ports = self.ports
        if action != Action.READ:
            yield from self.finish_reads()
        ports.address.next = address
        if action == Action.READ:
            yield from self.cycle(reading=True)
        elif action == Action.WRITE:
            ports.write.next, ports.write_data.next = True, value & 0xFFFFFFFF
            yield from self.cycle()
            ports.write.next = False
        elif action == Action.RUN:
            ports.start.next, waited = True, 0
            yield from self.cycle()
            ports.start.next = False
            while ports.busy and waited < value:
                yield from self.cycle()
                waited += 1
            self.replies.append(waited)
        elif action == Action.RESET:
            self.rst.next = True
            yield from self.cycle()
            self.rst.next = False
        else:
            self.replies.append(DONE * ports.done + VALID * ports.valid + REFUSED * ports.refused)


@block
def bench(design: Design, script: Script, host: _Host) -> Logic:
    clk, rst, ports = host.clk, host.rst, host.ports

    @instance
    def stimulus() -> Process:
        for row in script.rows.tolist():
            yield from host.perform(*row)
        yield from host.finish_reads()
        raise StopSimulation

    return design.top(clk, rst, ports, design.build), stimulus
