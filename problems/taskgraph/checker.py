"""The schedule checker for task graphs, in which a task may start only when all its predecessors have ended.

`schedule_faults` checks the rules that all kinds of problem share: each task runs once, for its duration, on a machine
that exists and runs nothing else at the time.
"""

from collections.abc import Sequence

from hopsched.problems.checker import schedule_faults
from hopsched.problems.schedule import Entry, JobName, Time


def graph_faults(
    schedule: Sequence[Entry],
    names: Sequence[JobName],
    durations: Sequence[Sequence[Time]],
    edges: Sequence[Sequence[int]],
) -> list[str]:
    """List every way in which a schedule is invalid. Precedence is checked only once the shared rules hold.

    `durations` has a row per task and a column per machine. An edge is a predecessor's index and its successor's.
    """
    machines = len(durations[0])
    entry_of = {entry.job: entry for entry in schedule}
    expected_durations = []
    for name, row in zip(names, durations, strict=True):
        # `schedule_faults` reports a missing task or an unknown machine, so any column will do for those.
        machine = entry_of[name].machine % machines if name in entry_of else 0
        expected_durations.append(row[machine])

    faults = schedule_faults(schedule, names, expected_durations, machines)
    if faults:
        return faults
    return [
        f"task {names[task]!r} starts before {names[predecessor]!r} has ended"
        for predecessor, task in edges
        if entry_of[names[task]].start < entry_of[names[predecessor]].end
    ]
