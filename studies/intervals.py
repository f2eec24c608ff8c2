"""95% confidence intervals for proportions and means of clustered samples.

Starts on one chip share its mismatch, so they are not independent: each chip is a cluster. Where the starts are
independent, each is a cluster of its own.
"""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

import numpy as np
from scipy.special import betaincinv, stdtrit

from hopsched.problems.support.arrays import Floats

CONFIDENCE = 0.95
_TAIL = (1 - CONFIDENCE) / 2


class Interval(NamedTuple):
    """An estimate with its confidence interval. `low` and `high` are None if the sample is too small to give one."""

    value: float
    low: float | None
    high: float | None


def share(successes: Sequence[int], trials: int) -> Interval:
    """Estimate a proportion from each cluster's number of successes, out of `trials` per cluster.

    This is the Clopper-Pearson interval at Korn and Graubard's effective sample size, which is never taken as less
    than the number of clusters. If all the trials agree, nothing shows that a cluster's second trial adds any
    information, so the number of clusters is used.
    """
    proportions = np.divide(successes, trials)
    clusters = proportions.size
    proportion = float(proportions.mean())
    effective_size = float(clusters)
    if clusters > 1 and 0 < proportion < 1:
        all_trials = clusters * trials
        design_effect = max(proportions.var(ddof=1) * trials / (proportion * (1 - proportion)), 1)
        small_sample_correction = (_t_quantile(all_trials - 1) / _t_quantile(clusters - 1)) ** 2
        effective_size = max(effective_size, all_trials / design_effect * small_sample_correction)
    low, high = clopper_pearson(effective_size * proportion, effective_size * (1 - proportion))
    return Interval(proportion, float(low), float(high))


def clopper_pearson(successes: float | Floats, failures: float | Floats) -> tuple[Floats, Floats]:
    """The low and high ends of a proportion's exact interval. The counts may be arrays, and need not be integers."""
    low = np.where(successes > 0, betaincinv(successes, failures + 1, _TAIL), 0)
    high = np.where(failures > 0, betaincinv(successes + 1, failures, 1 - _TAIL), 1)
    return low, high


def mean(values: Sequence[Sequence[float]]) -> Interval | None:
    """Estimate the mean of non-negative values, of which each cluster has any number. None if there are no values.

    This is Student's interval for a ratio estimator: the sum of the values over the sum of their counts.
    """
    sums = np.array([sum(cluster) for cluster in values if cluster])
    counts = np.array([len(cluster) for cluster in values if cluster])
    clusters = counts.size
    if not clusters:
        return None
    ratio = float(sums.sum() / counts.sum())
    if clusters == 1:
        return Interval(ratio, None, None)
    residuals = sums - ratio * counts
    standard_error = sqrt((residuals**2).sum() * clusters / (clusters - 1)) / counts.sum()
    half_width = float(_t_quantile(clusters - 1) * standard_error)
    return Interval(ratio, max(ratio - half_width, 0.0), ratio + half_width)


def _t_quantile(degrees_of_freedom: int) -> float:
    return float(stdtrit(degrees_of_freedom, 1 - _TAIL))
