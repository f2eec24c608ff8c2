"""The default network for tardiness: an iterated local search, whose matrix is always a permutation.

A step presents one job, position after position. Each other neuron of the job's row bids the change in total weighted
tardiness of moving the job to that position, and of an interchange with the job that is there. The lowest bid wins if
it is a gain. When no job can gain, the sequence is a local minimum, and a few random interchanges kick it.
"""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import inlined_step, non_allocating_kernel
from hopsched.problems.tardiness.problem import JobArrays
from hopsched.solvers.search import BEST, NONE_YET, SHARED_SCALARS, STEPS, SearchRun, copy_into, random_below

# Indices into the run's scalars. The incumbent is the best local minimum since the last restart.
_STEPS_WITHOUT_MOVE = SHARED_SCALARS  # in a row
_INCUMBENT_COST = SHARED_SCALARS + 1
_MINIMA_SINCE_VISIT = SHARED_SCALARS + 2  # local minima since the search was last at the incumbent
_MINIMA_SINCE_GAIN = SHARED_SCALARS + 3  # local minima since the incumbent's cost last fell
_SCALAR_COUNT = SHARED_SCALARS + 4

# Rows of the table that describes the present sequence. It has a column per position, and one more for the totals.
# Columns are indexed with np.uint32 in the inner loops, as numba tests a signed index in case it counts from the end.
_JOB = 0
_DURATION = 1
_WEIGHT = 2
_LATENESS = 3  # end - due date, negative for an early job
_COST_BEFORE = 4  # the total weighted tardiness of the earlier positions
_TARDY_WEIGHT_BEFORE = 5  # the total weight of the earlier jobs whose lateness is not negative
_ROWS = 6


class Tuning(NamedTuple):
    """The parameters of the default tardiness network.

    Parameters
    ----------
    kick_interchanges
        The number of random interchanges in a kick.
    max_worse_minima
        After this many worse local minima in a row, the search returns to the incumbent.
    patience
        After this many local minima per job with no gain, the search restarts from a shuffled sequence.
    insertions
        Whether a job may move to another position, as well as change places with another job.
    """

    kick_interchanges: int = 4
    max_worse_minima: int = 4
    patience: int = 5
    insertions: bool = True


class _State(NamedTuple):
    """The arrays of one start."""

    table: Integers  # the present sequence, with the rows listed above
    incumbent: Integers  # a sequence of jobs
    best_sequence: Integers


class SequenceRun(SearchRun):
    """One start of the default tardiness network, from a given sequence of the jobs."""

    def __init__(self, jobs: JobArrays, bound: int, initial_sequence: Integers, tuning: Tuning, seed: int) -> None:
        super().__init__(seed, bound, _SCALAR_COUNT)
        table = np.zeros((_ROWS, len(initial_sequence) + 1), np.int64)
        table[_JOB, :-1] = initial_sequence
        self._jobs = jobs
        self._tuning = tuning
        self._state = _State(table=table, incumbent=initial_sequence.copy(), best_sequence=initial_sequence.copy())
        self.scalars[_INCUMBENT_COST] = NONE_YET

    def advance(self, steps: int) -> None:
        _advance(self._jobs, self._state, self._tuning, self.scalars, steps, self.bound)

    def solution(self) -> list[int]:
        return self._state.best_sequence.tolist()


@non_allocating_kernel
def _advance(jobs: JobArrays, state: _State, tuning: Tuning, scalars: Integers, steps: int, bound: int) -> None:
    table = state.table
    size = len(state.best_sequence)
    sequence = table[_JOB, :size]
    _evaluate(jobs, state, scalars)
    for _ in range(steps):
        if scalars[BEST] <= bound:
            return
        position = scalars[STEPS] % size
        scalars[STEPS] += 1
        insertion_bid, target = _best_insertion(table, position) if tuning.insertions else (0, position)
        partner = _best_interchange(table, position, insertion_bid)

        if partner != position:
            _interchange(sequence, position, partner)
        elif target != position:
            _move(sequence, position, target)
        else:
            scalars[_STEPS_WITHOUT_MOVE] += 1
            if scalars[_STEPS_WITHOUT_MOVE] < size:
                continue
            _leave_local_minimum(jobs, state, tuning, scalars)
        scalars[_STEPS_WITHOUT_MOVE] = 0
        _evaluate(jobs, state, scalars)


@inlined_step
def _interchange(sequence: Integers, first: int, second: int) -> None:
    sequence[first], sequence[second] = sequence[second], sequence[first]


@inlined_step
def _move(sequence: Integers, origin: int, target: int) -> None:
    """Move the job at `origin` to `target`, which shifts the jobs between by one position."""
    direction = 1 if target > origin else -1
    for position in range(origin, target, direction):
        _interchange(sequence, position, position + direction)


@non_allocating_kernel
def _evaluate(jobs: JobArrays, state: _State, scalars: Integers) -> None:
    """Recompute the table from its row of jobs, and save the sequence if it is the best so far."""
    table = state.table
    size = len(state.best_sequence)
    end = 0
    cost = 0
    tardy_weight = 0
    for position in range(size):
        job = table[_JOB, position]
        duration = jobs.durations[job]
        weight = jobs.weights[job]
        end += duration
        lateness = end - jobs.due[job]
        cost += weight * max(lateness, 0)
        tardy_weight += weight if lateness >= 0 else 0
        table[_DURATION, position] = duration
        table[_WEIGHT, position] = weight
        table[_LATENESS, position] = lateness
        table[_COST_BEFORE, position + 1] = cost
        table[_TARDY_WEIGHT_BEFORE, position + 1] = tardy_weight
    if cost < scalars[BEST]:
        scalars[BEST] = cost
        copy_into(table[_JOB, :size], state.best_sequence)


@inlined_step
def _delay_cost(table: Integers, position: int, delay: int) -> int:
    """The change in cost if the job at `position` ends later by `delay`, which may be negative."""
    lateness = table[_LATENESS, np.uint32(position)]
    return table[_WEIGHT, np.uint32(position)] * (max(lateness + delay, 0) - max(lateness, 0))


@inlined_step
def _best_insertion(table: Integers, position: int) -> tuple[int, int]:
    """Find where the job at `position` should move. Return the change in cost and the target, or (0, `position`)."""
    size = table.shape[1] - 1
    duration = table[_DURATION, position]
    best_bid = 0
    best_target = position
    for direction, stop in ((1, size), (-1, -1)):
        passed_jobs_cost = 0
        delay = 0
        for target in range(position + direction, stop, direction):
            passed_jobs_cost += _delay_cost(table, target, -direction * duration)
            delay += direction * table[_DURATION, np.uint32(target)]
            bid = passed_jobs_cost + _delay_cost(table, position, delay)
            if bid < best_bid:
                best_bid = bid
                best_target = target
    return best_bid, best_target


@inlined_step
def _best_interchange(table: Integers, position: int, best_bid: int) -> int:
    """Find the later position to interchange with. Return `position` itself if no interchange bids below `best_bid`."""
    size = table.shape[1] - 1
    duration = table[_DURATION, position]
    best_partner = position
    work_between = 0
    for partner in range(position + 1, size):
        partner_duration = table[_DURATION, np.uint32(partner)]
        bid = _delay_cost(table, position, work_between + partner_duration)
        bid += _delay_cost(table, partner, -work_between - duration)
        work_between += partner_duration

        # The jobs between all shift by `delay`. Cost is convex in a delay and never negative, so the running sums
        # give a lower bound on their change, which usually makes the loop over them unnecessary.
        delay = partner_duration - duration
        tardy_weight = table[_TARDY_WEIGHT_BEFORE, np.uint32(partner)] - table[_TARDY_WEIGHT_BEFORE, position + 1]
        cost_between = table[_COST_BEFORE, np.uint32(partner)] - table[_COST_BEFORE, position + 1]
        if bid + max(delay * tardy_weight, -cost_between) < best_bid:
            for between in range(position + 1, partner):
                bid += _delay_cost(table, between, delay)
            if bid < best_bid:
                best_bid = bid
                best_partner = partner
    return best_partner


@non_allocating_kernel
def _leave_local_minimum(jobs: JobArrays, state: _State, tuning: Tuning, scalars: Integers) -> None:
    """Compare the present sequence with the incumbent, go on from one of the two, and kick it."""
    size = len(state.best_sequence)
    sequence = state.table[_JOB, :size]
    cost = state.table[_COST_BEFORE, size]
    scalars[_MINIMA_SINCE_VISIT] += 1
    scalars[_MINIMA_SINCE_GAIN] = 0 if cost < scalars[_INCUMBENT_COST] else scalars[_MINIMA_SINCE_GAIN] + 1
    if cost <= scalars[_INCUMBENT_COST]:
        scalars[_INCUMBENT_COST] = cost
        scalars[_MINIMA_SINCE_VISIT] = 0
        copy_into(sequence, state.incumbent)
    elif scalars[_MINIMA_SINCE_VISIT] >= tuning.max_worse_minima:
        scalars[_MINIMA_SINCE_VISIT] = 0
        copy_into(state.incumbent, sequence)

    interchanges = tuning.kick_interchanges
    if scalars[_MINIMA_SINCE_GAIN] > tuning.patience * size:  # restart
        scalars[_INCUMBENT_COST] = NONE_YET
        interchanges = size
    _sort_early_jobs(jobs, sequence)
    for _ in range(interchanges):
        first = random_below(scalars, size)
        second = random_below(scalars, size)
        _interchange(sequence, first, second)


@inlined_step
def _sort_early_jobs(jobs: JobArrays, sequence: Integers) -> None:
    """Sort neighbouring jobs that are on time by due date. That costs nothing, and frees slack as no one move can."""
    end = 0
    for position in range(len(sequence)):
        job = sequence[position]
        end += jobs.durations[job]
        if end > jobs.due[job]:
            continue
        target = position
        while target > 0 and jobs.due[sequence[target - 1]] > jobs.due[job]:
            sequence[target] = sequence[target - 1]
            sequence[target - 1] = job
            target -= 1
