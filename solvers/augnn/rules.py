"""The heuristics built into the published AugNN: a task rule says which task goes next, and a machine rule where.

Task rules, which assume that every task runs on its fastest machine:

- `hlf`: highest level first, where the level is the number of tasks on the longest path to the end.
- `htrptf`: highest total remaining processing time first.
- `slftf`: smallest latest finish time first.
- `msf`: minimum slack first.

Machine rules:

- `famf`: fastest available machine first.
- `cw1`: conditional wait. Wait for the fastest machine of all, if the task would end no later there.
- `cw2`: wait for any busy machine on which the task would end no later.
"""

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import inlined_step
from hopsched.problems.taskgraph.bounds import earliest_starts, longest_paths_to_end
from hopsched.problems.taskgraph.problem import TaskGraph
from hopsched.solvers.search import NONE_YET

TASK_RULES = ("hlf", "htrptf", "slftf", "msf")
MACHINE_RULES = ("famf", "cw1", "cw2")
_FAMF = MACHINE_RULES.index("famf")
_CW2 = MACHINE_RULES.index("cw2")

IDLE = -1  # in place of the task that a machine is running
NO_MACHINE = -1


def task_priorities(problem: TaskGraph, task_rule: str) -> Integers:
    """Each task's priority under one of `TASK_RULES`. The highest goes first."""
    durations = problem.ticks.counts.min(axis=1)
    if task_rule == "hlf":
        return longest_paths_to_end(problem.links, problem.topological_order, np.ones_like(durations))
    remaining_time = longest_paths_to_end(problem.links, problem.topological_order, durations)
    if task_rule == "htrptf":
        return remaining_time
    latest_start = remaining_time.max() - remaining_time
    if task_rule == "slftf":
        return _smallest_first(latest_start + durations)
    slack = latest_start - earliest_starts(problem.links, problem.topological_order, durations)
    return _smallest_first(slack)


def _smallest_first(values: Integers) -> Integers:
    """Count back from the maximum. Negating would not do: a higher weight only helps a positive priority."""
    return values.max() + 1 - values


@inlined_step
def choose_machine(durations: Integers, running: Integers, free_at: Integers, now: int, rule: int) -> int:
    """Apply a machine rule to one task. Return the fastest idle machine, or `NO_MACHINE` if the task should wait.

    The arrays have an entry per machine: the task's duration there, the task that is running or `IDLE`, and when that
    task ends. At least one machine must be idle. `rule` is an index into `MACHINE_RULES`.
    """
    fastest = 0
    fastest_idle = NO_MACHINE
    earliest_end_on_busy = NONE_YET
    for machine in range(len(durations)):
        if durations[machine] < durations[fastest]:
            fastest = machine
        if running[machine] != IDLE:
            earliest_end_on_busy = min(earliest_end_on_busy, free_at[machine] + durations[machine])
        elif fastest_idle < 0 or durations[machine] < durations[fastest_idle]:
            fastest_idle = machine

    if rule == _FAMF or durations[fastest_idle] == durations[fastest]:
        return fastest_idle
    end_if_waiting = earliest_end_on_busy if rule == _CW2 else free_at[fastest] + durations[fastest]
    return fastest_idle if now + durations[fastest_idle] < end_if_waiting else NO_MACHINE
