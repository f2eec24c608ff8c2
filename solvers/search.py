"""Networks whose every state gives a schedule, and which keep the best that they have seen."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.xorshift import next_word

# Every run has a tally, which begins with these. OVER is set where the network's own rule ends it.
STEPS, BEST, OVER, RANDOM = range(4)
OWN = 4
NONE_YET = 1 << 62

# For kernels that allocate nothing. Counting references to their arrays would take most of their time.
lean_kernel = kernel(_nrt=False)
lean_step = kernel(_nrt=False, inline="always")


class SearchRun:
    """One start. How its steps are cut into pieces does not change it."""

    def __init__(self, seed: int, bound: int, own_counters: int) -> None:
        self.bound, self.tally = bound, np.array([0, NONE_YET, 0, seed, *[0] * own_counters], np.int64)

    @property
    def steps(self) -> int:
        return int(self.tally[STEPS])

    @property
    def best(self) -> int:
        """The least energy of a whole schedule so far, in ticks."""
        return int(self.tally[BEST])

    @property
    def at_bound(self) -> bool:
        return self.best <= self.bound

    @property
    def over(self) -> bool:
        return self.at_bound or bool(self.tally[OVER])

    def advance(self, steps: int) -> None:
        raise NotImplementedError

    def solution(self) -> list[int]:
        """The best, in the problem's own form. There is one from the first step on."""
        raise NotImplementedError

    def outcome(self) -> Outcome:
        """The best solution so far, and the number of steps made."""
        return Outcome(self.solution(), self.steps)


@dataclass(frozen=True)
class Search:
    """A network set up for a problem.

    Parameters
    ----------
    begin
        From a seed to a start.
    steps, starts
        The budget, unless the user gives another.
    step_work
        Roughly the nanoseconds of a step, from the problem's size alone.
    open_ended
        More steps go on improving it, so a time limit takes the place of `steps`.
    seeded
        Whether starts differ at all.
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


@lean_step
def below(tally: Integers, count: int) -> int:
    """A draw from 0 to `count` - 1. `count` is under 2**31."""
    tally[RANDOM] = word = next_word(tally[RANDOM])
    return ((word * 0x2545F491) & 0xFFFFFFFF) * count >> 32


@lean_step
def share(tally: Integers, amount: int) -> int:
    """A draw from 0 to `amount`, in 1,024 levels."""
    return (amount * below(tally, 1025) + 512) >> 10


@lean_step
def copy(source: Integers, target: Integers) -> None:
    for at in range(len(source)):
        target[at] = source[at]
