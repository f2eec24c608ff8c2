"""A lower bound on the total completion time with setups."""

from collections.abc import Iterable
from fractions import Fraction

import numpy as np

from hopsched.problems.schedule import Time, exact, inexact
from hopsched.problems.setups.problem import Setups


def completion_bound(problem: Setups) -> Time:
    """The better of two relaxations, both of which shortest-first solves.

    In one, every job takes its shortest setup of any kind. In the other the durations, the initial setups and the
    shortest setups of the jobs that cannot all be first are each ordered on their own.
    """
    jobs, machines = len(problem.durations), problem.useful_machines
    durations = [exact(duration) for duration in problem.durations]
    initial = [exact(problem.setup(0, job)) for job in range(1, jobs + 1)]
    if jobs == 1:
        return inexact(durations[0] + initial[0])
    nearest = (problem.matrix[1:, 1:] + np.diag(np.full(jobs, np.inf))).argmin(axis=0)
    between = [exact(problem.setups[before][job]) for job, before in enumerate(nearest)]
    together = _shortest_first(
        (own + min(setups) for own, *setups in zip(durations, initial, between, strict=True)), machines
    )
    apart = _shortest_first(durations, machines) + _shortest_first(sorted(between)[: jobs - machines], machines)
    return inexact(max(together, apart + jobs * min(initial)))


def _shortest_first(times: Iterable[Fraction | int], machines: int) -> Fraction | int:
    """A time counts once for its own job and once for each that follows it."""
    return sum(time * (rank // machines + 1) for rank, time in enumerate(sorted(times, reverse=True)))
