"""Our own tardiness network, whose matrix is always a permutation. A step presents one job.

Every other neuron of its row bids the change in energy of moving the job there, and of an interchange with the job that
is there. The lowest wins, if it is a gain. When no job can gain, a few random interchanges disturb the state.
"""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.tardiness.problem import Jobs
from hopsched.solvers.search import BEST, NONE_YET, OWN, STEPS, SearchRun, below, copy, lean_kernel, lean_step

_QUIET, _KEPT, _AWAY, _STALE = range(OWN, OWN + 4)
_JOB, _DURATION, _WEIGHT, _LATENESS, _COSTS, _TARDY = range(6)


class Tuning(NamedTuple):
    """`shakes` interchanges disturb a minimum. It is taken up again after `wander` worse ones, and given up after
    `patience` for each job. `insertions` lets jobs move as well as change places.
    """

    shakes: int = 4
    wander: int = 4
    patience: int = 5
    insertions: bool = True


class _Memory(NamedTuple):
    """`table` has a column a position. Its last two rows add up the costs, and the tardy jobs' weights, before it."""

    table: Integers
    kept: Integers
    best: Integers


class SequenceRun(SearchRun):
    def __init__(self, jobs: Jobs, bound: int, first: Integers, tuning: Tuning, seed: int) -> None:
        super().__init__(seed, bound, 4)
        self._jobs, self._tuning = jobs, tuning
        self._memory = _Memory(np.zeros((6, len(first) + 1), np.int64), first.copy(), first.copy())
        self._memory.table[_JOB, :-1], self.tally[_KEPT] = first, NONE_YET

    def advance(self, steps: int) -> None:
        _evolve(self._jobs, self._memory, self._tuning, self.tally, steps, self.bound)

    def solution(self) -> list[int]:
        return self._memory.best.tolist()


@lean_kernel
def _evolve(jobs: Jobs, memory: _Memory, tuning: Tuning, tally: Integers, steps: int, bound: int) -> None:
    table, size = memory.table, len(memory.best)
    sequence = table[_JOB, :size]
    _measure(jobs, memory, tally)
    for _ in range(steps):
        if tally[BEST] <= bound:
            return
        at = tally[STEPS] % size
        tally[STEPS] += 1
        gain, target = _best_insertion(table, at) if tuning.insertions else (0, at)
        partner = _best_interchange(table, at, gain)
        tally[_QUIET] = tally[_QUIET] + 1 if partner == at and target == at else 0
        if partner != at:
            sequence[at], sequence[partner] = sequence[partner], sequence[at]
        elif target != at:
            way = 1 if target > at else -1
            for place in range(at, target, way):
                sequence[place], sequence[place + way] = sequence[place + way], sequence[place]
        elif tally[_QUIET] < size:
            continue
        else:
            _disturb(jobs, memory, tuning, tally)
        _measure(jobs, memory, tally)


@lean_kernel
def _measure(jobs: Jobs, memory: _Memory, tally: Integers) -> None:
    table, size = memory.table, len(memory.best)
    end = costs = tardy = 0
    for at in range(size):
        job = table[_JOB, at]
        end += jobs.durations[job]
        weight, lateness = jobs.weights[job], end - jobs.due[job]
        costs, tardy = costs + weight * max(lateness, 0), tardy + weight * (lateness >= 0)
        table[_DURATION, at], table[_WEIGHT, at], table[_LATENESS, at] = jobs.durations[job], weight, lateness
        table[_COSTS, at + 1], table[_TARDY, at + 1] = costs, tardy
    if costs < tally[BEST]:
        tally[BEST] = costs
        copy(table[_JOB, :size], memory.best)


@lean_step
def _change(table: Integers, at: int, delay: int) -> int:
    lateness = table[_LATENESS, np.uint32(at)]
    return table[_WEIGHT, np.uint32(at)] * (max(lateness + delay, 0) - max(lateness, 0))


@lean_step
def _best_insertion(table: Integers, at: int) -> tuple[int, int]:
    lowest, target, duration = 0, at, table[_DURATION, at]
    for way, end in ((1, table.shape[1] - 1), (-1, -1)):
        others = delay = 0
        for place in range(at + way, end, way):
            others += _change(table, place, -way * duration)
            delay += way * table[_DURATION, np.uint32(place)]
            bid = others + _change(table, at, delay)
            if bid < lowest:
                lowest, target = bid, place
    return lowest, target


@lean_step
def _best_interchange(table: Integers, at: int, lowest: int) -> int:
    """With a later job. Costs are convex in a delay, so the running sums bound what the jobs between can gain."""
    partner, duration, between = at, table[_DURATION, at], 0
    for place in range(at + 1, table.shape[1] - 1):
        other = table[_DURATION, np.uint32(place)]
        delay = other - duration
        bid = _change(table, at, between + other) + _change(table, place, -between - duration)
        between += other
        tardy = table[_TARDY, np.uint32(place)] - table[_TARDY, at + 1]
        if bid + max(delay * tardy, table[_COSTS, at + 1] - table[_COSTS, np.uint32(place)]) < lowest:
            for middle in range(at + 1, place):
                bid += _change(table, middle, delay)
            if bid < lowest:
                lowest, partner = bid, place
    return partner


@lean_kernel
def _disturb(jobs: Jobs, memory: _Memory, tuning: Tuning, tally: Integers) -> None:
    size, shakes = len(memory.best), tuning.shakes
    sequence, energy = memory.table[_JOB, :size], memory.table[_COSTS, size]
    tally[_QUIET], tally[_AWAY], tally[_STALE] = 0, tally[_AWAY] + 1, (tally[_STALE] + 1) * (energy >= tally[_KEPT])
    if energy <= tally[_KEPT]:
        tally[_KEPT], tally[_AWAY] = energy, 0
        copy(sequence, memory.kept)
    elif tally[_AWAY] >= tuning.wander:
        tally[_AWAY] = 0
        copy(memory.kept, sequence)
    if tally[_STALE] > tuning.patience * size:
        tally[_KEPT], shakes = NONE_YET, size
    _order_early_jobs(jobs, sequence)
    for _ in range(shakes):
        one, other = below(tally, size), below(tally, size)
        sequence[one], sequence[other] = sequence[other], sequence[one]


@lean_step
def _order_early_jobs(jobs: Jobs, sequence: Integers) -> None:
    """Neighbours that are on time go by due date. That costs nothing, and makes room that no single move would."""
    end = 0
    for at in range(len(sequence)):
        job, place = sequence[at], at
        end += jobs.durations[job]
        while end <= jobs.due[job] and place and jobs.due[sequence[place - 1]] > jobs.due[job]:
            sequence[place - 1], sequence[place], place = job, sequence[place - 1], place - 1
