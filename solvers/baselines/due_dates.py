"""Priority rules for tardiness on one machine, and the method of Wilkerson and Irwin."""

import warnings
from collections.abc import Callable

import numpy as np

from hopsched.problems.errors import HopschedWarning
from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.problems.tardiness.problem import Jobs, Tardiness

_LOOK_AHEAD = 2.0  # ATC's k
_TINY = 1e-100  # stands for 0 in a ratio
MAX_JUMPS = 200_000_000  # a few seconds


def edd(problem: Tardiness) -> list[int]:
    """Earliest due date first."""
    return sorted(range(len(problem.due)), key=lambda job: (problem.due[job], problem.durations[job]))


def spt(problem: Tardiness) -> list[int]:
    """Shortest processing time first, over the weight."""
    durations, due, weights = _as_given(problem)
    return np.lexsort((due, durations / weights.clip(_TINY))).tolist()


def mdd(problem: Tardiness) -> list[int]:
    """Modified due date: next is the least max(duration, due - now) / weight."""
    return _dispatch(problem, lambda left, now: np.maximum(left.durations, left.due - now) / left.weights.clip(_TINY))


def atc(problem: Tardiness) -> list[int]:
    """Apparent tardiness cost: next is the highest weight / duration * exp(-slack / (k * mean duration))."""

    def keys(left: Jobs, now: int) -> np.ndarray:
        slack = (left.due - left.durations - now).clip(0) / (_LOOK_AHEAD * max(left.durations.mean(), _TINY))
        return slack + np.log(left.durations.clip(_TINY**2) / left.weights.clip(_TINY))

    return _dispatch(problem, keys)


def _as_given(problem: Tardiness) -> Jobs:
    """In floats: ticks hold a far due date at the horizon, which would change its slack."""
    return Jobs._make(np.array(values, np.float64) for values in (problem.durations, problem.due, problem.weights))


def _dispatch(problem: Tardiness, keys: Callable[[Jobs, int], np.ndarray]) -> list[int]:
    jobs, left, now, sequence = _as_given(problem), np.array(edd(problem)), 0, []
    while len(left):
        at = np.argmin(keys(Jobs(*(values[left] for values in jobs)), now))
        sequence.append(int(left[at]))
        now, left = now + jobs.durations[left[at]], np.delete(left, at)
    return sequence


def wilkerson_irwin(problem: Tardiness) -> list[int]:
    """It knows no weights."""
    order, jobs = np.array(edd(problem)), problem.scaled.jobs
    sequence, jumps_left = _wilkerson_irwin(jobs.durations[order], jobs.due[order], MAX_JUMPS)
    if not jumps_left:
        note = f"{problem.source}: wi ran out of its {MAX_JUMPS:,} jumps, so its schedule is poor; try mdd"
        warnings.warn(note, HopschedWarning, stacklevel=2)
    return order[sequence].tolist()


@kernel()
def _wilkerson_irwin(durations: Integers, due: Integers, jumps: int) -> tuple[Integers, int]:
    """Jobs are numbered by due date. The pivot is scheduled unless the first waiting job should come before it.

    That job is then the pivot, and jumps over the scheduled jobs that it should precede, which wait again. Jumps can
    be exponentially many, so their number is limited.
    """
    size = len(due)
    sequence, waiting = np.empty(size, np.int64), np.ones(size + 1, np.bool_)
    count = now = pivot = 0
    first, waiting[0] = 1, False
    while count < size:
        while first < size and not waiting[first]:
            first += 1
        if first >= size or _stays(durations, due, now, pivot, first):
            sequence[count], count, now, pivot = pivot, count + 1, now + durations[pivot], min(first, size)
            waiting[pivot] = False
            continue
        waiting[pivot], waiting[first], pivot, first = True, False, first, min(first, pivot)
        while (
            count
            and jumps
            and not _stays(durations, due, now - durations[sequence[count - 1]], sequence[count - 1], pivot)
        ):
            count, jumps = count - 1, jumps - 1
            waiting[sequence[count]], now, first = True, now - durations[sequence[count]], min(first, sequence[count])
    return sequence, jumps


@kernel(inline="always")
def _stays(durations: Integers, due: Integers, now: int, one: int, other: int) -> bool:
    longer, later = max(durations[one], durations[other]), max(due[one], due[other])
    return now + longer <= later or durations[one] <= durations[other]
