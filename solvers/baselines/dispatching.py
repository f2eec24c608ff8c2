"""Dispatching rules for a job shop. No machine idles while an operation waits for it."""

import numpy as np

from hopsched.problems.jobshop.problem import JobShop

RULES = ("mwkr", "mopnr", "spt", "lpt", "fifo")
_NEVER = 1 << 62


def dispatch(problem: JobShop, rule: str) -> list[int]:
    """Of the operations that can start soonest: most work or most operations remaining, shortest, longest or oldest."""
    shop, none = problem.shop, len(problem.numbered)
    heads, lasts = np.flatnonzero(shop.before[:-1] == none), np.flatnonzero(shop.after[:-1] == none)
    work, ready, free = shop.durations.cumsum(), np.zeros_like(heads), np.zeros(len(shop.first), np.int64)
    keys = {
        "mwkr": lambda: work[heads] - shop.durations[heads] - work[lasts],
        "mopnr": lambda: heads - lasts,
        "spt": lambda: shop.durations[heads],
        "lpt": lambda: -shop.durations[heads],
        "fifo": lambda: ready,
    }[rule]
    order = []
    for _ in range(none):
        starts = np.where(heads == none, _NEVER, np.maximum(ready, free[shop.layers[heads]]))
        job = np.argmin(np.where(starts == starts.min(), keys(), _NEVER))
        order.append(operation := int(heads[job]))
        ready[job] = free[shop.layers[operation]] = starts[job] + shop.durations[operation]
        heads[job] = shop.after[operation]
    return order
