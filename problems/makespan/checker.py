"""The schedule checker for independent jobs on identical machines."""

from collections.abc import Sequence

from hopsched.problems.checker import schedule_faults
from hopsched.problems.schedule import Entry, JobName, Time


def makespan_faults(
    schedule: Sequence[Entry], names: Sequence[JobName], durations: Sequence[Time], machines: int
) -> list[str]:
    """List every way in which a schedule is invalid. Independent jobs have only the rules that all kinds share."""
    return schedule_faults(schedule, names, durations, machines)
