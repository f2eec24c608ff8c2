"""The multi-start runner, on made-up starts whose behaviour is known exactly."""

from concurrent.futures import ThreadPoolExecutor
from itertools import count
from operator import attrgetter
from time import perf_counter

import pytest

from hopsched.solvers import multistart
from hopsched.solvers.multistart import Budget, MultiStart, Race, run_starts
from hopsched.solvers.outcome import Outcome


class Countdown:
    """Improves at every step, and reaches the bound after as many steps as its seed."""

    def __init__(self, seed):
        self.seed = seed
        self.steps = 0

    def advance(self, steps):
        self.steps = min(self.steps + steps, self.seed)

    @property
    def at_bound(self):
        return self.steps == self.seed

    over = at_bound

    def outcome(self):
        return Outcome([self.seed - self.steps], self.steps)


def race(seeds, threads, batch=3, best_step=None):
    """Its rounds end at steps 11, 32, 73, 114, ..."""
    rules = Race(batch=batch, step_work=1, first_round=10, longest_round=40, best_step=best_step)
    plan = MultiStart(begin=Countdown, steps=200, piece=3, adaptive=True, race=rules)
    return [(outcome.assignment[0], outcome.steps) for outcome in run_starts(plan, Budget(iter(seeds), threads))]


@pytest.mark.parametrize("threads", [1, 2, 5])
def test_a_race_ends_with_the_round_in_which_a_start_reaches_the_bound(threads):
    assert race([500, 40, 60, 1], threads) == [(427, 73), (0, 40), (0, 60)]


@pytest.mark.parametrize("threads", [1, 2, 5])
def test_an_exact_race_puts_every_start_back_to_the_winners_step(threads):
    assert race([500, 60, 40, 1], threads, best_step=attrgetter("steps")) == [(460, 40), (20, 40), (0, 40)]


def test_another_batch_follows_one_that_nobody_wins():
    assert race([500, 600, 5, 700, 1], threads=2, batch=2) == [(300, 200), (400, 200), (0, 5), (689, 11)]


@pytest.mark.parametrize(("deadline", "steps"), [(0, [10]), (12, [100]), (27, [100, 100])])
def test_a_deadline_drops_unfinished_independent_starts_unless_there_is_no_other(monkeypatch, deadline, steps):
    clock = [0]

    class Slow(Countdown):
        def advance(self, steps):
            clock[0] += 1
            super().advance(steps)

    monkeypatch.setattr(multistart, "perf_counter", lambda: clock[0])
    outcomes = run_starts(MultiStart(begin=Slow, steps=100, piece=10), Budget(count(1000), deadline=deadline))
    assert [outcome.steps for outcome in outcomes] == steps


def test_progress_adds_up_to_the_starts():
    reported = []
    budget = Budget(iter(range(1000, 1300)), threads=3, on_progress=reported.append)
    outcomes = run_starts(MultiStart(begin=Countdown, steps=25, piece=10), budget)
    assert [outcome.assignment for outcome in outcomes] == [[seed - 25] for seed in range(1000, 1300)]
    assert sum(reported) == pytest.approx(300)


def test_an_error_in_one_start_ends_an_endless_run():
    def begin(seed):
        if seed == 1007:
            raise ZeroDivisionError
        return Countdown(seed)

    with pytest.raises(ZeroDivisionError):
        run_starts(MultiStart(begin=begin, steps=100, piece=10), Budget(count(1000), threads=3))


def test_ctrl_c_while_the_threads_are_being_started_stops_those_that_already_run(monkeypatch):
    submit = ThreadPoolExecutor.submit

    def submit_then_interrupt(pool, work):
        submit(pool, work)
        raise KeyboardInterrupt

    monkeypatch.setattr(ThreadPoolExecutor, "submit", submit_then_interrupt)
    deadline = perf_counter() + 20
    with pytest.raises(KeyboardInterrupt):
        run_starts(MultiStart(begin=Countdown, steps=100, piece=10), Budget(count(1000), threads=3, deadline=deadline))
    assert perf_counter() < deadline


def test_a_racing_start_that_makes_no_progress_still_ends():
    class Stuck(Countdown):
        def advance(self, steps):
            pass

    rules = Race(batch=2, step_work=1, first_round=10, longest_round=40)
    outcomes = run_starts(MultiStart(begin=Stuck, steps=200, piece=3, race=rules), Budget(iter([5, 6]), threads=2))
    assert [outcome.steps for outcome in outcomes] == [0, 0]


def test_a_run_that_is_falsy_still_counts():
    class Empty(Countdown):
        def __len__(self):
            return 0

    assert len(run_starts(MultiStart(begin=Empty, steps=20, piece=10), Budget(iter([50, 60])))) == 2
