"""What every back end is given and gives back."""

import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from hopsched.digital.ports import Design
from hopsched.digital.script import Script, Words
from hopsched.digital.simulators import SIMULATORS, myhdl_simulator, verilator
from hopsched.problems.errors import HopschedWarning
from hopsched.solvers.outcome import Outcome

_LONG_SECONDS = 60


class Budget(NamedTuple):
    """`deadline` is a `perf_counter` value. `advanced` is told of progress, in starts."""

    seeds: Iterator[int]
    threads: int
    deadline: float
    advanced: Callable[[float], None]


class Prepared(NamedTuple):
    """A back end that is ready to run, with all compiling done. `details` go into the result."""

    run: Callable[[Budget], list[Outcome]]
    default_starts: int
    details: dict[str, Any]


def players(simulator: str, design: Design, vcd: Path | None) -> Callable[[], Callable[[Script], Words]]:
    """Build the simulator. Each call of the result gives a function that plays a script; the first writes `vcd`."""
    SIMULATORS[simulator].require()
    if simulator == "verilator":
        verilator.player(design)
    waveforms = [vcd] if vcd else []
    return lambda: (
        partial(myhdl_simulator.play, design, vcd=waveforms.pop())
        if waveforms
        else partial(SIMULATORS[simulator].play, design)
    )


def warn_if_slow(simulator: str, what: str, seconds: float) -> None:
    if seconds > _LONG_SECONDS:
        faster = "fixed" if simulator == "verilator" else "verilator"
        message = f"{what} takes about {seconds / 60:,.0f} min in {simulator}; --backend {faster} gives the same bits"
        warnings.warn(message, HopschedWarning, stacklevel=4)
