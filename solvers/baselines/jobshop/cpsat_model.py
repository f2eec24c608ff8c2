"""The CP-SAT model of a job shop: one interval per operation."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from hopsched.problems.jobshop.bounds import shop_bound
from hopsched.problems.jobshop.problem import JobShop
from hopsched.solvers.baselines.cpsat import Decoder, new_intervals, order_by_start, ticks_to_time

if TYPE_CHECKING:
    from ortools.sat.python.cp_model import CpModel


def count_choices(problem: JobShop) -> int:
    """The number of pairs of an operation and a machine. Each operation has only one machine."""
    return problem.size


def build_model(model: CpModel, problem: JobShop) -> Decoder:
    """Add the problem's variables, constraints and objective to an empty model."""
    shop = problem.shop
    durations = problem.ticks.counts.tolist()
    no_operation = len(durations)
    starts, intervals = new_intervals(model, durations)
    makespan = model.new_int_var(shop_bound(shop), sum(durations), "makespan")
    for machine in range(len(shop.machine_offsets) - 1):
        model.add_no_overlap([intervals[operation] for operation in np.flatnonzero(shop.machines == machine)])
    for operation, successor in enumerate(shop.job_successor[:no_operation].tolist()):
        latest_end = makespan if successor == no_operation else starts[successor]
        model.add(latest_end >= starts[operation] + durations[operation])
    model.minimize(makespan)
    return Decoder(
        solution=partial(order_by_start, starts=starts, durations=durations),
        objective=ticks_to_time(problem.ticks.unit),
    )
