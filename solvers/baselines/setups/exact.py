"""The optimal schedule of a small problem with setups, by dynamic programming over subsets of the jobs.

A subset is a bit mask in which job j is bit j - 1. Job 0 stands for the beginning of a machine.
"""

import numpy as np

from hopsched.problems.errors import InputError
from hopsched.problems.setups.problem import Setups
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.outcome import UNPLACED

MAX_EXACT_JOBS = 16


def is_small_enough(problem: Setups) -> bool:
    """Whether `optimum` accepts the problem."""
    return len(problem.durations) <= MAX_EXACT_JOBS


def optimum(problem: Setups) -> list[int]:
    """Each job's predecessor in an optimal schedule.

    First find the best order of every subset on one machine, then the best partition of the jobs into subsets.
    """
    jobs = len(problem.durations)
    if not is_small_enough(problem):
        raise InputError(f"{problem.source}: exact takes up to {MAX_EXACT_JOBS} jobs, not {jobs}; use --network local")
    subset_costs, next_jobs = _best_orders(problem.delays)
    shares = _best_partitions(subset_costs, problem.useful_machines)

    predecessors = [UNPLACED] * jobs
    unassigned = (1 << jobs) - 1
    for machine in reversed(range(problem.useful_machines)):
        subset = int(shares[machine, unassigned])
        unassigned -= subset
        previous = 0
        while subset:
            job = int(next_jobs[subset, previous])
            predecessors[job - 1] = previous
            previous = job
            subset -= 1 << (job - 1)
    return predecessors


@kernel()
def _best_orders(delays: Floats) -> tuple[Floats, Integers]:
    """Find the best order of every subset on one machine.

    Returns each subset's minimum cost on an empty machine, and a table whose entry `[subset, previous]` is the job
    of the subset to run first after the job `previous`.
    """
    jobs = len(delays) - 1
    subsets = 1 << jobs
    costs = np.zeros((subsets, jobs + 1))
    next_jobs = np.zeros((subsets, jobs + 1), np.int64)
    sizes = np.zeros(subsets, np.int64)
    for subset in range(1, subsets):
        sizes[subset] = sizes[subset >> 1] + (subset & 1)
        costs[subset] = np.inf
        for job in range(1, jobs + 1):
            job_bit = 1 << (job - 1)
            if not subset & job_bit:
                continue
            for previous in range(jobs + 1):
                # The first job's delay is part of the completion time of every job in the subset.
                cost = sizes[subset] * delays[previous, job] + costs[subset - job_bit, job]
                if cost < costs[subset, previous]:
                    costs[subset, previous] = cost
                    next_jobs[subset, previous] = job
    return costs[:, 0].copy(), next_jobs


@kernel()
def _best_partitions(subset_costs: Floats, machines: int) -> Integers:
    """Find the best way to split every subset between machines.

    Entry `[k, subset]` is for k + 1 machines. It is the part of the subset that shares a machine with its lowest job.
    """
    subsets = subset_costs.size
    shares = np.empty((machines, subsets), np.int64)
    for subset in range(subsets):
        shares[:, subset] = subset

    best_costs = subset_costs.copy()
    for other_machines in range(1, machines):
        costs_on_others = best_costs.copy()
        for subset in range(1, subsets):
            best_costs[subset] = subset_costs[subset]
            without_lowest = subset & (subset - 1)
            rest = without_lowest  # the jobs on the other machines: each non-empty subset of `without_lowest` in turn
            while rest:
                cost = subset_costs[subset - rest] + costs_on_others[rest]
                if cost < best_costs[subset]:
                    best_costs[subset] = cost
                    shares[other_machines, subset] = subset - rest
                rest = (rest - 1) & without_lowest
    return shares
