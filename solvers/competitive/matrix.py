"""The tardiness network as published (its Procedure 1). A step tries one interchange of two rows.

Activation a[i, j] is the chance that job i has position j, in units of 2**-16. The energy is the sum of

    weight[i] * max(0, E[C[i]] - due[i]),   E[C[i]] = p[i] + sum over j of a[i, j] * (expected work before position j)

Rows are kept in the order in which they were fixed, so the first rows and columns are a unit matrix and are not stored.
"""

from math import log
from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.tardiness.problem import Jobs
from hopsched.solvers.annealing.logistic import logistic
from hopsched.solvers.search import BEST, OVER, OWN, STEPS, SearchRun, below, copy, lean_kernel, lean_step

ONE_BITS, _TABLE_BITS = 16, 10
ONE = 1 << ONE_BITS
_SHIFT = 0.5
_FIXED, _ENERGY, _STALE = range(OWN, OWN + 3)


class Plan(NamedTuple):
    """A position is fixed every `period` steps. The run ends after `patience` steps of the full sequence with no gain.

    The activations lean towards the sequence `bias`. With a period of 0 there is no matrix, and the run begins there.
    """

    bias: Integers
    period: int
    patience: int


class Memory(NamedTuple):
    """`jobs` has each row's job."""

    activations: Integers
    jobs: Integers
    lines: Integers
    sigmoid: Integers


class MatrixRun(SearchRun):
    def __init__(self, jobs: Jobs, bound: int, plan: Plan, seed: int) -> None:
        super().__init__(seed, bound, 3)
        size, self._jobs, self._plan = len(jobs.due), jobs, plan
        activations = np.random.default_rng(seed).integers(0, ONE // 2, (size, size), np.int32)
        activations[np.diag_indices(size)] += ONE // 2
        # At this temperature a row's losers hold a fifth of it together, whatever its length.
        levels = logistic((np.linspace(0, 1, (1 << _TABLE_BITS) + 1) - _SHIFT) * log(4 * size) / _SHIFT)
        sigmoid = np.rint(levels * ONE).astype(np.int32).clip(1)
        self.memory = Memory(activations, plan.bias.copy(), np.zeros(size, np.int64), sigmoid)
        self.tally[_FIXED] = 0 if plan.period else size

    def advance(self, steps: int) -> None:
        _evolve(self._jobs, self.memory, self._plan, self.tally, steps, self.bound)

    def solution(self) -> list[int]:
        """A run cut short has its open rows in the order in which they stand."""
        return self.memory.jobs.tolist()


@lean_kernel
def _evolve(jobs: Jobs, memory: Memory, plan: Plan, tally: Integers, steps: int, bound: int) -> None:
    size, rows = len(memory.jobs), memory.jobs
    for _ in range(steps):
        if tally[OVER] or tally[BEST] <= bound:
            return
        fixed = tally[_FIXED]
        if fixed < size:
            compete(memory, fixed)
        if fixed < size or tally[BEST] != tally[_ENERGY]:
            tally[_ENERGY] = expected_tardiness(jobs, memory, fixed)
        one, other = below(tally, size), below(tally, size)
        rows[one], rows[other] = rows[other], rows[one]
        energy = expected_tardiness(jobs, memory, fixed)
        if energy < tally[_ENERGY]:
            tally[_ENERGY], tally[_STALE] = energy, 0
        else:
            rows[one], rows[other] = rows[other], rows[one]
        tally[STEPS] += 1
        if fixed == size:
            tally[BEST], tally[_STALE] = tally[_ENERGY], tally[_STALE] + 1
            tally[OVER] = tally[_STALE] > plan.patience
        elif tally[STEPS] % plan.period == 0:
            _fix(memory, fixed)
            tally[_FIXED] += 1


@lean_kernel
def compete(memory: Memory, fixed: int) -> None:
    """The sigmoid, then the rows' and the columns' normalisation, on the open part."""
    for row in range(fixed, len(memory.jobs)):
        line = memory.activations[row, fixed:]
        for at in range(len(line)):
            line[at] = memory.sigmoid[np.uint32(line[at] >> (ONE_BITS - _TABLE_BITS))]
    _normalise(memory, fixed)


@lean_step
def _normalise(memory: Memory, fixed: int) -> None:
    sums = memory.lines[fixed:]
    for at in range(len(sums)):
        sums[at] = 0
    for row in range(fixed, len(memory.jobs)):
        line, total = memory.activations[row, fixed:], 0
        for at in range(len(line)):
            total += line[at]
        scale = (ONE << 30) // max(total, 1)
        for at in range(len(line)):
            line[at] = (line[at] * scale + (1 << 29)) >> 30
            sums[at] += line[at]
    for at in range(len(sums)):
        sums[at] = (ONE << 30) // max(sums[at], 1)
    for row in range(fixed, len(memory.jobs)):
        line = memory.activations[row, fixed:]
        for at in range(len(line)):
            line[at] = (line[at] * sums[at] + (1 << 29)) >> 30


@lean_kernel
def expected_tardiness(jobs: Jobs, memory: Memory, fixed: int) -> int:
    """Expected times are rounded down to a tick, so it is exact once every position is fixed."""
    end = energy = 0
    for job in memory.jobs[:fixed]:
        end += jobs.durations[job]
        energy += jobs.weights[job] * max(end - jobs.due[job], 0)
    before, work = memory.lines[fixed:], 0
    for at in range(len(before)):
        before[at] = 0
    for row in range(fixed, len(memory.jobs)):
        line, duration = memory.activations[row, fixed:], jobs.durations[memory.jobs[row]]
        for at in range(len(line)):
            before[at] += line[at] * duration
    for at in range(len(before)):
        before[at], work = work >> (ONE_BITS - 8), work + before[at]
    for row in range(fixed, len(memory.jobs)):
        line, job, wait = memory.activations[row, fixed:], memory.jobs[row], 0
        for at in range(len(line)):
            wait += line[at] * before[at]
        energy += jobs.weights[job] * max(end + (wait >> (ONE_BITS + 8)) + jobs.durations[job] - jobs.due[job], 0)
    return energy


@lean_step
def _fix(memory: Memory, column: int) -> None:
    """The column's highest activation becomes 1, and the others of its row and column 0."""
    activations, rows, winner = memory.activations, memory.jobs, column
    for row in range(column, len(rows)):
        if activations[row, column] > activations[winner, column]:
            winner = row
    copy(activations[column], activations[winner])
    rows[column], rows[winner] = rows[winner], rows[column]
    _normalise(memory, column + 1)
