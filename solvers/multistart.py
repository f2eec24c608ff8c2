"""Multi-start: run many seeded starts of one network on a pool of threads.

Independent starts each run to their last step. Starts that race are taken in batches and advance together, in
rounds whose lengths follow from the problem alone, and the run ends with the round in which one of them reaches the
lower bound. Either way the outcomes depend only on the seeds, never on the threads, unless a deadline ends the run.
"""

import signal
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, takewhile
from math import inf
from threading import Event, Lock, current_thread, main_thread
from time import perf_counter
from typing import Protocol, TypeVar, cast

from hopsched.solvers.outcome import Outcome

T = TypeVar("T")

_MAX_BATCH = 256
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
    catching = _interrupt_sets(stop.interrupted) if plan.survives_interrupt else nullcontext()
    with ThreadPoolExecutor(max(budget.threads - 1, 1)) as pool, catching:
        runner = _Runner(plan, budget, stop, pool)
        outcomes = runner.run_races(plan.race) if plan.race else runner.run_independent()
    if stop.interrupted.is_set():
        return [replace(outcome, interrupted=True) for outcome in outcomes]
    return outcomes


class _Stop:
    """The reasons to end a run early: its deadline, Ctrl-C, or an exception in one of its threads."""

    def __init__(self, deadline: float) -> None:
        self.deadline = deadline
        self.interrupted = Event()
        self.failed = Event()

    @property
    def due(self) -> bool:
        return self.interrupted.is_set() or self.failed.is_set() or perf_counter() >= self.deadline


@dataclass
class _Start:
    """One start's progress. A `required` start makes its first piece even if the run is already stopped."""

    seed: int
    piece: int
    required: bool = False
    steps: int = 0
    run: Run | None = None


class _Runner:
    """Makes the starts of one run."""

    def __init__(self, plan: MultiStart, budget: Budget, stop: _Stop, pool: ThreadPoolExecutor) -> None:
        self._plan = plan
        self._budget = budget
        self._stop = stop
        self._pool = pool
        self._starts = (_Start(seed, plan.piece, required=number == 0) for number, seed in enumerate(budget.seeds))
        self._last_step = plan.steps  # an exact race lowers it to the winner's step
        self._won = False
        self._lock = Lock()

    def run_independent(self) -> list[Outcome]:
        """Run each start to its end, and keep only its outcome, since its state may be large."""
        finished: dict[int, Outcome] = {}
        cut_short: list[Outcome] = []

        def run_to_end(numbered: tuple[int, _Start]) -> None:
            number, start = numbered
            self._advance(start, self._plan.steps)
            if start.run and start.steps == self._plan.steps:
                finished[number] = start.run.outcome()
            elif start.run and start.required:
                cut_short.append(start.run.outcome())

        starts = takewhile(lambda start: start.required or not self._stop.due, self._starts)
        self._share_out(enumerate(starts), run_to_end, self._budget.threads)
        return [finished[number] for number in sorted(finished)] or cut_short

    def run_races(self, race: Race) -> list[Outcome]:
        """Race one batch after another, until one is won."""
        outcomes = []
        while batch := list(islice(self._starts, min(race.batch, _MAX_BATCH))):
            self._race(batch, race)
            outcomes += [self._outcome_at_last_step(start, race) for start in batch if start.run]
            if self._won or self._stop.due:
                break
        return outcomes

    def _race(self, batch: list[_Start], race: Race) -> None:
        for number, end in enumerate(race.round_ends(self._plan.steps)):
            # A race that stops at the winner's step is often over before a thread would have started.
            threads = 1 if number == 0 and race.best_step else min(self._budget.threads, len(batch))
            self._share_out(iter(batch), partial(self._advance, end=end), threads)
            if self._won or self._stop.due or all(_is_over(start) for start in batch):
                return

    def _outcome_at_last_step(self, start: _Start, race: Race) -> Outcome:
        """A start that found its best schedule after the winner's step is run again, up to that step."""
        run = cast(RacingRun, start.run)
        if race.best_step and race.best_step(run) > self._last_step:
            replay = _Start(start.seed, self._plan.piece)
            self._advance(replay, self._last_step)
            if replay.run is None or replay.steps < self._last_step:  # the deadline came first
                return run.outcome()
            run = cast(RacingRun, replay.run)
        return replace(run.outcome(), steps=min(run.steps, self._last_step))

    def _advance(self, start: _Start, end: int) -> None:
        """Bring a start to step `end`, piece by piece, unless the run is stopped first."""
        if start.run is None:
            if self._stop.due and not start.required:
                return
            start.run = self._plan.begin(start.seed)
            self._make_piece(start, start.run, end)
        while start.steps < min(end, self._last_step) and not self._ended_itself(start) and not self._stop.due:
            self._make_piece(start, start.run, end)

    def _ended_itself(self, start: _Start) -> bool:
        return self._plan.race is not None and _is_over(start)

    def _make_piece(self, start: _Start, run: Run, end: int) -> None:
        steps = min(start.piece, min(end, self._last_step) - start.steps)
        if steps <= 0:  # another thread has just won the race at an earlier step
            return
        began = perf_counter()
        run.advance(steps)
        if self._plan.adaptive:
            start.piece = self._next_piece(steps, began)
        if self._plan.race:
            racer = cast(RacingRun, run)
            steps = racer.steps - start.steps
            if racer.at_bound:
                self._record_win(racer, self._plan.race)
        start.steps += steps
        self._budget.on_progress(steps / self._plan.steps)

    def _next_piece(self, steps: int, began: float) -> int:
        """Size a piece by the pace of the last one, which made `steps`, and shrink it as the deadline nears."""
        now = perf_counter()
        wanted_seconds = max(min(_PIECE_SECONDS, self._stop.deadline - now), 0)
        growth = wanted_seconds / (now - began + 1e-9)
        return 1 + int(steps * min(growth, _MAX_PIECE_GROWTH))

    def _record_win(self, winner: RacingRun, race: Race) -> None:
        with self._lock:
            self._won = True
            if race.best_step:
                self._last_step = min(self._last_step, winner.steps)

    def _share_out(self, items: Iterator[T], work: Callable[[T], None], threads: int) -> None:
        """Let this thread and the pool's each take the next item when they are free, and wait for them all."""

        def take_turns() -> None:
            try:
                while True:
                    with self._lock:
                        item = next(items, None)
                    if item is None:
                        return
                    work(item)
            except BaseException:
                self._stop.failed.set()
                raise

        helpers = [self._pool.submit(take_turns) for _ in range(threads - 1)]
        take_turns()
        try:
            for helper in helpers:
                helper.result()
        except KeyboardInterrupt:
            self._stop.failed.set()
            raise


def _is_over(start: _Start) -> bool:
    return start.run is not None and cast(RacingRun, start.run).over


@contextmanager
def _interrupt_sets(event: Event) -> Iterator[None]:
    """Make Ctrl-C set `event` instead of raising. A handler that the program installed itself is left alone."""
    is_default = current_thread() is main_thread() and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if is_default:
        signal.signal(signal.SIGINT, lambda *_: event.set())
    try:
        yield
    finally:
        if is_default:
            signal.signal(signal.SIGINT, signal.default_int_handler)
