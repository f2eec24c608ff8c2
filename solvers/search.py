"""The interface of the search networks, and the steps that their kernels share.

In a search network every state gives a valid schedule, and a run keeps the best one that it has seen. A `Search` is
such a network set up for one problem, and a `SearchRun` is one start of it.

A kernel cannot assign to the fields of a named tuple, so a run keeps its changing scalars in one integer array.
The first entries of that array are the same for every network, and their indices are defined here.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import inlined_step
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.xorshift import next_word

STEPS = 0  # the number of steps made
BEST = 1  # the lowest objective of a complete schedule so far, in ticks
CONVERGED = 2  # 1 once the network's own stopping rule has ended the run
RANDOM_STATE = 3  # the last word of the xorshift generator
SHARED_SCALARS = 4  # a network's own scalars start at this index

NONE_YET = 1 << 62  # the start of a running minimum: larger than any objective or time

_SCRAMBLER = 0x2545F491  # as in xorshift*, a multiplication hides the linearity of the generator
_WORD_BITS = 32
_WORD_MASK = (1 << _WORD_BITS) - 1
_LEVEL_BITS = 10
_LEVELS = 1 << _LEVEL_BITS


class SearchRun(ABC):
    """One start of a search network. Its course does not depend on how its steps are split between calls.

    Parameters
    ----------
    seed
        The first state of the random number generator.
    bound
        A lower bound on the objective, in ticks. The run ends if it gets there.
    scalar_count
        The length of the array of scalars, including the `SHARED_SCALARS`.
    """

    def __init__(self, seed: int, bound: int, scalar_count: int) -> None:
        self.bound = bound
        self.scalars = np.zeros(scalar_count, np.int64)
        self.scalars[BEST] = NONE_YET
        self.scalars[RANDOM_STATE] = seed

    @property
    def steps(self) -> int:
        """The number of steps made so far."""
        return int(self.scalars[STEPS])

    @property
    def best(self) -> int:
        """The lowest objective of a complete schedule so far, in ticks, or `NONE_YET`."""
        return int(self.scalars[BEST])

    @property
    def at_bound(self) -> bool:
        """Whether the best schedule meets the lower bound."""
        return self.best <= self.bound

    @property
    def over(self) -> bool:
        """Whether the run has ended, at the bound or by the network's own stopping rule."""
        return self.at_bound or bool(self.scalars[CONVERGED])

    @abstractmethod
    def advance(self, steps: int) -> None:
        """Make this many more steps, or fewer if the run ends first."""

    @abstractmethod
    def solution(self) -> list[int]:
        """The best solution so far, in the form that the kind of problem defines. Valid after the first step."""

    def outcome(self) -> Outcome:
        """The best solution so far, and the number of steps made."""
        return Outcome(self.solution(), self.steps)


@dataclass(frozen=True)
class Search:
    """A search network that is set up for one problem.

    Parameters
    ----------
    name, preset
        The names of the network and of its preset.
    begin
        Creates a start from a seed.
    steps, starts
        The default budget: steps per start, and the number of starts.
    step_work
        The approximate time of a step in nanoseconds, estimated from the size of the problem alone.
    open_ended
        Whether more steps keep improving the result. If so, a time limit replaces `steps`.
    seeded
        Whether the seed has any effect. If not, all starts are the same.
    details
        Extra entries for the result.
    """

    name: str
    preset: str
    begin: Callable[[int], SearchRun]
    steps: int
    starts: int
    step_work: int
    open_ended: bool = False
    seeded: bool = True
    details: dict[str, Any] = field(default_factory=dict)


@inlined_step
def random_below(scalars: Integers, count: int) -> int:
    """Draw a uniform integer from 0 to `count` - 1. `count` must be less than 2**31."""
    word = next_word(scalars[RANDOM_STATE])
    scalars[RANDOM_STATE] = word
    scrambled = (word * _SCRAMBLER) & _WORD_MASK
    return (scrambled * count) >> _WORD_BITS


@inlined_step
def random_up_to(scalars: Integers, maximum: int) -> int:
    """Draw an integer from 0 to `maximum` inclusive, in increments of `maximum` / 1024, so it may exceed 2**31."""
    level = random_below(scalars, _LEVELS + 1)
    return (maximum * level + _LEVELS // 2) >> _LEVEL_BITS


@inlined_step
def copy_into(source: Integers, target: Integers) -> None:
    """Copy `source` to the start of `target`. Unlike numba's slice assignment, this never allocates."""
    for index in range(len(source)):
        target[index] = source[index]
