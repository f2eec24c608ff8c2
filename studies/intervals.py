"""95% confidence intervals. Starts on one chip share its faults, so the chips are the independent samples."""

from collections.abc import Sequence
from math import sqrt
from typing import Any, NamedTuple

import numpy as np
from scipy.special import betaincinv, stdtrit

from hopsched.problems.support.arrays import Floats

CONFIDENCE = 0.95
_TAIL = (1 - CONFIDENCE) / 2


class Interval(NamedTuple):
    """`low` and `high` are None where there are too few chips to tell."""

    value: float
    low: float | None
    high: float | None


def share(successes: Sequence[int], trials: int) -> Interval:
    """From each chip's successes in so many trials.

    It is Clopper and Pearson's interval at Korn and Graubard's effective sample size, which is never taken as less
    than the number of chips. Where all the trials agree, nothing shows that a second trial tells anything new.
    """
    shares = np.divide(successes, trials)
    chips, mean, size = shares.size, float(shares.mean()), float(shares.size)
    if chips > 1 and 0 < mean < 1:
        all_trials = chips * trials
        design_effect = max(shares.var(ddof=1) * trials / (mean * (1 - mean)), 1)
        size = max(size, all_trials / design_effect * (_t(all_trials - 1) / _t(chips - 1)) ** 2)
    low, high = clopper_pearson(size * mean, size * (1 - mean))
    return Interval(mean, float(low), float(high))


def clopper_pearson(hits: Any, misses: Any) -> tuple[Floats, Floats]:
    """The ends of a share's interval. The counts may be arrays, and need not be whole."""
    low = np.where(hits > 0, betaincinv(hits, misses + 1, _TAIL), 0)
    return low, np.where(misses > 0, betaincinv(hits + 1, misses, 1 - _TAIL), 1)


def mean(values: Sequence[Sequence[float]]) -> Interval | None:
    """Of values that cannot be negative, of which each chip has any number: Student's interval for a ratio of sums."""
    sums, counts = np.array([(sum(own), len(own)) for own in values if own]).reshape(-1, 2).T
    if not counts.size:
        return None
    ratio, chips = float(sums.sum() / counts.sum()), counts.size
    if chips < 2:
        return Interval(ratio, None, None)
    error = sqrt(((sums - ratio * counts) ** 2).sum() * chips / (chips - 1)) / counts.sum()
    reach = float(_t(chips - 1) * error)
    return Interval(ratio, max(ratio - reach, 0.0), ratio + reach)


def _t(freedom: int) -> float:
    return float(stdtrit(freedom, 1 - _TAIL))
