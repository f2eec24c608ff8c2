"""What the checks and the export ask of any core's program."""

from collections.abc import Sequence
from typing import Protocol

from hopsched.digital.bus.register_map import Status
from hopsched.digital.design import Design
from hopsched.digital.script import Script, Words
from hopsched.problems.errors import HopschedError, InputError

SLACK = 100  # cycles that a bench waits past the formula, so that a late core is reported with its count
MAX_CYCLES = (1 << 31) - 1 - SLACK


class CoreError(HopschedError):
    """A core, or the bus to it, did not do what it was told."""


class Program(Protocol):
    """One network on one build of a core."""

    @property
    def design(self) -> Design: ...

    @property
    def summary(self) -> str:
        """What a trace runs, in a few words."""

    def cycles(self) -> int:
        """Of a run that makes all its steps, by the formula."""

    def load(self, script: Script) -> None:
        """Write the problem and its parameters. They stay for any number of runs."""

    def seed(self, script: Script, seed: int) -> None:
        """Seed the next run."""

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


def trace_script(programs: Sequence[Program], seed: int) -> Script:
    """Trace the networks one after another, with no reset between them."""
    script = Script()
    script.reset()
    for program in programs:
        program.trace(script, seed)
    return script


def refuse_past_counter(cycles: int) -> None:
    if cycles > MAX_CYCLES:
        raise InputError(f"a run of {cycles:,} cycles overflows the core's counter; lower --steps")


def refuse_unless_done(status: int) -> None:
    """A result counts only if the run is over and the core took every write."""
    if status & (Status.DONE | Status.REJECTED) != Status.DONE:
        flags = ", ".join(str(bit.name).lower() for bit in Status if status & bit) or "clear"
        raise CoreError(f"the core gave no result (its status is: {flags}); check that nothing else uses it")
