"""Optima from OR-Tools' CP-SAT, an optional extra."""

from typing import NamedTuple

from hopsched.problems.bounds import lower_bound_ticks
from hopsched.problems.errors import InputError, MissingToolError
from hopsched.problems.makespan import Makespan
from hopsched.problems.schedule import Time

DEFAULT_SECONDS = 10.0


class Proof(NamedTuple):
    """The best schedule found and the best bound proven. It is optimal when they meet."""

    assignment: list[int]
    lower_bound: Time


def cpsat(problem: Makespan, seconds: float = DEFAULT_SECONDS, seed: int = 0) -> Proof:
    """Solve the assignment model, with interleaved search so that a finished run repeats exactly."""
    try:
        from ortools.sat.python import cp_model
    except ImportError:
        raise MissingToolError("cpsat needs OR-Tools; install it with: pip install ortools") from None
    ticks, machines = problem.ticks, problem.useful_machines
    if sum(ticks) >= 2**53:
        raise InputError(f"{problem.source}: too many digits for cpsat's integers; round the durations")

    model = cp_model.CpModel()
    makespan = model.new_int_var(lower_bound_ticks(problem), sum(ticks), "makespan")
    order = sorted(range(len(ticks)), key=lambda job: -ticks[job])
    # Machines are interchangeable, so the k-th longest job needs only the first k of them.
    on = {job: [model.new_bool_var("") for _ in range(min(k + 1, machines))] for k, job in enumerate(order)}
    for choices in on.values():
        model.add_exactly_one(choices)
    for machine in range(machines):
        model.add(sum(ticks[job] * on[job][machine] for job in order[machine:]) <= makespan)
    model.minimize(makespan)

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.random_seed = seed % 2**31
    solver.parameters.num_workers = 2
    solver.parameters.interleave_search = True
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise InputError(f"{problem.source}: cpsat found no schedule in {seconds:g} s; raise --time-limit")
    assignment = [[solver.value(choice) for choice in on[job]].index(1) for job in range(len(ticks))]
    return Proof(assignment, problem.time(round(solver.best_objective_bound)))
