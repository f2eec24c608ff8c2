"""Lower bounds on the total weighted tardiness, in ticks."""

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.tardiness.problem import Jobs

_ROUNDS, _MAX_WORK, _STEPS = 60, 100_000, 1024


def tardiness_bound(jobs: Jobs) -> int:
    durations, due, weights = jobs
    alone = int(weights @ (durations - due).clip(0))
    # Each position ends no sooner than in the shortest-first sequence, and sorted due dates suit those ends best.
    matched = int((np.sort(durations).cumsum() - np.sort(due)).clip(0).sum())
    by_date = np.argsort(due, kind="stable")
    latest = int((durations[by_date].cumsum() - due[by_date]).max())
    return max(alone, int(weights.min()) * max(matched, latest), _linear_bound(jobs))


def _linear_bound(jobs: Jobs) -> int:
    """Tardiness is at least any share of the lateness, and weighted lateness is least by Smith's rule.

    The shares climb by subgradient steps, and the best are priced exactly.
    """
    durations, due, weights = jobs
    shares, best, best_value = np.full(len(due), 0.5), np.zeros(len(due)), 0.0
    for attempt in range(min(_ROUNDS, 3 + _MAX_WORK // len(due))):
        lateness = _lateness(jobs, np.argsort(-shares * weights / durations.clip(0.5), kind="stable"))
        if (value := float((shares * weights) @ lateness)) > best_value:
            best, best_value = shares, value
        shares = (shares + lateness / max(np.abs(lateness).max(), 1) / (1 + attempt) ** 0.6).clip(0, 1)
    prices, lengths = ((best * _STEPS).astype(np.int64) * weights).tolist(), durations.tolist()
    # Ratios of numbers below 2**40 differ by over 2**-80, so these keys sort exactly.
    order = sorted(
        range(len(due)), key=lambda job: -((prices[job] << 80) // lengths[job] if lengths[job] else 1 << 160)
    )
    total = sum(price * late for price, late in zip(prices, _lateness(jobs, np.array(order)).tolist(), strict=True))
    return -(-total // _STEPS)


def _lateness(jobs: Jobs, order: Integers) -> Integers:
    ends = np.empty_like(jobs.durations)
    ends[order] = jobs.durations[order].cumsum()
    return ends - jobs.due
