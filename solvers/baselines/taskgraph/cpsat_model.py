"""The CP-SAT model of a task graph: one optional interval per task and machine."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hopsched.problems.taskgraph.bounds import graph_bound
from hopsched.problems.taskgraph.problem import TaskGraph
from hopsched.solvers.baselines.cpsat import Decoder, chosen_index, ticks_to_time, values_of

if TYPE_CHECKING:
    from ortools.sat.python.cp_model import CpModel, CpSolver


def count_choices(problem: TaskGraph) -> int:
    """The number of pairs of a task and a machine."""
    return problem.size * problem.machines


def build_model(model: CpModel, problem: TaskGraph) -> Decoder:
    """Add the problem's variables, constraints and objective to an empty model."""
    durations = problem.ticks.counts.tolist()  # by task and machine
    tasks = range(problem.size)
    machines = range(problem.machines)
    horizon = int(problem.ticks.counts.min(axis=1).sum())  # one task at a time, each on its fastest machine

    makespan = model.new_int_var(graph_bound(problem), horizon, "makespan")
    starts = [model.new_int_var(0, horizon, "") for _ in tasks]
    ends = [model.new_int_var(0, horizon, "") for _ in tasks]
    runs_on = [[model.new_bool_var("") for _ in machines] for _ in tasks]
    for task in tasks:
        model.add_exactly_one(runs_on[task])
        duration = sum(durations[task][machine] * runs_on[task][machine] for machine in machines)
        model.add(ends[task] == starts[task] + duration)
        model.add(ends[task] <= makespan)
    for machine in machines:
        intervals = [
            model.new_optional_fixed_size_interval_var(
                start=starts[task], size=durations[task][machine], is_present=runs_on[task][machine], name=""
            )
            for task in tasks
        ]
        model.add_no_overlap(intervals)
        load = sum(durations[task][machine] * runs_on[task][machine] for task in tasks)
        model.add(load <= makespan)
    for predecessor, task in problem.edges:
        model.add(starts[task] >= ends[predecessor])
    model.minimize(makespan)

    def read_solution(solver: CpSolver) -> list[int]:
        # Sort by start, then end, then topological rank, so that tasks of duration 0 follow their predecessors too.
        topological_ranks = np.argsort(problem.topological_order).tolist()
        order = np.lexsort((topological_ranks, values_of(solver, ends), values_of(solver, starts))).tolist()
        return [task * problem.machines + chosen_index(solver, runs_on[task]) for task in order]

    return Decoder(read_solution, ticks_to_time(problem.ticks.unit))
