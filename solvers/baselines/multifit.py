"""MULTIFIT (Coffman, Garey and Johnson 1978)."""

from hopsched.problems.makespan.problem import Makespan


def multifit(problem: Makespan) -> list[int]:
    """Bisect, down to one tick, for the least capacity at which first-fit decreasing packs every job."""
    ticks, machines = problem.ticks, problem.useful_machines
    order = sorted(range(len(ticks)), key=lambda job: -ticks[job])
    low = max(-(-sum(ticks) // machines), max(ticks))
    high = max(-(-2 * sum(ticks) // machines), max(ticks))
    best = _first_fit(ticks, order, machines, high)
    assert best is not None, "twice the mean load always packs"
    while low < high:
        capacity = (low + high) // 2
        packed = _first_fit(ticks, order, machines, capacity)
        if packed is None:
            low = capacity + 1
        else:
            best, high = packed, capacity
    return best


def _first_fit(ticks: tuple[int, ...], order: list[int], machines: int, capacity: int) -> list[int] | None:
    """A binary tree of the most room under each node finds the first machine that fits in O(log m)."""
    leaves = 1 << (machines - 1).bit_length()
    room = [-1] * leaves + [capacity] * machines + [-1] * (leaves - machines)
    for node in range(leaves - 1, 0, -1):
        room[node] = max(room[2 * node], room[2 * node + 1])
    assignment = [0] * len(ticks)
    for job in order:
        if room[1] < ticks[job]:
            return None
        node = 1
        while node < leaves:
            node = 2 * node + (room[2 * node] < ticks[job])
        assignment[job] = node - leaves
        room[node] -= ticks[job]
        while node := node // 2:
            room[node] = max(room[2 * node], room[2 * node + 1])
    return assignment
