"""The tuning set, on which a study makes its choices, and the test set, on which it reports them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from math import ceil
from typing import NamedTuple

from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Time


class SeedStream(IntEnum):
    """Independent streams of seeds, so that no choice is judged on the starts that led to it."""

    TUNING = 0
    PARAMETER_SEARCH = 1
    CONFIRMATION = 2
    TEST = 3


@dataclass(frozen=True, kw_only=True)
class ProblemSet:
    """Problems to evaluate design points on, and how much to sample them.

    Attributes
    ----------
    problems
        The problems, the largest first.
    best_known
        Each problem's best known objective.
    seeds
        The stream that the seeds of the starts come from.
    starts, chips
        The number of starts of a core or a kernel, and of chips of a circuit, over all the problems together.
    """

    problems: Sequence[Problem]
    best_known: Sequence[Time]
    seeds: SeedStream
    starts: int
    chips: int

    @property
    def largest(self) -> Problem:
        """The problem that stands for the set where only one can be used."""
        return self.problems[0]

    def for_screening(self) -> "ProblemSet":
        """A copy with a quarter of the starts, for a quick first comparison of many design points."""
        return replace(self, starts=max(self.starts // 4, 2))


class Split(NamedTuple):
    """The indices in the workload of the tuning set's problems and of the test set's, each the largest first."""

    tuning: list[int]
    test: list[int]


def split(problems: Sequence[Problem]) -> Split:
    """Deal the problems alternately, by size, to the test set and the tuning set.

    A single problem goes into both, which then differ only in their seeds.
    """
    by_size = sorted(range(len(problems)), key=lambda index: -problems[index].size)
    return Split(tuning=by_size[1::2] or by_size, test=by_size[::2])


def evenly_spaced(problems: Sequence[Problem], max_count: int) -> list[Problem]:
    """At most `max_count` of the problems, evenly spaced and beginning with the first."""
    stride = ceil(len(problems) / max_count)
    return list(problems[::stride])
