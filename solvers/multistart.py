"""Multi-start: run many seeded starts of one network on a pool of threads.

Independent starts each run to their last step. Starts that race are taken in batches and advance together, in
rounds whose lengths follow from the problem alone, and the run ends with the round in which one of them reaches the
lower bound. Either way the outcomes depend only on the seeds, never on the threads, unless a deadline ends the run.

A start is advanced in pieces of a few milliseconds, between which its thread looks at the clock and reports progress.

A start is one independent search, from its own seed.
"""

import signal
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, nullcontext
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, takewhile
from math import inf
from threading import Lock, current_thread, main_thread
from time import perf_counter
from typing import Generic, Protocol, TypeVar, cast

from hopsched.solvers.outcome import Outcome

T = TypeVar("T")
R = TypeVar("R", bound="Run")

_MAX_BATCH = 256  # the starts of a batch are all in memory at once
_PIECE_SECONDS = 0.004  # the time between two looks at the clock that adaptive pieces aim for
_MAX_PIECE_GROWTH = 4


class Run(Protocol):
    """One start of a network, which can be advanced a few steps at a time."""

    def advance(self, steps: int) -> None:
        """Make this many more steps."""

    def outcome(self) -> Outcome:
        """The start's result after the steps made so far."""


class RacingRun(Run, Protocol):
    """A start that keeps its best schedule, and may end before its last step."""

    @property
    def steps(self) -> int:
        """The number of steps made."""

    @property
    def at_bound(self) -> bool:
        """Whether its best schedule has reached the lower bound."""

    @property
    def over(self) -> bool:
        """Whether it will make no more steps, at the bound or by the network's own stopping rule."""


@dataclass(frozen=True, kw_only=True)
class Race:
    """How starts advance together when the first to reach the lower bound ends them all.

    Attributes
    ----------
    batch
        How many starts race at a time. If none of them reaches the bound, the next batch follows.
    step_work, first_round, longest_round
        The cost of a step and of a round, in one unit of work. Rounds double from the first to the longest.
    best_step
        Gives the step at which a run found its best schedule. If set, all starts end at the winner's very step, as the
        interleaved starts of a core do, and not at the end of its round.
    """

    batch: int
    step_work: int
    first_round: int
    longest_round: int
    best_step: Callable[[RacingRun], int] | None = None

    def round_ends(self, steps: int) -> Iterator[int]:
        """The step at which each round ends, up to `steps`."""
        end = 0
        work = self.first_round
        while end < steps:
            end = min(end + 1 + work // self.step_work, steps)
            work = min(2 * work, self.longest_round)
            yield end


@dataclass(frozen=True, kw_only=True)
class MultiStart:
    """How to run the starts of one network on one problem.

    Attributes
    ----------
    begin
        Makes a start from its seed: a `RacingRun` if there is a `race`.
    steps
        The most steps that a start makes.
    piece
        The steps that a start makes between two looks at the clock.
    adaptive
        Whether pieces after the first are sized by the measured pace. The result must then not depend on them.
    race
        None for independent starts. Those that a deadline cuts short are dropped, unless no start has finished.
    survives_interrupt
        Whether Ctrl-C ends the run with its outcomes so far, instead of raising `KeyboardInterrupt`.
    """

    begin: Callable[[int], Run]
    steps: int
    piece: int
    adaptive: bool = False
    race: Race | None = None
    survives_interrupt: bool = False


def ignore_progress(amount: float) -> None:
    """A progress callback that shows nothing."""


@dataclass(frozen=True)
class Budget:
    """What one run may spend.

    Attributes
    ----------
    seeds
        One per start. They may be endless if there is a deadline.
    deadline
        A `perf_counter` value.
    on_progress
        Called from any thread with the number of starts just completed, usually a fraction.
    """

    seeds: Iterator[int]
    threads: int = 1
    deadline: float = inf
    on_progress: Callable[[float], None] = ignore_progress


def run_starts(plan: MultiStart, budget: Budget) -> list[Outcome]:
    """Run a start for each seed, and return the outcomes in the order of the seeds.

    The first start always makes one piece, so there is at least one outcome.
    """
    stop = _Stop(budget.deadline)
    runner = _RaceRunner(plan, plan.race, budget, stop) if plan.race else _IndependentRunner(plan, budget, stop)
    with _catching_interrupt(stop) if plan.survives_interrupt else nullcontext(), closing(runner):
        outcomes = runner.run()
    if stop.interrupted:
        return [replace(outcome, interrupted=True) for outcome in outcomes]
    return outcomes


class _Stop:
    """The reasons to end a run early: its deadline, Ctrl-C, or an exception in one of its threads."""

    def __init__(self, deadline: float) -> None:
        self.deadline = deadline
        self.interrupted = False
        self._failed = False

    def interrupt(self) -> None:
        """Record that the user pressed Ctrl-C."""
        self.interrupted = True

    @property
    def due(self) -> bool:
        """Whether the starts should make no more steps."""
        return self.interrupted or self._failed or perf_counter() >= self.deadline

    @contextmanager
    def on_failure(self) -> Iterator[None]:
        """Stop the other threads if the block raises."""
        try:
            yield
        except BaseException:
            self._failed = True
            raise


@dataclass
class _Start(Generic[R]):
    """One start's progress.

    `steps` counts the steps that its run was asked to make. A `required` start begins even after the stop.
    """

    seed: int
    piece: int
    required: bool = False
    steps: int = 0
    run: R | None = None


class _Runner(Generic[R]):
    """What both kinds of run do: advance a start piece by piece, and share starts out among the threads."""

    def __init__(self, plan: MultiStart, budget: Budget, stop: _Stop) -> None:
        self._plan = plan
        self._begin = cast("Callable[[int], R]", plan.begin)
        self._budget = budget
        self._stop = stop
        self._pool: ThreadPoolExecutor | None = None  # made when it is needed, since a whole run may take microseconds
        self._starts: Iterator[_Start[R]] = (
            _Start(seed, plan.piece, required=number == 0) for number, seed in enumerate(budget.seeds)
        )
        self._lock = Lock()

    def close(self) -> None:
        """Wait for the other threads to end."""
        if self._pool:
            self._pool.shutdown()

    def _advance(self, start: _Start[R], end: int) -> None:
        """Bring a start to step `end`, piece by piece, unless the run is stopped first."""
        if start.run is None:
            if self._stop.due and not start.required:
                return
            start.run = self._begin(start.seed)
            self._make_piece(start, start.run, min(start.piece, end))  # a run has no outcome before its first step
        while not self._stop.due:
            steps_left = self._steps_left(start, start.run, end)
            if steps_left <= 0:
                return
            self._make_piece(start, start.run, min(start.piece, steps_left))

    def _steps_left(self, start: _Start[R], run: R, end: int) -> int:
        return end - start.steps

    def _make_piece(self, start: _Start[R], run: R, steps: int) -> None:
        began = perf_counter()
        run.advance(steps)
        if self._plan.adaptive:
            start.piece = self._next_piece(steps, began)
        start.steps += steps
        self._budget.on_progress(steps / self._plan.steps)

    def _next_piece(self, steps: int, began: float) -> int:
        """Size a piece by the pace of the last one, which made `steps`, and shrink it as the deadline nears."""
        now = perf_counter()
        wanted_seconds = max(min(_PIECE_SECONDS, self._stop.deadline - now), 0)
        growth = wanted_seconds / (now - began + 1e-9)
        return 1 + int(steps * min(growth, _MAX_PIECE_GROWTH))

    def _share_out(self, items: Iterator[T], work: Callable[[T], None], threads: int) -> None:
        """Let this thread and the pool's each take the next item when they are free, and wait for them all."""
        if threads == 1:
            for item in items:
                work(item)
            return
        self._pool = self._pool or ThreadPoolExecutor(self._budget.threads - 1)

        def take_turns() -> None:
            with self._stop.on_failure():
                while True:
                    with self._lock:
                        item = next(items, None)
                    if item is None:
                        return
                    work(item)

        with self._stop.on_failure():  # Ctrl-C can also come while the threads are being started, or awaited
            workers = [self._pool.submit(take_turns) for _ in range(threads - 1)]
            take_turns()
            for worker in workers:
                worker.result()


class _IndependentRunner(_Runner[Run]):
    """Runs each start to its end, and keeps only its outcome, since its state may be large."""

    def run(self) -> list[Outcome]:
        finished: dict[int, Outcome] = {}
        cut_short: list[Outcome] = []

        def run_to_end(numbered: tuple[int, _Start[Run]]) -> None:
            number, start = numbered
            self._advance(start, self._plan.steps)
            if start.run is None:
                return
            if start.steps == self._plan.steps:
                finished[number] = start.run.outcome()
            elif start.required:
                cut_short.append(start.run.outcome())

        starts = takewhile(lambda start: start.required or not self._stop.due, self._starts)
        self._share_out(enumerate(starts), run_to_end, self._budget.threads)
        return [finished[number] for number in sorted(finished)] or cut_short


class _RaceRunner(_Runner[RacingRun]):
    """Races one batch of starts after another, until a start reaches the lower bound."""

    def __init__(self, plan: MultiStart, race: Race, budget: Budget, stop: _Stop) -> None:
        super().__init__(plan, budget, stop)
        self._race = race
        self._last_step = plan.steps  # a race with a `best_step` lowers it to the winner's step
        self._won = False

    def run(self) -> list[Outcome]:
        outcomes = []
        while batch := list(islice(self._starts, min(self._race.batch, _MAX_BATCH))):
            self._run_batch(batch)
            outcomes += [self._outcome_at_last_step(start.seed, start.run) for start in batch if start.run is not None]
            if self._won or self._stop.due:
                break
        return outcomes

    def _run_batch(self, batch: list[_Start[RacingRun]]) -> None:
        for number, end in enumerate(self._race.round_ends(self._plan.steps)):
            # A race that stops at the winner's step is often over before a thread would have started.
            threads = 1 if number == 0 and self._race.best_step else min(self._budget.threads, len(batch))
            self._share_out(iter(batch), partial(self._advance, end=end), threads)
            all_over = all(start.run is not None and start.run.over for start in batch)
            if all_over or self._won or self._stop.due:
                return

    def _steps_left(self, start: _Start[RacingRun], run: RacingRun, end: int) -> int:
        return 0 if run.over else min(end, self._last_step) - start.steps

    def _make_piece(self, start: _Start[RacingRun], run: RacingRun, steps: int) -> None:
        # A first piece is sized without `_steps_left`, and another start may already have won at an earlier step.
        super()._make_piece(start, run, max(min(steps, self._last_step - start.steps), 1))
        if run.at_bound:
            with self._lock:
                self._won = True
                if self._race.best_step:
                    self._last_step = min(self._last_step, run.steps)

    def _outcome_at_last_step(self, seed: int, run: RacingRun) -> Outcome:
        """A start that found its best schedule after the winner's step is run again, up to that step."""
        best_step = self._race.best_step
        if best_step and best_step(run) > self._last_step:
            replay: _Start[RacingRun] = _Start(seed, self._plan.piece)
            self._advance(replay, self._last_step)
            if replay.run is None or replay.steps < self._last_step:  # the deadline came first
                return run.outcome()
            run = replay.run
        return replace(run.outcome(), steps=min(run.steps, self._last_step))


@contextmanager
def _catching_interrupt(stop: _Stop) -> Iterator[None]:
    """Make Ctrl-C stop the run instead of raising. A handler that the program installed itself is left alone."""
    is_default = current_thread() is main_thread() and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if is_default:
        signal.signal(signal.SIGINT, lambda *_: stop.interrupt())
    try:
        yield
    finally:
        if is_default:
            signal.signal(signal.SIGINT, signal.default_int_handler)
