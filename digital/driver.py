"""What the checks and the export ask of any core's driver."""

from collections.abc import Sequence
from typing import Protocol

from hopsched.digital.ports import Design
from hopsched.digital.script import Script, Words
from hopsched.problems.errors import InputError

SLACK = 100  # cycles that a bench waits past the formula, so that a late core is reported with its count
MOST_CYCLES = (1 << 31) - 1 - SLACK


class Driver(Protocol):
    """One network on one build of a core."""

    @property
    def design(self) -> Design: ...

    @property
    def summary(self) -> str:
        """What a trace runs, in a few words."""

    def load(self, script: Script) -> None:
        """Write the problem and its parameters. They stay for any number of runs."""

    def begin(self, script: Script, seed: int, stepping: bool) -> None:
        """Seed the next run, and say whether it pauses after every step."""

    def trace(self, script: Script, seed: int) -> None:
        """Load, run once with a pause after every step, then once without. Read everything at each stop.

        The second run would show a hazard that the pauses hide, or state left over from the first.
        """

    def trace_labels(self) -> list[str]:
        """What each reply of one stop is."""

    def expected_trace(self, seed: int) -> Words:
        """The replies to `trace`, from the kernel and the cycle formula.

        Row s has the neurons after s steps, and the last row belongs to the run without pauses.
        """


def trace_script(drivers: Sequence[Driver], seed: int) -> Script:
    """Trace the networks one after another, with no reset between them."""
    script = Script()
    script.reset()
    for driver in drivers:
        driver.trace(script, seed)
    return script


def refuse_past_counter(cycles: int) -> None:
    if cycles > MOST_CYCLES:
        raise InputError(f"a run of {cycles:,} cycles overflows the core's counter; lower --steps")
