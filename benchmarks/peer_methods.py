"""The methods that `peers.py` compares on makespan problems.

Each takes a problem, a time budget in seconds and a seed. It is timed from the problem to the assignment, so setting
up and the lower bound are inside the time; only the QUBO's model is built outside it. No schedule is repaired.
A method's optional library is imported only when that method runs.
"""

from collections.abc import Callable
from functools import lru_cache, partial
from time import perf_counter
from typing import NamedTuple

import numba
import numpy as np
from annealing import anneal
from harness import set_up

from hopsched import InputError, Makespan
from hopsched.networks.network import MAX_STEPS
from hopsched.problems.makespan.bounds import makespan_bound
from hopsched.solvers.array.float_kernel import FloatRun
from hopsched.solvers.baselines.makespan import BASELINES
from hopsched.solvers.baselines.makespan.lpt import lpt
from hopsched.solvers.baselines.makespan.multifit import multifit
from hopsched.solvers.exchange.network import default
from hopsched.solvers.exchange.race import run_race
from hopsched.solvers.starts import first_seed, start_seeds

_MIN_ANNEAL_STEPS = 100  # of a penalty network
_CALIBRATION_STEPS = 200
_RANDOM_JOBS_PER_CALL = 20_000  # placed between two looks at the clock
_LCG_MULTIPLIER = np.uint64(6364136223846793005)  # of Knuth's 64-bit linear congruential generator
_LCG_INCREMENT = np.uint64(1442695040888963407)


class Answer(NamedTuple):
    """A method's assignment, which is None if it found no valid schedule, and the time that it took."""

    assignment: list[int] | None
    seconds: float


Method = Callable[[Makespan, float, int], Answer]


def _timed(search: Callable[[Makespan, float, int], list[int] | None]) -> Method:
    """Make a method whose time is that of the whole call."""

    def method(problem: Makespan, seconds: float, seed: int) -> Answer:
        began = perf_counter()
        assignment = search(problem, seconds, seed)
        return Answer(assignment, perf_counter() - began)

    return method


def _exchange(problem: Makespan, seconds: float, seed: int) -> list[int]:
    """What `solve --time-limit --threads 1` runs, but with the set-up and the lower bound inside the time."""
    deadline = perf_counter() + seconds
    network = default(problem, MAX_STEPS)
    (outcome,) = run_race(network, [first_seed(seed)], deadline=deadline)
    return outcome.assignment


@lru_cache(2)
def _step_seconds(problem: Makespan, name: str) -> float:
    run = FloatRun(set_up(problem, name), 1)
    began = perf_counter()
    run.advance(_CALIBRATION_STEPS)
    return (perf_counter() - began) / _CALIBRATION_STEPS


def _penalty_network(name: str, problem: Makespan, seconds: float, seed: int) -> Answer:
    """The best of as many whole anneals as fit the budget, or one anneal that is compressed to fit."""
    affordable_steps = int(seconds / _step_seconds(problem, name))
    if affordable_steps < _MIN_ANNEAL_STEPS:
        return Answer(None, seconds)

    began = perf_counter()
    network = set_up(problem, name)
    if network.steps > affordable_steps:
        network = set_up(problem, name, steps=affordable_steps)
    valid_assignments = []
    for start_seed in start_seeds(seed, affordable_steps // network.steps):
        run = FloatRun(network, start_seed)
        run.advance(network.steps)
        outcome = run.outcome()
        if outcome.valid:
            valid_assignments.append(outcome.assignment)
        if perf_counter() - began >= seconds:
            break
    spent = perf_counter() - began
    return Answer(min(valid_assignments, key=problem.objective, default=None), spent)


def _cpsat(problem: Makespan, seconds: float, seed: int) -> list[int] | None:
    try:
        return BASELINES["cpsat"].run(problem, seed, seconds).solution
    except InputError:  # the model is too large, or the time ran out before the first schedule
        return None


def _qubo(problem: Makespan, seconds: float, seed: int) -> Answer:
    from qubo import best_sample  # needs dwave-samplers

    assignment, sampling_seconds = best_sample(problem, seconds, seed)
    return Answer(assignment, sampling_seconds)


def _random_search(problem: Makespan, seconds: float, seed: int) -> list[int]:
    """The best of as many random schedules as fit the budget."""
    deadline = perf_counter() + seconds
    random = np.random.default_rng(seed)
    durations = np.array(problem.ticks, np.int64)
    machines = problem.useful_machines
    bound = makespan_bound(durations, machines)
    best = durations.sum() + 1
    best_assignment = np.zeros(durations.size, np.uint32)
    schedules_per_call = 1 + _RANDOM_JOBS_PER_CALL // durations.size
    while True:
        best = _draw_schedules(durations, machines, best, best_assignment, schedules_per_call, random.integers(2**62))
        if best <= bound or perf_counter() >= deadline:
            return best_assignment.tolist()


@numba.njit(cache=True)  # it uses nothing from another file, so numba's own cache cannot go stale
def _draw_schedules(
    durations: np.ndarray, machines: int, best: int, best_assignment: np.ndarray, count: int, seed: int
) -> int:
    """Draw `count` random schedules, keep any new best in `best_assignment`, and return the best makespan."""
    assignment = best_assignment.copy()
    loads = np.empty(machines, np.int64)
    word = np.uint64(seed)
    for _ in range(count):
        loads[:] = 0
        for job in range(durations.size):
            word = word * _LCG_MULTIPLIER + _LCG_INCREMENT
            assignment[job] = ((word >> np.uint64(32)) * np.uint64(machines)) >> np.uint64(32)
            loads[assignment[job]] += durations[job]
        if loads.max() < best:
            best = loads.max()
            best_assignment[:] = assignment
    return best


# Deterministic methods, which ignore the budget and the seed.
RULES: dict[str, Method] = {
    "LPT": _timed(lambda problem, _seconds, _seed: lpt(problem)),
    "MULTIFIT": _timed(lambda problem, _seconds, _seed: multifit(problem)),
}
SEARCHES: dict[str, Method] = {
    "exchange": _timed(_exchange),
    "annealing": _timed(anneal),
    "CP-SAT": _timed(_cpsat),
    "QUBO": _qubo,
    "chaotic": partial(_penalty_network, "chaotic"),
    "hopfield": partial(_penalty_network, "hopfield"),
    "random": _timed(_random_search),
}
METHODS = SEARCHES | RULES
