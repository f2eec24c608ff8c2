"""Where a core runs: in a simulator, or behind a user's bus.

A core is a digital design that runs a network on an FPGA.
"""

from collections.abc import Callable
from pathlib import Path
from typing import Protocol

from hopsched.digital.bus.master import Master
from hopsched.digital.design import Design
from hopsched.digital.program import check_cycle_count
from hopsched.digital.script import Script, Words
from hopsched.digital.simulators import SIMULATORS, estimated_seconds, open_session, verilator
from hopsched.networks.long_runs import warn_of_long_run

_LONG_SECONDS = 60
_STARTS_ON_A_FAST_HOST = 8


class Host(Protocol):
    """Plays bus scripts on a core.

    Attributes
    ----------
    parallel
        Whether several scripts can be played at once, each on a core of its own.
    can_abort
        Whether a run can be ended at a deadline.
    default_runs
        How many runs to make by default, of a core that makes one start per run.
    """

    parallel: bool
    can_abort: bool
    default_runs: int

    def load(self, design: Design, vcd: Path | None) -> None:
        """Do all the compiling that the design needs. The first script writes its waveforms to `vcd`."""

    def check_length(self, cycles: Callable[[], int], runs: int = 1) -> None:
        """Refuse or warn if so many runs are too long. `cycles` is called only if the answer matters."""

    def play(self, script: Script, deadline: float) -> Words:
        """Play a script on an idle core, and return the replies. `deadline` is a `perf_counter` value."""


class SimulatedHost:
    """A `Host` that simulates a fresh core for each script."""

    can_abort = False

    def __init__(self, simulator: str) -> None:
        self._simulator = simulator
        self.parallel = simulator != "myhdl"  # the others run in processes of their own
        self.default_runs = _STARTS_ON_A_FAST_HOST if simulator == "verilator" else 1

    def load(self, design: Design, vcd: Path | None) -> None:
        SIMULATORS[self._simulator].require()
        if self._simulator == "verilator":
            verilator.player(design)  # builds it
        self._design = design
        self._vcd = vcd

    def check_length(self, cycles: Callable[[], int], runs: int = 1) -> None:
        cycles_per_run = cycles()
        check_cycle_count(cycles_per_run)
        seconds = runs * estimated_seconds(self._simulator, self._design, cycles_per_run)
        if seconds > _LONG_SECONDS:
            what = "this run" if runs == 1 else f"a run of {runs:,} starts"
            warn_of_long_run(seconds, what, self._simulator)

    def play(self, script: Script, deadline: float) -> Words:
        vcd = self._vcd
        self._vcd = None
        from_reset = Script()
        from_reset.reset()
        from_reset.extend(script.rows)
        with open_session(self._simulator, self._design, vcd) as session:
            return session.play(from_reset)


class BusHost:
    """A `Host` for a core that already exists behind a user's bus."""

    parallel = False
    can_abort = True
    default_runs = _STARTS_ON_A_FAST_HOST

    def __init__(self, master: Master) -> None:
        self._master = master

    def load(self, design: Design, vcd: Path | None) -> None:
        """A core that exists needs no compiling."""

    def check_length(self, cycles: Callable[[], int], runs: int = 1) -> None:
        """No run is too long: the bus's speed is unknown, and polling needs no counter."""

    def play(self, script: Script, deadline: float) -> Words:
        self._master.make_idle()
        return self._master.play(script, deadline)
