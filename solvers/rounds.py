"""Starts of a search, run abreast in rounds.

A round is a number of steps that follows from the problem alone. The run ends with the round in which a start meets
the bound, so its outcome does not depend on the threads.
"""

import signal
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import islice
from math import inf
from threading import Event, current_thread, main_thread
from time import perf_counter

from hopsched.solvers.outcome import Outcome
from hopsched.solvers.search import Search, SearchRun

_FIRST_ROUND, _LONGEST_ROUND = 500_000, 200_000_000  # of work
_PIECE_SECONDS = 0.004  # between looks at the clock
_MAX_ABREAST = 256


def run_search(
    search: Search,
    seeds: Iterator[int],
    abreast: int,
    threads: int,
    deadline: float = inf,
    advanced: Callable[[float], None] = lambda starts: None,
) -> list[Outcome]:
    """An outcome for each start that began. At the `deadline`, or at Ctrl-C, each ends where it is."""
    rounds = _Rounds(search, deadline, advanced)
    outcomes: list[Outcome] = []
    with ThreadPoolExecutor(threads) as pool, _ctrl_c_sets(rounds.interrupted):
        while batch := list(islice(seeds, min(abreast, _MAX_ABREAST))):
            runs = rounds.run(pool, batch, first=not outcomes)
            outcomes += [Outcome(run.solution(), run.steps, interrupted=rounds.interrupted.is_set()) for run in runs]
            if rounds.stopped or any(run.at_bound for run in runs):
                break
    return outcomes


@contextmanager
def _ctrl_c_sets(event: Event) -> Iterator[None]:
    """Only where Ctrl-C would raise KeyboardInterrupt: a program's own handler stays."""
    ours = current_thread() is main_thread() and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if ours:
        signal.signal(signal.SIGINT, lambda *_: event.set())
    try:
        yield
    finally:
        if ours:
            signal.signal(signal.SIGINT, signal.default_int_handler)


class _Rounds:
    def __init__(self, search: Search, deadline: float, advanced: Callable[[float], None]) -> None:
        self._search, self._deadline, self._advanced, self.interrupted = search, deadline, advanced, Event()

    @property
    def stopped(self) -> bool:
        return self.interrupted.is_set() or perf_counter() >= self._deadline

    def run(self, pool: ThreadPoolExecutor, seeds: list[int], first: bool) -> list[SearchRun]:
        runs: dict[int, SearchRun] = {}
        search, step, work = self._search, 0, _FIRST_ROUND

        def advance(number: int) -> None:
            if number not in runs and (not self.stopped or (first and not number)):
                run = search.begin(seeds[number])
                run.advance(1)
                runs[number] = run
            if number in runs:
                self._advance(runs[number], step)

        while True:
            step, work = min(step + 1 + work // search.step_work, search.steps), min(2 * work, _LONGEST_ROUND)
            list(pool.map(advance, range(len(seeds))))
            ended = all(run.over for run in runs.values()) or any(run.at_bound for run in runs.values())
            if ended or step == search.steps or self.stopped:
                return [runs[number] for number in sorted(runs)]

    def _advance(self, run: SearchRun, step: int) -> None:
        piece = 1 + _FIRST_ROUND // self._search.step_work
        while run.steps < step and not run.over and not self.stopped:
            began, before = perf_counter(), run.steps
            run.advance(min(piece, step - before))
            now = perf_counter()
            self._advanced((run.steps - before) / self._search.steps)
            piece = 1 + int(min(4 * piece, piece * min(_PIECE_SECONDS, self._deadline - now) / (now - began + 1e-9)))
