"""MULTIFIT (Coffman, Garey and Johnson 1978), which treats the machines as bins and searches for their capacity."""

from hopsched.problems.makespan.problem import Makespan
from hopsched.solvers.baselines.makespan.lpt import longest_first

_ROOT = 1
_NO_MACHINE = -1  # the free capacity of a leaf that only pads the tree


def multifit(problem: Makespan) -> list[int]:
    """Bisect, down to one tick, for the smallest capacity at which first-fit decreasing packs every job."""
    durations = problem.ticks
    machines = problem.useful_machines
    order = longest_first(durations)
    low = max(_divide_rounding_up(sum(durations), machines), max(durations))
    high = max(_divide_rounding_up(2 * sum(durations), machines), max(durations))

    best = _first_fit(durations, order, machines, capacity=high)
    assert best is not None, "a capacity of twice the mean load always suffices"
    while low < high:
        capacity = (low + high) // 2
        assignment = _first_fit(durations, order, machines, capacity)
        if assignment is None:
            low = capacity + 1
        else:
            best = assignment
            high = capacity
    return best


def _divide_rounding_up(numerator: int, denominator: int) -> int:
    return -(-numerator // denominator)


def _first_fit(durations: tuple[int, ...], order: list[int], machines: int, capacity: int) -> list[int] | None:
    """Put each job in turn on the first machine that has room for it. Return None if a job fits nowhere.

    The machines are the leaves of a binary tree, in which node n has the children 2n and 2n + 1. Each node holds the
    largest free capacity below it, so finding the first machine that fits takes O(log machines).
    """
    leaves = 1 << (machines - 1).bit_length()
    free = [_NO_MACHINE] * (2 * leaves)
    free[leaves : leaves + machines] = [capacity] * machines
    for node in reversed(range(_ROOT, leaves)):
        free[node] = max(free[2 * node], free[2 * node + 1])

    assignment = [0] * len(durations)
    for job in order:
        duration = durations[job]
        if free[_ROOT] < duration:
            return None
        node = _ROOT
        while node < leaves:
            node *= 2
            if free[node] < duration:
                node += 1
        assignment[job] = node - leaves
        free[node] -= duration
        while node > _ROOT:
            node //= 2
            free[node] = max(free[2 * node], free[2 * node + 1])
    return assignment
