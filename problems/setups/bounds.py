"""A lower bound on the total completion time with setups, in exact arithmetic."""

from collections.abc import Iterable

import numpy as np

from hopsched.problems.schedule import ExactTime, Time, exact, inexact
from hopsched.problems.setups.problem import Setups


def completion_bound(problem: Setups) -> Time:
    """A lower bound in the user's unit: the better of two relaxations, which the shortest-first rule solves exactly."""
    jobs = problem.job_count
    machines = problem.useful_machines
    durations = [exact(duration) for duration in problem.durations]
    initial_setups = [exact(problem.setup(0, job)) for job in range(1, jobs + 1)]
    if jobs == 1:
        return inexact(durations[0] + initial_setups[0])
    shortest_setups = _shortest_setups(problem)

    # First relaxation: every job pays its shortest setup, whether that is its initial one or not.
    padded_durations = [
        duration + min(initial, shortest)
        for duration, initial, shortest in zip(durations, initial_setups, shortest_setups, strict=True)
    ]
    combined_bound = _total_completion_time(padded_durations, machines)

    # Second relaxation: durations, setups and initial setups are each ordered on their own. All but `machines` jobs
    # follow another job, and every job waits for some initial setup.
    unavoidable_setups = sorted(shortest_setups)[: jobs - machines]
    separate_bound = (
        _total_completion_time(durations, machines)
        + _total_completion_time(unavoidable_setups, machines)
        + jobs * min(initial_setups)
    )
    return inexact(max(combined_bound, separate_bound))


def _shortest_setups(problem: Setups) -> list[ExactTime]:
    """Each job's shortest setup after any other job."""
    without_diagonal = problem.matrix[1:, 1:] + np.diag(np.full(problem.job_count, np.inf))
    best_predecessors = without_diagonal.argmin(axis=0)
    return [exact(problem.setups[before][job]) for job, before in enumerate(best_predecessors)]


def _total_completion_time(durations: Iterable[ExactTime], machines: int) -> ExactTime:
    """The minimum total completion time without setups, which the shortest-first rule achieves.

    A duration counts once for its own job and once for each job that follows it on its machine.
    """
    longest_first = sorted(durations, reverse=True)
    return sum(duration * (rank // machines + 1) for rank, duration in enumerate(longest_first))
