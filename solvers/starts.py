"""Independent starts: their seeds, and running them side by side."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, as_completed
from itertools import count, islice
from math import inf
from threading import Event, Lock
from time import perf_counter
from typing import Protocol

import numba
import numpy as np

from hopsched.solvers.outcome import Outcome


class Run(Protocol):
    """One start, which can be advanced in pieces."""

    def advance(self, steps: int) -> None: ...

    def outcome(self) -> Outcome: ...


def start_seeds(seed: int, starts: int | None) -> Iterator[int]:
    """A non-zero 32-bit word a start, without end if `starts` is None. Asking for more keeps the first."""
    words = (np.random.SeedSequence([seed, start]).generate_state(1)[0] for start in count())
    return islice((int(word) or 1 for word in words), starts)


def first_seed(seed: int) -> int:
    """That of the first start which `solve` makes."""
    return next(start_seeds(seed, 1))


def default_threads() -> int:
    """The usable cores, or NUMBA_NUM_THREADS where that is set."""
    return int(numba.config.NUMBA_NUM_THREADS)


def run_starts(
    begin: Callable[[int], Run],
    steps: int,
    piece: int,
    seeds: Iterator[int],
    threads: int,
    deadline: float = inf,
    advanced: Callable[[float], None] = lambda starts: None,
) -> list[Outcome]:
    """Run a start for each seed, and return the outcomes in the seeds' order.

    The clock is looked at every `piece` steps. Starts that the deadline (a `perf_counter` value) cuts short
    are dropped, unless none has finished.
    """
    numbered, lock, cancelled = enumerate(seeds), Lock(), Event()
    outcomes: dict[int, Outcome] = {}
    cut_short: set[int] = set()

    def stopped() -> bool:
        return cancelled.is_set() or perf_counter() >= deadline

    def work() -> None:
        while True:
            with lock:
                number, seed = next(numbered, (-1, 0))
            if number < 0 or (number > 0 and stopped()):
                return
            run = begin(seed)
            for done in range(0, steps, piece):
                run.advance(min(piece, steps - done))
                advanced(min(piece, steps - done) / steps)
                if done + piece < steps and stopped():
                    cut_short.add(number)
                    break
            outcomes[number] = run.outcome()

    with ThreadPoolExecutor(threads) as pool:
        try:
            for worker in as_completed([pool.submit(work) for _ in range(threads)]):
                worker.result()
        finally:
            cancelled.set()
    finished = [outcomes[number] for number in sorted(outcomes) if number not in cut_short]
    return finished or [outcomes[0]]
