"""From starts to figures with 95% confidence intervals. The problems are given, and the starts are the sample."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf
from statistics import fmean
from typing import Any, NamedTuple

import numpy as np

from hopsched.problems.schedule import Time
from hopsched.studies import intervals
from hopsched.studies.intervals import Interval

CERTAINTY = 0.99
_MAX_STARTS = 1 << 40


class Cost(NamedTuple):
    """Seconds to load a problem once; and for a run of 1, 2, ... starts abreast, with its reading back."""

    load: float
    runs: tuple[float, ...]
    watts: float = 0.0

    def seconds(self, starts: int) -> float:
        full, rest = divmod(starts, len(self.runs))
        return self.load + full * self.runs[-1] + (self.runs[rest - 1] if rest else 0)


class Needed(NamedTuple):
    """Starts for a success at `CERTAINTY`. Where nothing succeeded there is only `low`; where nothing can, not that."""

    value: int | None
    low: int | None
    high: int | None


def gap_to(objective: Time | None, best: Time) -> float | None:
    """To the best known. Any miss of a best of 0 counts as 100%."""
    if objective is None:
        return None
    return max(objective / best - 1, 0.0) if best else float(objective > 0)


@dataclass(frozen=True)
class Sample:
    """`gaps` has a row a problem and an entry a start, None if it was not valid. A `certain` method has one start."""

    gaps: Sequence[Sequence[float | None]]
    max_gap: float
    saturations: int = 0
    certain: bool = False

    @cached_property
    def _successes(self) -> list[list[bool]]:
        return [[gap is not None and gap <= self.max_gap + 1e-12 for gap in row] for row in self.gaps]

    def _share(self, hits: list[bool]) -> Interval:
        return Interval(*[fmean(hits)] * 3) if self.certain else intervals.share(hits, 1)

    @cached_property
    def valid(self) -> Interval:
        return self._share([gap is not None for row in self.gaps for gap in row])

    @cached_property
    def success(self) -> Interval:
        return self._share([hit for row in self._successes for hit in row])

    @cached_property
    def gap(self) -> Interval | None:
        """The mean over the valid starts."""
        valid = [gap for row in self.gaps for gap in row if gap is not None]
        return Interval(*[fmean(valid)] * 3) if self.certain and valid else intervals.mean([[gap] for gap in valid])

    @cached_property
    def needed(self) -> Needed:
        """Each problem has its own chance, since a pooled one would hide those that are never solved.

        The interval puts every problem at an end of its own Clopper-Pearson interval.
        """
        hits, starts = np.array([(sum(row), len(row)) for row in self._successes]).T
        if self.certain:
            return Needed(*[_starts_for(hits / starts)] * 3)
        low, high = intervals.clopper_pearson(hits, starts - hits)
        return Needed(_starts_for(hits / starts), _starts_for(high), _starts_for(low))

    def rank(self, cost: Cost) -> tuple[float, ...]:
        """Less is better. It takes the slow end of the interval, so that a lucky sample does not win."""
        if self.needed.high:
            return 0, cost.seconds(self.needed.high)
        return 1, -self.success.value, self.shortfall

    @property
    def shortfall(self) -> float:
        """A smooth score for a search: the mean gap of each problem's better half of starts. An invalid one is 100%."""
        rows = [sorted(1.0 if gap is None else min(gap, 1) for gap in row) for row in self.gaps]
        return fmean(fmean(row[: (len(row) + 1) // 2]) for row in rows)

    def keeps(self, other: "Sample") -> bool:
        """Whether it is about as good: 3 points fewer valid at most, and a tenth of the gap or of its limit more."""
        mine, theirs = (one.gap.value if one.gap else inf for one in (self, other))
        near = mine <= theirs + max(theirs, self.max_gap) / 10
        return near and self.valid.value >= other.valid.value - 0.03 and self.saturations <= other.saturations


def _starts_for(chances: Any) -> int | None:
    def enough(starts: int) -> bool:
        return bool(np.mean((1 - chances) ** starts) <= 1 - CERTAINTY + 1e-12)

    return bisect_left(range(_MAX_STARTS), True, 1, key=enough) if enough(_MAX_STARTS - 1) else None
