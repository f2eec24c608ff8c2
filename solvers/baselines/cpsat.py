"""Schedules and proofs from OR-Tools' CP-SAT, an optional extra."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from hopsched.problems.errors import InputError, MissingToolError
from hopsched.problems.jobshop.bounds import shop_bound
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.kinds import SoftwareProblem
from hopsched.problems.makespan.bounds import lower_bound_ticks
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.schedule import Time, inexact
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.problems.taskgraph.bounds import graph_bound
from hopsched.problems.taskgraph.problem import TaskGraph

DEFAULT_SECONDS = 10.0
MAX_CHOICES = 2_000_000  # a job and a machine for it


class Proof(NamedTuple):
    """The best schedule found and the best bound proven. It is optimal when they meet."""

    assignment: list[int]
    lower_bound: Time


class _Stated(NamedTuple):
    """How a solver's answer becomes a solution, and the model's objective the user's."""

    solution: Callable[[Any], list[int]]
    objective: Callable[[int], Time]


def load_cpsat() -> Any:
    try:
        from ortools.sat.python import cp_model
    except ImportError:
        raise MissingToolError("cpsat needs OR-Tools; install it with: pip install ortools") from None
    return cp_model


def cpsat(problem: Makespan | SoftwareProblem, seconds: float = DEFAULT_SECONDS, seed: int = 0) -> Proof:
    """On two workers. For independent jobs they interleave, so that a finished run repeats exactly."""
    _refuse_if_too_large(problem)
    cp_model = load_cpsat()
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    stated = _MODELS[problem.kind](model, problem)
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.random_seed = seed % 2**31
    solver.parameters.num_workers = 2
    solver.parameters.catch_sigint_signal = False  # it would not put Python's handler back
    solver.parameters.interleave_search = isinstance(problem, Makespan)
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise InputError(f"{problem.source}: cpsat found no schedule in {seconds:g} s; raise --time-limit")
    return Proof(stated.solution(solver), stated.objective(round(solver.best_objective_bound)))


def _refuse_if_too_large(problem: Makespan | SoftwareProblem) -> None:
    machines = problem.useful_machines if isinstance(problem, Makespan) else problem.machines
    if problem.size * (1 if isinstance(problem, JobShop) else machines) > MAX_CHOICES:
        raise InputError(f"{problem.source}: cpsat takes {MAX_CHOICES:,} jobs times machines; leave out --network")


def _refuse_unless_exact(most: int, source: str) -> None:
    if most >= 2**53:
        raise InputError(f"{source}: too many digits for cpsat's integers; round the durations")


def _makespan(model: Any, problem: Makespan) -> _Stated:
    ticks, machines = problem.ticks, problem.useful_machines
    _refuse_unless_exact(sum(ticks), problem.source)
    makespan = model.new_int_var(lower_bound_ticks(problem), sum(ticks), "makespan")
    order = sorted(range(len(ticks)), key=lambda job: -ticks[job])
    # Machines are interchangeable, so the k-th longest job needs only the first k of them.
    on = {job: [model.new_bool_var("") for _ in range(min(k + 1, machines))] for k, job in enumerate(order)}
    for choices in on.values():
        model.add_exactly_one(choices)
    for machine in range(machines):
        model.add(sum(ticks[job] * on[job][machine] for job in order[machine:]) <= makespan)
    model.minimize(makespan)
    return _Stated(lambda solver: [_values(solver, on[job]).index(1) for job in range(len(ticks))], problem.time)


def _taskgraph(model: Any, problem: TaskGraph) -> _Stated:
    times, horizon = problem.ticks.counts.tolist(), int(problem.ticks.counts.min(axis=1).sum())
    makespan = model.new_int_var(graph_bound(problem), horizon, "makespan")
    starts, ends = ([model.new_int_var(0, horizon, "") for _ in times] for _ in range(2))
    on = [[model.new_bool_var("") for _ in row] for row in times]
    for task, row in enumerate(times):
        model.add_exactly_one(on[task])
        model.add(ends[task] == starts[task] + sum(time * used for time, used in zip(row, on[task], strict=True)))
        model.add(ends[task] <= makespan)
    for machine in range(problem.machines):
        column = [(start, row[machine], used[machine]) for start, row, used in zip(starts, times, on, strict=True)]
        model.add_no_overlap([model.new_optional_fixed_size_interval_var(*one, "") for one in column])
        model.add(sum(time * used for _, time, used in column) <= makespan)
    for before, task in problem.edges:
        model.add(starts[task] >= ends[before])
    model.minimize(makespan)

    def solution(solver: Any) -> list[int]:
        order = np.lexsort(
            (np.argsort(problem.order).tolist(), _values(solver, ends), _values(solver, starts))
        ).tolist()
        return [task * problem.machines + _values(solver, on[task]).index(1) for task in order]

    return _Stated(solution, _in_units(problem.ticks.unit))


def _tardiness(model: Any, problem: Tardiness) -> _Stated:
    durations, due, weights = (values.tolist() for values in problem.scaled.jobs)
    _refuse_unless_exact(sum(durations) * sum(weights), problem.source)
    starts, intervals = _intervals(model, durations)
    model.add_no_overlap(intervals)
    tardiness = [model.new_int_var(0, sum(durations), "") for _ in due]
    for late, start, duration, date in zip(tardiness, starts, durations, due, strict=True):
        model.add(late >= start + duration - date)
    model.minimize(sum(weight * late for weight, late in zip(weights, tardiness, strict=True)))
    return _Stated(_by_start(starts, durations), _in_units(problem.scaled.unit, problem.scaled.overdue))


def _jobshop(model: Any, problem: JobShop) -> _Stated:
    shop, durations = problem.shop, problem.ticks.counts.tolist()
    starts, intervals = _intervals(model, durations)
    makespan = model.new_int_var(shop_bound(shop), sum(durations), "makespan")
    for layer in range(len(shop.first) - 1):
        model.add_no_overlap([intervals[operation] for operation in np.flatnonzero(shop.layers == layer)])
    for start, duration, after in zip(starts, durations, shop.after.tolist(), strict=False):
        model.add((starts[after] if after < len(starts) else makespan) >= start + duration)
    model.minimize(makespan)
    return _Stated(_by_start(starts, durations), _in_units(problem.ticks.unit))


def _intervals(model: Any, durations: list[int]) -> tuple[list[Any], list[Any]]:
    total = sum(durations)
    starts = [model.new_int_var(0, total - duration, "") for duration in durations]
    return starts, [model.new_fixed_size_interval_var(*one, "") for one in zip(starts, durations, strict=True)]


def _values(solver: Any, variables: list[Any]) -> list[int]:
    return [solver.value(variable) for variable in variables]


def _by_start(starts: list[Any], durations: list[int]) -> Callable[[Any], list[int]]:
    return lambda solver: np.lexsort((durations, _values(solver, starts))).tolist()


def _in_units(unit: Fraction, offset: Fraction | int = 0) -> Callable[[int], Time]:
    return lambda ticks: inexact(ticks * unit + offset)


_MODELS: dict[str, Callable[[Any, Any], _Stated]] = {
    "makespan": _makespan,
    "taskgraph": _taskgraph,
    "tardiness": _tardiness,
    "jobshop": _jobshop,
}
