"""The statistics of a design point's starts, with 95% confidence intervals.

The problems are taken as given. Only the starts are treated as a random sample.

A design point is a network or a baseline with its platform and all its settings; see `measuring/design_point.py`.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf
from statistics import fmean
from typing import NamedTuple

import numpy as np

from hopsched.problems.schedule import Time
from hopsched.problems.support.arrays import Floats
from hopsched.studies import intervals
from hopsched.studies.intervals import Interval

TARGET_PROBABILITY = 0.99  # the time to solution gives at least one success with this probability

_MAX_STARTS = 1 << 40
_ROUNDING_ERROR = 1e-12

# What `Sample.is_about_as_good_as` tolerates.
_MAX_VALID_RATE_LOSS = 0.03
_GAP_TOLERANCE_DIVISOR = 10


class StartsToSolution(NamedTuple):
    """The number of starts that gives at least one success with `TARGET_PROBABILITY`, and its confidence interval.

    If some problems had no success, there may be only the lower bound, `low`. If a deterministic method fails, no
    number of starts will do, and all three are None.
    """

    value: int | None
    low: int | None
    high: int | None


def gap_to(objective: Time | None, best_known: Time) -> float | None:
    """How far an objective is above the best known, as a fraction of it. Any miss of a best of 0 counts as 100%."""
    if objective is None:
        return None
    if not best_known:
        return float(objective > 0)
    return max(objective / best_known - 1, 0.0)


@dataclass(frozen=True)
class Sample:
    """The outcomes of a design point's starts on a set of problems.

    Attributes
    ----------
    gaps
        A row per problem and an entry per start: its gap to the best known objective, or None if it was not valid.
    max_gap
        The largest gap that counts as a success.
    saturations
        How often a fixed-point value was clamped, over all the starts.
    deterministic
        Whether the method always gives the same result. It then has one start per problem, and no sampling error.
    """

    gaps: Sequence[Sequence[float | None]]
    max_gap: float
    saturations: int = 0
    deterministic: bool = False

    @property
    def starts(self) -> int:
        """The number of starts, over all the problems."""
        return sum(len(row) for row in self.gaps)

    @cached_property
    def valid_rate(self) -> Interval:
        """The fraction of the starts that gave a valid schedule."""
        return self._rate([gap is not None for row in self.gaps for gap in row])

    @cached_property
    def success_rate(self) -> Interval:
        """The fraction of the starts that gave a valid schedule within `max_gap`."""
        return self._rate([success for row in self._successes for success in row])

    @cached_property
    def mean_gap(self) -> Interval | None:
        """The mean gap of the valid starts, or None if there were none."""
        valid_gaps = [gap for row in self.gaps for gap in row if gap is not None]
        if self.deterministic and valid_gaps:
            return _without_error(fmean(valid_gaps))
        return intervals.mean([[gap] for gap in valid_gaps])

    @cached_property
    def starts_to_solution(self) -> StartsToSolution:
        """The number of starts after which a problem has been solved with `TARGET_PROBABILITY`.

        Each problem has its own success probability, because a pooled one would hide problems that are never solved.
        The interval's ends put every problem at the same end of its own Clopper-Pearson interval.
        """
        successes = np.array([sum(row) for row in self._successes])
        starts = np.array([len(row) for row in self._successes])
        value = _starts_needed(successes / starts)
        if self.deterministic:
            return StartsToSolution(value, low=value, high=value)
        lowest, highest = intervals.clopper_pearson(successes, starts - successes)
        return StartsToSolution(value, low=_starts_needed(highest), high=_starts_needed(lowest))

    @property
    def search_score(self) -> float:
        """A smooth score to minimise: the mean gap of each problem's better half of starts, with invalid as 100%."""
        scores = []
        for row in self.gaps:
            gaps = sorted(1.0 if gap is None else min(gap, 1) for gap in row)
            better_half = gaps[: (len(gaps) + 1) // 2]
            scores.append(fmean(better_half))
        return fmean(scores)

    def is_about_as_good_as(self, reference: "Sample") -> bool:
        """Whether this sample keeps the quality of `reference`.

        It may not saturate more often. Its valid rate may be 3 percentage points lower, and its mean gap higher by a
        tenth of the reference's or of `max_gap`, whichever is larger.
        """
        gap = self.mean_gap.value if self.mean_gap else inf
        reference_gap = reference.mean_gap.value if reference.mean_gap else inf
        return (
            gap <= reference_gap + max(reference_gap, self.max_gap) / _GAP_TOLERANCE_DIVISOR
            and self.valid_rate.value >= reference.valid_rate.value - _MAX_VALID_RATE_LOSS
            and self.saturations <= reference.saturations
        )

    @cached_property
    def _successes(self) -> list[list[bool]]:
        limit = self.max_gap + _ROUNDING_ERROR
        return [[gap is not None and gap <= limit for gap in row] for row in self.gaps]

    def _rate(self, outcomes: list[bool]) -> Interval:
        if self.deterministic:
            return _without_error(fmean(outcomes))
        return intervals.share(outcomes, trials=1)


def _without_error(value: float) -> Interval:
    return Interval(value, low=value, high=value)


def _starts_needed(success_probabilities: Floats) -> int | None:
    """The fewest starts with which the mean probability of a success, over the problems, reaches the target."""

    def is_enough(starts: int) -> bool:
        failure_probability = np.mean((1 - success_probabilities) ** starts)
        return bool(failure_probability <= 1 - TARGET_PROBABILITY + _ROUNDING_ERROR)

    if not is_enough(_MAX_STARTS - 1):
        return None
    return bisect_left(range(_MAX_STARTS), True, lo=1, key=is_enough)
