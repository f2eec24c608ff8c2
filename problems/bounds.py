"""Lower bounds on the makespan, in exact arithmetic."""

from itertools import accumulate

from hopsched.problems.makespan import Makespan
from hopsched.problems.schedule import Time


def lower_bound(problem: Makespan) -> Time:
    """A makespan that no schedule can beat, in the user's unit."""
    return problem.time(lower_bound_ticks(problem))


def lower_bound_ticks(problem: Makespan) -> int:
    """The best of the counting bounds over every set of longest jobs.

    Of the `k * m + r` longest jobs (1 <= r <= m), the r fullest machines hold at least `r * (k + 1)`.
    At best those are the shortest of the set, shared evenly. One job gives the longest duration, and
    `m + 1` give the classic pair bound. The mean load stands beside these.
    """
    machines = problem.useful_machines
    longest = [0, *accumulate(sorted(problem.ticks, reverse=True))]
    bound = -(-longest[-1] // machines)
    for count in range(1, len(longest)):
        rounds, fuller = divmod(count - 1, machines)
        fuller += 1
        held = longest[count] - longest[count - fuller * (rounds + 1)]
        bound = max(bound, -(-held // fuller))
    return bound
