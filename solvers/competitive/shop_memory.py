"""The external processor of our job-shop network: it remembers good states, and begins each descent between two."""

from collections.abc import Generator
from typing import NamedTuple

import numpy as np

from hopsched.problems.jobshop.problem import Shop
from hopsched.problems.support.arrays import Integers
from hopsched.solvers.competitive.critical import LEFT, LOWEST, MAKESPAN, Descent, descend
from hopsched.solvers.competitive.layers import Indices, first_order, layers_of, load
from hopsched.solvers.search import BEST, SearchRun

_MAX_COLUMNS, _LARGEST_MEMORY = 128, 64


class Tuning(NamedTuple):
    """A move rests for `least_rest` steps and up to `rest_range` more. A memory of 1 restarts at random."""

    least_rest: int = 2
    rest_range: int = 7
    patience: int = 4000
    first_memory: int = 6
    growth: int = 2


class _State(NamedTuple):
    makespan: int
    order: Indices
    middles: Integers
    positions: Integers


class CriticalRun(SearchRun):
    def __init__(self, shop: Shop, bound: int, tuning: Tuning, seed: int) -> None:
        super().__init__(seed, bound, 3)
        self._shop, self._tuning, self._layers = shop, tuning, layers_of(shop)
        self._random, size = np.random.default_rng(seed), len(shop.durations) - 1
        self._jobs = (shop.before[:-1] == size).cumsum() - 1
        width = min(int(np.diff(shop.first).max()), _MAX_COLUMNS)
        columns = (self._positions(np.arange(size, dtype=np.uint32)) % width).astype(np.uint32)
        self._best, lowest, path = np.zeros((3, size), np.uint32)
        rests = np.zeros((size, width), np.int64)
        self._descent = Descent(rests, columns, lowest, path, np.zeros((2, 4), np.int64), *tuning[:3])
        self._plan = self._beginnings()
        self._begin(next(self._plan))

    def advance(self, steps: int) -> None:
        last = self.steps + steps
        while self.steps < last and not self.over:
            if not self.tally[LEFT]:
                self._begin(self._plan.send(self._lowest()))
            descend(self._layers, self._descent, self.tally, last - self.steps, self.bound)
            self._latch()

    def solution(self) -> list[int]:
        return self._best.tolist()

    def _begin(self, order: Indices) -> None:
        self.tally[MAKESPAN] = self.tally[LOWEST] = load(self._layers, order)
        self.tally[LEFT], self._descent.lowest[:] = self._tuning.patience, order
        self._descent.refractory.fill(0)
        self._latch()

    def _latch(self) -> None:
        if self.tally[LOWEST] < self.tally[BEST]:
            self.tally[BEST], self._best[:] = self.tally[LOWEST], self._descent.lowest

    def _lowest(self) -> _State:
        """`middles` are twice the midpoint of each operation's window, which grows along every job and machine."""
        order, layers = self._descent.lowest.copy(), self._layers
        makespan = load(layers, order)
        return _State(makespan, order, (layers.ends + makespan - layers.tails)[:-1], self._positions(order))

    def _positions(self, order: Indices) -> Integers:
        positions = np.empty(len(order), np.int64)
        positions[order[np.argsort(self._shop.layers[order], kind="stable")]] = np.arange(len(order))
        return positions

    def _beginnings(self) -> Generator[Indices, _State, None]:
        """A memory fills from random states, and improves until its states are alike. Then a larger one begins."""
        size = self._tuning.first_memory
        while True:
            memory = []
            for _ in range(size):
                memory.append((yield first_order(self._shop, self._random)))
            near, idle = _distance(memory[0], memory[-1]) // 8 + 1, 0
            while size > 1 and idle < 2 * size:
                one, other = self._random.choice(size, 2, replace=False)
                found = yield self._between(memory[one], memory[other])
                idle = 0 if _remember(memory, found, near) else idle + 1
            size = min(size * self._tuning.growth, _LARGEST_MEMORY)

    def _between(self, one: _State, other: _State) -> Indices:
        """Each job takes its own blend of the two timings, which keeps its operations in order."""
        blend = self._random.integers(0, 257, self._jobs[-1] + 1)[self._jobs]
        return np.argsort(blend * one.middles + (256 - blend) * other.middles, kind="stable").astype(np.uint32)


def _distance(one: _State, other: _State) -> int:
    return int(np.abs(one.positions - other.positions).sum())


def _remember(memory: list[_State], found: _State, near: int) -> bool:
    """It competes with the nearest state if that is `near`, and else with the worst. True if it was better."""
    distance, rival = min((_distance(state, found), at) for at, state in enumerate(memory))
    if distance >= near:
        rival = max(range(len(memory)), key=lambda at: memory[at].makespan)
    better = found.makespan < memory[rival].makespan
    if found.makespan <= memory[rival].makespan:
        memory[rival] = found
    return better
