"""The tardiness network as published (Procedure 1 of the paper). A step tries one interchange of two rows.

The activation a[i, j] is the probability that the job of row i has position j, in units of 2**-16. The energy is the
expected total weighted tardiness, which with durations p and completion times C is the sum over i of

    weight[i] * max(0, E[C[i]] - due[i]),   E[C[i]] = p[i] + sum over j of a[i, j] * (expected work before position j)

Each step first sharpens the activations (`compete`). At regular intervals the next position is fixed: it is given to
the row with the highest activation. Rows are kept in the order in which they were fixed, so the first rows and columns
form an identity matrix, and only the rest, the open part, is kept up to date.

The paper is Sabuncuoglu and Gurgun (1996).
"""

from math import log
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import inlined_step, non_allocating_kernel
from hopsched.problems.tardiness.problem import JobArrays
from hopsched.solvers.annealing.logistic import logistic
from hopsched.solvers.search import BEST, CONVERGED, SHARED_SCALARS, STEPS, SearchRun, copy_into, random_below

ACTIVATION_BITS = 16  # fractional bits
ONE = 1 << ACTIVATION_BITS
_SIGMOID_BITS = 10  # the sigmoid's table is indexed by this many fractional bits of an activation
_SIGMOID_CENTRE = 0.5
_SCALE_BITS = 30  # fractional bits of a normalising factor
_WORK_BITS = 8  # fractional bits of the expected work before a position

# Indices into the run's scalars.
_FIXED = SHARED_SCALARS  # the number of fixed positions
_ENERGY = SHARED_SCALARS + 1
_STEPS_SINCE_GAIN = SHARED_SCALARS + 2  # counted once every position is fixed
_SCALAR_COUNT = SHARED_SCALARS + 3


class Plan(NamedTuple):
    """The parameters that the paper leaves open.

    Parameters
    ----------
    bias
        The sequence of jobs that the first activations favour.
    period
        A position is fixed every `period` steps. With 0 the matrix is not used, and the run starts from `bias`.
    patience
        Once every position is fixed, the run ends after this many steps with no gain.
    """

    bias: Integers
    period: int
    patience: int


class State(NamedTuple):
    """The arrays of one start."""

    activations: NDArray[np.int32]  # by row and position
    row_jobs: Integers  # the job of each row
    column_scratch: Integers  # working space, with an entry per position
    sigmoid: NDArray[np.int32]  # a lookup table from activation to activation


class MatrixRun(SearchRun):
    """One start of the published tardiness network. `best` is `NONE_YET` until every position is fixed."""

    def __init__(self, jobs: JobArrays, bound: int, plan: Plan, seed: int) -> None:
        super().__init__(seed, bound, _SCALAR_COUNT)
        size = len(jobs.due)
        activations = np.random.default_rng(seed).integers(0, ONE // 2, size=(size, size), dtype=np.int32)
        activations[np.diag_indices(size)] += ONE // 2
        self._jobs = jobs
        self._plan = plan
        self.state = State(
            activations=activations,
            row_jobs=plan.bias.copy(),
            column_scratch=np.zeros(size, np.int64),
            sigmoid=_sigmoid_table(size),
        )
        self.scalars[_FIXED] = 0 if plan.period else size

    def advance(self, steps: int) -> None:
        _advance(self._jobs, self.state, self._plan, self.scalars, steps, self.bound)

    def solution(self) -> list[int]:
        """The sequence of the jobs. If the run was cut short, the open rows follow in their present order."""
        return self.state.row_jobs.tolist()


def _sigmoid_table(size: int) -> NDArray[np.int32]:
    """Tabulate the sigmoid, at a temperature at which a row's losers together hold a fifth of it, whatever its size."""
    inputs = np.linspace(0, 1, (1 << _SIGMOID_BITS) + 1)
    outputs = logistic((inputs - _SIGMOID_CENTRE) * log(4 * size) / _SIGMOID_CENTRE)
    return np.rint(outputs * ONE).astype(np.int32).clip(1)


@non_allocating_kernel
def _advance(jobs: JobArrays, state: State, plan: Plan, scalars: Integers, steps: int, bound: int) -> None:
    size = len(state.row_jobs)
    for _ in range(steps):
        if scalars[CONVERGED] or scalars[BEST] <= bound:
            return
        fixed = scalars[_FIXED]
        if fixed < size:
            compete(state, fixed)
        if fixed < size or scalars[BEST] != scalars[_ENERGY]:  # otherwise the last step's energy still holds
            scalars[_ENERGY] = expected_tardiness(jobs, state, fixed)
        _try_interchange(jobs, state, scalars, fixed)
        scalars[STEPS] += 1

        if fixed == size:
            scalars[BEST] = scalars[_ENERGY]
            scalars[_STEPS_SINCE_GAIN] += 1
            scalars[CONVERGED] = scalars[_STEPS_SINCE_GAIN] > plan.patience
        elif scalars[STEPS] % plan.period == 0:
            _fix_position(state, fixed)
            scalars[_FIXED] += 1


@inlined_step
def _try_interchange(jobs: JobArrays, state: State, scalars: Integers, fixed: int) -> None:
    """Interchange the jobs of two random rows, and undo that unless it lowers the energy."""
    row_jobs = state.row_jobs
    first = random_below(scalars, len(row_jobs))
    second = random_below(scalars, len(row_jobs))
    row_jobs[first], row_jobs[second] = row_jobs[second], row_jobs[first]
    energy = expected_tardiness(jobs, state, fixed)
    if energy < scalars[_ENERGY]:
        scalars[_ENERGY] = energy
        scalars[_STEPS_SINCE_GAIN] = 0
    else:
        row_jobs[first], row_jobs[second] = row_jobs[second], row_jobs[first]


@non_allocating_kernel
def compete(state: State, fixed: int) -> None:
    """Pass the open part of the matrix through the sigmoid, then normalise it."""
    for row in range(fixed, len(state.row_jobs)):
        activations = state.activations[row, fixed:]
        for column in range(len(activations)):
            index = activations[column] >> (ACTIVATION_BITS - _SIGMOID_BITS)
            activations[column] = state.sigmoid[np.uint32(index)]
    _normalise(state, fixed)


@inlined_step
def _normalise(state: State, fixed: int) -> None:
    """Scale each row of the open part to a sum of 1, and then each column."""
    column_sums = state.column_scratch[fixed:]
    for column in range(len(column_sums)):
        column_sums[column] = 0
    for row in range(fixed, len(state.row_jobs)):
        activations = state.activations[row, fixed:]
        row_sum = 0
        for column in range(len(activations)):
            row_sum += activations[column]
        row_factor = _normalising_factor(row_sum)
        for column in range(len(activations)):
            activations[column] = _scale(activations[column], row_factor)
            column_sums[column] += activations[column]

    column_factors = column_sums  # converted in place
    for column in range(len(column_sums)):
        column_factors[column] = _normalising_factor(column_sums[column])
    for row in range(fixed, len(state.row_jobs)):
        activations = state.activations[row, fixed:]
        for column in range(len(activations)):
            activations[column] = _scale(activations[column], column_factors[column])


@inlined_step
def _normalising_factor(total: int) -> int:
    return (ONE << _SCALE_BITS) // max(total, 1)


@inlined_step
def _scale(activation: int, factor: int) -> int:
    """Multiply by a normalising factor, rounding to the nearest."""
    return (activation * factor + (1 << (_SCALE_BITS - 1))) >> _SCALE_BITS


@non_allocating_kernel
def expected_tardiness(jobs: JobArrays, state: State, fixed: int) -> int:
    """The energy. Expected times are rounded down to a tick, so it is exact once every position is fixed."""
    energy = 0
    fixed_work = 0
    for job in state.row_jobs[:fixed]:
        fixed_work += jobs.durations[job]
        energy += jobs.weights[job] * max(fixed_work - jobs.due[job], 0)

    work_before = state.column_scratch[fixed:]
    _expected_work_before(jobs, state, fixed, work_before)
    for row in range(fixed, len(state.row_jobs)):
        activations = state.activations[row, fixed:]
        job = state.row_jobs[row]
        wait = 0
        for column in range(len(activations)):
            wait += activations[column] * work_before[column]
        end = fixed_work + (wait >> (ACTIVATION_BITS + _WORK_BITS)) + jobs.durations[job]
        energy += jobs.weights[job] * max(end - jobs.due[job], 0)
    return energy


@inlined_step
def _expected_work_before(jobs: JobArrays, state: State, fixed: int, work: Integers) -> None:
    """Fill in, for each open position, the expected total duration of the open positions before it."""
    for column in range(len(work)):
        work[column] = 0
    for row in range(fixed, len(state.row_jobs)):
        activations = state.activations[row, fixed:]
        duration = jobs.durations[state.row_jobs[row]]
        for column in range(len(activations)):
            work[column] += activations[column] * duration

    total = 0
    for column in range(len(work)):
        work_at_position = work[column]
        work[column] = total >> (ACTIVATION_BITS - _WORK_BITS)
        total += work_at_position


@inlined_step
def _fix_position(state: State, position: int) -> None:
    """Give the first open position to the open row with the highest activation there, and take both out of play."""
    activations = state.activations
    row_jobs = state.row_jobs
    winner = position
    for row in range(position, len(row_jobs)):
        if activations[row, position] > activations[winner, position]:
            winner = row
    copy_into(activations[position], activations[winner])  # half of a swap: a fixed row is never read again
    row_jobs[position], row_jobs[winner] = row_jobs[winner], row_jobs[position]
    _normalise(state, position + 1)
