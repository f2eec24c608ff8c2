"""The methods that `peers.py` compares. Each takes a problem, seconds and a seed, and is timed to its assignment."""

from collections.abc import Callable
from functools import lru_cache, partial
from time import perf_counter

import numba
import numpy as np
from annealing import anneal
from known import set_up
from qubo import sample

from hopsched import InputError, Makespan
from hopsched.problems.makespan.bounds import makespan_bound
from hopsched.solvers.array.float_kernel import FloatRun
from hopsched.solvers.baselines.makespan import BASELINES as MAKESPAN_BASELINES
from hopsched.solvers.baselines.makespan.lpt import lpt
from hopsched.solvers.baselines.makespan.multifit import multifit
from hopsched.solvers.exchange.network import MAX_STEPS, default
from hopsched.solvers.exchange.race import run_race
from hopsched.solvers.starts import start_seeds

Assignment = list[int] | None  # None where no valid schedule was found; nothing is repaired
Method = Callable[[Makespan, float, int], tuple[Assignment, float]]

_MIN_STEPS = 100  # of a paper's anneal


def _timed(search: Callable[[Makespan, float, int], Assignment]) -> Method:
    def run(problem: Makespan, seconds: float, seed: int) -> tuple[Assignment, float]:
        began = perf_counter()
        return search(problem, seconds, seed), perf_counter() - began

    return run


def _exchange(problem: Makespan, seconds: float, seed: int) -> Assignment:
    """What `solve --time-limit --threads 1` runs, but with the lower bound inside the time."""
    deadline = perf_counter() + seconds
    return run_race(default(problem, MAX_STEPS), list(start_seeds(seed, 1)), deadline=deadline)[0].assignment


@lru_cache(2)
def _step_seconds(problem: Makespan, name: str) -> float:
    run, began = FloatRun(set_up(problem, name), 1), perf_counter()
    run.advance(200)
    return (perf_counter() - began) / 200


def _paper(name: str, problem: Makespan, seconds: float, seed: int) -> tuple[Assignment, float]:
    """As many whole anneals as fit, or one compressed to fit."""
    affordable, began = int(seconds / _step_seconds(problem, name)), perf_counter()
    if affordable < _MIN_STEPS:
        return None, seconds
    network, valid = set_up(problem, name), []
    network = network if network.steps <= affordable else set_up(problem, name, steps=affordable)
    for one in start_seeds(seed, affordable // network.steps):
        run = FloatRun(network, one)
        run.advance(network.steps)
        valid += [outcome.assignment for outcome in [run.outcome()] if outcome.valid]
        if perf_counter() - began >= seconds:
            break
    spent = perf_counter() - began
    return min(valid, key=problem.objective, default=None), spent


def _cpsat(problem: Makespan, seconds: float, seed: int) -> Assignment:
    try:
        return MAKESPAN_BASELINES["cpsat"].run(problem, seed, seconds).solution
    except InputError:
        return None


@numba.njit(cache=True)
def _draws(durations: np.ndarray, machines: int, best: int, best_on: np.ndarray, count: int, seed: int) -> int:
    on, loads, word = best_on.copy(), np.empty(machines, np.int64), np.uint64(seed)
    for _ in range(count):
        loads[:] = 0
        for job in range(durations.size):
            word = word * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
            on[job] = (word >> np.uint64(32)) * np.uint64(machines) >> np.uint64(32)
            loads[on[job]] += durations[job]
        if loads.max() < best:
            best, best_on[:] = loads.max(), on
    return best


def _random(problem: Makespan, seconds: float, seed: int) -> Assignment:
    """The best of as many random schedules as fit."""
    deadline, chance, durations = perf_counter() + seconds, np.random.default_rng(seed), np.array(problem.ticks)
    machines, best, best_on = problem.useful_machines, durations.sum() + 1, np.zeros(durations.size, np.uint32)
    bound = makespan_bound(durations, machines)
    while True:
        best = _draws(durations, machines, best, best_on, 1 + 20_000 // durations.size, chance.integers(2**62))
        if best <= bound or perf_counter() >= deadline:
            return best_on.tolist()


RULES: dict[str, Method] = {
    "LPT": _timed(lambda problem, *_: lpt(problem)),
    "MULTIFIT": _timed(lambda problem, *_: multifit(problem)),
}
SEARCHES: dict[str, Method] = {
    "exchange": _timed(_exchange),
    "annealing": _timed(anneal),
    "CP-SAT": _timed(_cpsat),
    "QUBO": sample,
    "chaotic": partial(_paper, "chaotic"),
    "hopfield": partial(_paper, "hopfield"),
    "random": _timed(_random),
}
