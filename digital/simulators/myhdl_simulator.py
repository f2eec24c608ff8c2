"""The design itself, in MyHDL's simulator: slow, with every wire's range checked at every cycle."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from threading import Lock
from typing import Any

import numpy as np
from myhdl import StopSimulation, block, delay, instance

from hopsched.digital.blocks.wires import Logic, Wire, flag
from hopsched.digital.ports import READ_LATENCY, Design, Ports
from hopsched.digital.script import DONE, REFUSED, VALID, Action, Script, Words
from hopsched.problems.files import write_atomically

_HALF_PERIOD = 5  # nanoseconds in the VCD file
_ONE_AT_A_TIME = Lock()  # MyHDL keeps its simulation in globals


def play(design: Design, script: Script, vcd: Path | None = None) -> Words:
    """With `vcd`, also write every signal's waveform to that file."""
    replies: list[int] = []
    with _ONE_AT_A_TIME, tempfile.TemporaryDirectory() as scratch:
        simulation = bench(design, script, replies)
        simulation.config_sim(trace=vcd is not None, directory=scratch, filename="waves", name=design.module)
        try:
            simulation.run_sim(quiet=True)
        finally:
            simulation.quit_sim()
        if vcd is not None:
            write_atomically(vcd, Path(scratch, "waves.vcd").read_bytes())
    return np.array(replies, np.int64)


def _cycles(clk: Wire, count: int) -> Iterator[Any]:
    for _ in range(count):
        yield delay(_HALF_PERIOD)
        clk.next = True
        yield delay(_HALF_PERIOD)
        clk.next = False


@block
def bench(design: Design, script: Script, replies: list[int]) -> Logic:
    clk, rst, ports = flag(), flag(), Ports(design.address_bits)

    @instance
    def host() -> Iterator[Any]:
        rst.next = True
        yield from _cycles(clk, 1)
        rst.next = False
        for action, address, value in script.rows.tolist():
            ports.address.next = address
            if action == Action.WRITE:
                ports.write.next, ports.write_data.next = True, value & 0xFFFFFFFF
                yield from _cycles(clk, 1)
                ports.write.next = False
            elif action == Action.READ:
                yield from _cycles(clk, READ_LATENCY)
                replies.append(int(ports.read_data.signed()))
            elif action == Action.RUN:
                ports.start.next, waited = True, 0
                yield from _cycles(clk, 1)
                ports.start.next = False
                while ports.busy and waited < value:
                    yield from _cycles(clk, 1)
                    waited += 1
                replies.append(waited)
            else:
                replies.append(DONE * ports.done + VALID * ports.valid + REFUSED * ports.refused)
        raise StopSimulation

    return design.top(clk, rst, ports, design.build), host
