"""Starts that run abreast, and all end at the step where the first of them meets the bound.

That is what the core does with its interleaved starts. Here they run on threads, which drift apart, so a start that
has gone past that step is put back to it. The outcomes therefore do not depend on the threads.
"""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from math import inf
from threading import Lock
from time import perf_counter

from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.outcome import Outcome

_FIRST_PIECE, _LONGEST_PIECE = 100_000, 10_000_000  # bids between looks at the others and the clock: 40 us to 4 ms


def run_heat(
    network: ExchangeNetwork,
    seeds: Sequence[int],
    threads: int = 1,
    deadline: float = inf,
    advanced: Callable[[float], None] = lambda starts: None,
) -> list[Outcome]:
    """An outcome a seed. At the `deadline`, a `perf_counter` value, each start ends where it is."""
    heat = _Heat(network, deadline, advanced)
    runs = [ExchangeRun(network, seed) for seed in seeds]
    threads = min(threads, len(runs))
    # An easy problem is over before a thread would have started.
    heat.advance(runs, heat.first_piece)
    if threads > 1 and not heat.over(heat.first_piece):
        with ThreadPoolExecutor(threads - 1) as pool:
            try:
                others = [pool.submit(heat.finish, runs[thread::threads]) for thread in range(1, threads)]
                heat.finish(runs[::threads])
                for other in others:
                    other.result()
            except BaseException:
                heat.deadline = -inf
                raise
    else:
        heat.finish(runs)
    return [heat.outcome(run, seed) for run, seed in zip(runs, seeds, strict=True)]


class _Heat:
    def __init__(self, network: ExchangeNetwork, deadline: float, advanced: Callable[[float], None]) -> None:
        self.deadline, self.first_piece = deadline, 1 + _FIRST_PIECE // network.step_work
        self._network, self._advanced, self._last_step, self._lock = network, advanced, network.steps, Lock()

    def over(self, step: int) -> bool:
        return step >= self._last_step or perf_counter() >= self.deadline

    def advance(self, runs: Sequence[ExchangeRun], step: int) -> None:
        for run in runs:
            before = run.steps
            run.advance(min(step, self._last_step) - before)
            self._advanced((run.steps - before) / self._network.steps)
            if run.at_bound:
                with self._lock:
                    self._last_step = min(self._last_step, run.steps)

    def finish(self, runs: Sequence[ExchangeRun]) -> None:
        """Pieces grow with the run, and shrink as the deadline nears."""
        step = first = self.first_piece
        began, longest = perf_counter(), 1 + _LONGEST_PIECE // self._network.step_work
        while not self.over(step):
            piece, now = min(step, longest), perf_counter()
            if step > first and now > began:
                piece = int(min(piece, 1 + (self.deadline - now) * (step - first) / (now - began)))
            step += max(piece, 1)
            self.advance(runs, step)

    def outcome(self, run: ExchangeRun, seed: int) -> Outcome:
        """A start that found its best schedule after the last step is run again, up to that step."""
        if run.latched > self._last_step:
            again = ExchangeRun(self._network, seed)
            self.advance([again], self.first_piece)
            self.finish([again])
            if again.steps < self._last_step:  # the deadline came first
                return run.outcome()
            run = again
        return replace(run.outcome(), steps=min(run.steps, self._last_step))
