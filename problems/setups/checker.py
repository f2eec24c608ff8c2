"""The schedule checker for jobs with sequence-dependent setups.

`schedule_faults` checks the rules that all kinds of problem share: each job runs once, for its duration, on a machine
that exists and runs nothing else at the time.
"""

from collections.abc import Sequence
from itertools import groupby

from hopsched.problems.checker import by_machine_and_time, rounding_tolerance, schedule_faults
from hopsched.problems.schedule import Entry, JobName, Time


def setups_faults(
    schedule: Sequence[Entry],
    names: Sequence[JobName],
    durations: Sequence[Time],
    machines: int,
    setups: Sequence[Sequence[Time]],
    initial_setups: Sequence[Time],
) -> list[str]:
    """List every way in which a schedule is invalid. Setups are checked only once the shared rules hold."""
    faults = schedule_faults(schedule, names, durations, machines)
    return faults or setup_time_faults(schedule, names, setups, initial_setups)


def setup_time_faults(
    schedule: Sequence[Entry],
    names: Sequence[JobName],
    setups: Sequence[Sequence[Time]],
    initial_setups: Sequence[Time],
) -> list[str]:
    """List the jobs that start before their setup can have ended.

    Jobs of zero duration that start together may have run in any order, so any of them counts as a predecessor.
    """
    index_of = {name: index for index, name in enumerate(names)}

    def can_follow(previous: Entry | None, entry: Entry) -> bool:
        """Whether there is time for the setup after `previous`, which is None at the start of a machine."""
        job = index_of[entry.job]
        if previous is None:
            setup = initial_setups[job]
            free_at: Time = 0
        else:
            setup = setups[index_of[previous.job]][job]
            free_at = previous.end
        return entry.start - free_at >= setup - rounding_tolerance(free_at, entry.start, setup)

    faults = []
    for _, on_machine in groupby(by_machine_and_time(schedule), key=lambda entry: entry.machine):
        previous_group: Sequence[Entry | None] = [None]
        for _, simultaneous in groupby(on_machine, key=lambda entry: (entry.start, entry.end)):
            group = list(simultaneous)
            for entry in group:
                predecessors = (other for other in (*previous_group, *group) if other is not entry)
                if not any(can_follow(previous, entry) for previous in predecessors):
                    faults.append(f"job {entry.job!r} starts at {entry.start}, before its setup has ended")
            previous_group = group
    return faults
