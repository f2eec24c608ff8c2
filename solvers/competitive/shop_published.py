"""The job-shop network as published (its Procedure 2). A step tries one interchange of two rows of one layer.

Only fixed positions take part, and the energy is the latest end among them. One more position of every layer is fixed
whenever the energy has stopped falling. An interchange that would make a cycle is refused.
"""

from typing import NamedTuple

import numpy as np

from hopsched.problems.jobshop.problem import Shop
from hopsched.problems.support.arrays import Integers
from hopsched.solvers.competitive.layers import Indices, Layers, first_order, layers_of, load, shift, time_ends
from hopsched.solvers.search import BEST, OWN, STEPS, SearchRun, below, copy, lean_kernel, lean_step

ITERATIONS = 5000  # the paper's L: steps for each operation
_FIXED, _ENERGY, _KEPT, _STALE, _IDLE, _RISES = range(OWN, OWN + 6)


class Plan(NamedTuple):
    """What the paper leaves open.

    After `patience` steps with no gain, a rise is accepted. After `rises` with no lower minimum, the network returns to
    the one that it kept. After `period` steps with no lower minimum, a position is fixed; `first_fixed` are at once.
    """

    patience: int
    rises: int
    period: int
    first_fixed: int


class _Memory(NamedTuple):
    """`rows` has each layer's operations by position, and layer k begins at `first[k]`."""

    rows: Indices
    first: Integers
    kept: Indices
    best: Indices
    longest: int


class PublishedRun(SearchRun):
    def __init__(self, shop: Shop, bound: int, plan: Plan, seed: int) -> None:
        super().__init__(seed, bound, 6)
        order = first_order(shop, np.random.default_rng(seed))
        self._plan, self._layers = plan, layers_of(shop)
        self._memory = _Memory(order.copy(), shop.first, order, order.copy(), int(np.diff(shop.first).max()))
        self.tally[_FIXED], self.tally[BEST] = plan.first_fixed, load(self._layers, order)
        _go_back(self._layers, self._memory, self.tally)

    def advance(self, steps: int) -> None:
        _interchange(self._layers, self._memory, self._plan, self.tally, steps, self.bound)

    def solution(self) -> list[int]:
        return self._memory.best.tolist()


@lean_kernel
def _interchange(layers: Layers, memory: _Memory, plan: Plan, tally: Integers, steps: int, bound: int) -> None:
    for _ in range(steps):
        if tally[BEST] <= bound:
            return
        tally[STEPS] += 1
        tally[_STALE] += 1
        tally[_IDLE] += 1
        if tally[_FIXED] < memory.longest and tally[_IDLE] > plan.period:
            tally[_FIXED], tally[_IDLE] = tally[_FIXED] + 1, 0
            _go_back(layers, memory, tally)
        elif tally[_RISES] >= plan.rises and tally[_STALE] > plan.patience:
            _go_back(layers, memory, tally)
        layer = below(tally, len(memory.first) - 1)
        count = min(memory.first[layer + 1] - memory.first[layer], tally[_FIXED])
        one, other = below(tally, count), below(tally, count - 1)
        one, other = (one, other + 1) if other >= one else (other, one)
        if count > 1:
            _try(layers, memory, plan, tally, memory.first[layer] + one, memory.first[layer] + other)


@lean_step
def _try(layers: Layers, memory: _Memory, plan: Plan, tally: Integers, one: int, other: int) -> None:
    rank = np.int64(layers.ranks[memory.rows[one]])
    if not _swap(layers, memory.rows, one, other):
        return
    makespan = time_ends(layers, rank)
    energy = _energy(layers, memory, tally[_FIXED])
    if energy >= tally[_ENERGY]:
        if tally[_STALE] <= plan.patience or 10 * energy > 11 * tally[_KEPT]:
            _swap(layers, memory.rows, one, other)
            time_ends(layers, rank)
            return
        tally[_RISES] += 1
    tally[_ENERGY], tally[_STALE] = energy, 0
    if energy <= tally[_KEPT]:
        tally[_IDLE] *= energy == tally[_KEPT]
        tally[_KEPT], tally[_RISES] = energy, 0
        copy(layers.order[: len(memory.kept)], memory.kept)
    if makespan < tally[BEST]:
        tally[BEST] = makespan
        copy(layers.order[: len(memory.best)], memory.best)


@lean_step
def _swap(layers: Layers, rows: Indices, one: int, other: int) -> bool:
    """As two shifts. Each reverses some of the pairs that the whole reverses, so they fail only where it would."""
    early, late, inner = np.int64(rows[one]), np.int64(rows[other]), np.int64(rows[other - 1])
    if not shift(layers, late, early):
        return False
    if inner != early and not shift(layers, early, inner):
        shift(layers, late, inner)
        return False
    rows[one], rows[other] = late, early
    return True


@lean_step
def _energy(layers: Layers, memory: _Memory, fixed: int) -> int:
    energy = 0
    for layer in range(len(memory.first) - 1):
        energy = max(energy, layers.ends[memory.rows[min(memory.first[layer] + fixed, memory.first[layer + 1]) - 1]])
    return energy


@lean_kernel
def _go_back(layers: Layers, memory: _Memory, tally: Integers) -> None:
    load(layers, memory.kept)
    for operation in memory.kept:
        if layers.before[operation] == len(memory.kept):
            layer = layers.machines[operation]
            for at in range(memory.first[layer], memory.first[layer + 1]):
                memory.rows[at] = layers.after[memory.rows[at - 1]] if at > memory.first[layer] else operation
    tally[_ENERGY] = tally[_KEPT] = _energy(layers, memory, tally[_FIXED])
    tally[_STALE] = tally[_RISES] = 0
