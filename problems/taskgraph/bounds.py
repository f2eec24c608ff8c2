"""Lower bounds on a task graph's makespan, in ticks."""

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.problems.taskgraph.problem import Links, TaskGraph

_SHARE_BITS, _ROUNDS, _MAX_WORK = 20, 60, 2_000_000


@kernel()
def remaining(links: Links, order: Integers, lengths: Integers) -> Integers:
    """The longest path from each task to the end, the task included."""
    longest = lengths.copy()
    for task in order[::-1]:
        for after in links.after[links.first[task] : links.first[task + 1]]:
            longest[task] = max(longest[task], lengths[task] + longest[after])
    return longest


@kernel()
def earliest(links: Links, order: Integers, lengths: Integers) -> Integers:
    """The longest path to each task's start."""
    starts = np.zeros_like(lengths)
    for task in order:
        for after in links.after[links.first[task] : links.first[task + 1]]:
            starts[after] = max(starts[after], starts[task] + lengths[task])
    return starts


def published_bound(problem: TaskGraph) -> int:
    """That of Agarwal et al.: the critical path and the mean load, with every task on its fastest machine."""
    fastest = problem.ticks.counts.min(axis=1)
    return max(int(remaining(problem.links, problem.order, fastest).max()), -(-int(fastest.sum()) // problem.machines))


def graph_bound(problem: TaskGraph) -> int:
    """Any mean of the machines' loads is a bound, and each task adds at least its least weighted duration to it.

    The weights climb towards the best such mean. Tasks that all start late, and all end early, add those times to it.
    """
    times = problem.ticks.counts
    fastest = times.min(axis=1)
    heads = earliest(problem.links, problem.order, fastest)
    tails = remaining(problem.links, problem.order, fastest) - fastest
    shares, best = 1 / times.sum(axis=0).clip(1), published_bound(problem)
    for attempt in range(min(_ROUNDS, 2 + _MAX_WORK // times.size)):
        tried = shares if attempt else np.ones_like(shares)
        whole = np.rint(tried / tried.sum() * (1 << _SHARE_BITS)).astype(np.int64).clip(1)
        weighted = times * whole
        work = weighted.min(axis=1)
        for these, others in ((heads, tails), (tails, heads)):
            last = np.argsort(-these, kind="stable")
            loads = -(-work[last].cumsum() // whole.sum())
            best = max(best, int((these[last] + loads + np.minimum.accumulate(others[last])).max()))
        if attempt:
            chosen = weighted.argmin(axis=1)
            busy = np.bincount(chosen, times[np.arange(len(times)), chosen], problem.machines)
            shares = shares * np.exp((busy - busy.mean()) / max(busy.max(), 1) / (1 + attempt) ** 0.7)
    return best
