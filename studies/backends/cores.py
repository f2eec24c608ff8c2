"""Where a core runs: in a simulator, or behind a user's bus."""

from collections.abc import Callable
from pathlib import Path
from typing import Protocol

from hopsched.digital.design import Design
from hopsched.digital.program import refuse_past_counter
from hopsched.digital.script import Script, Words
from hopsched.digital.simulators import SIMULATORS, estimated_seconds, open_session, verilator
from hopsched.studies.backends.pace import warn_of_long_run
from hopsched.studies.backends.prepared import Prepared

_LONG_SECONDS = 60


class Site(Protocol):
    """`parallel` says that several starts can run at once, and `aborts` that a run can end at a deadline."""

    parallel: bool
    aborts: bool
    array_starts: int

    def prepare(self, design: Design, vcd: Path | None) -> None:
        """Do all compiling."""

    def foresee(self, cycles: Callable[[], int], runs: int = 1) -> None:
        """Refuse or warn, if so many runs of so many cycles are too long."""

    def play(self, script: Script, deadline: float) -> Words:
        """On an idle core. `deadline` is a `perf_counter` value."""


class Simulated:
    """A fresh core for each script. The first writes the waveforms."""

    aborts = False

    def __init__(self, simulator: str) -> None:
        self._name, self.parallel = simulator, simulator != "myhdl"
        self.array_starts = 8 if simulator == "verilator" else 1

    def prepare(self, design: Design, vcd: Path | None) -> None:
        SIMULATORS[self._name].require()
        if self._name == "verilator":
            verilator.player(design)
        self._design, self._vcd = design, vcd

    def foresee(self, cycles: Callable[[], int], runs: int = 1) -> None:
        refuse_past_counter(count := cycles())
        if (seconds := runs * estimated_seconds(self._name, self._design, count)) > _LONG_SECONDS:
            warn_of_long_run(seconds, "this run" if runs == 1 else f"a run of {runs:,} starts", self._name)

    def play(self, script: Script, deadline: float) -> Words:
        whole, vcd, self._vcd = Script(), self._vcd, None
        whole.reset()
        whole.extend(script.rows)
        with open_session(self._name, self._design, vcd) as session:
            return session.play(whole)


def simulated(simulator: str, on_core: Callable[..., Prepared], *arguments: object) -> Prepared:
    return on_core(Simulated(simulator), *arguments)
