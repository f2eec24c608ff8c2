"""Baselines for the problem with setups. Each gives every job's predecessor."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from hopsched.problems.errors import InputError
from hopsched.problems.setups.problem import Setups, chains
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.outcome import UNPLACED

MAX_EXACT_JOBS = 16


def spt(problem: Setups) -> list[int]:
    """Shortest processing time with setups: append, each time, the job that can end soonest."""
    return append_remaining(problem, [UNPLACED] * len(problem.durations))


def append_remaining(problem: Setups, predecessors: Sequence[int]) -> list[int]:
    """Keep the chains, and apply the rule to the unplaced jobs. This is also how an invalid outcome is repaired."""
    delays, placed = problem.delays, list(predecessors)
    lasts, ends = np.zeros(problem.useful_machines, int), np.zeros(problem.useful_machines)
    for machine, chain in enumerate(chains(placed)):
        lasts[machine], ends[machine] = chain[-1], sum(delays[link] for link in pairwise([0, *chain]))
    left = np.flatnonzero(np.equal(placed, UNPLACED)) + 1
    while left.size:
        finishes = ends[:, None] + delays[np.ix_(lasts, left)]
        machine, at = divmod(int(finishes.argmin()), left.size)
        placed[left[at] - 1] = int(lasts[machine])
        lasts[machine], ends[machine], left = left[at], finishes[machine, at], np.delete(left, at)
    return placed


def optimum(problem: Setups) -> list[int]:
    """Dynamic programming over subsets: the best order of each on one machine, then the best partition."""
    jobs, delays = len(problem.durations), problem.delays
    if jobs > MAX_EXACT_JOBS:
        raise InputError(f"{problem.source}: exact takes up to {MAX_EXACT_JOBS} jobs, not {jobs}; use --network local")
    alone, following = _orders(delays)
    predecessors, left = [UNPLACED] * jobs, (1 << jobs) - 1
    for shares in _partitions(alone, problem.useful_machines)[::-1]:
        subset, before = int(shares[left]), 0
        left -= subset
        while subset:
            job = int(following[subset, before])
            predecessors[job - 1], before, subset = before, job, subset - (1 << job - 1)
    return predecessors


@kernel()
def _orders(delays: Floats) -> tuple[Floats, Integers]:
    """Each subset's least cost on a fresh machine; and for a subset that follows a job, which of it goes first."""
    size = len(delays)
    costs, following = np.zeros((1 << size - 1, size)), np.zeros((1 << size - 1, size), np.int64)
    waiting = np.zeros(len(costs), np.int64)
    for subset in range(1, len(costs)):
        waiting[subset], costs[subset] = waiting[subset >> 1] + (subset & 1), np.inf
        for job in range(1, size):
            for before in range(size if subset >> job - 1 & 1 else 0):
                cost = waiting[subset] * delays[before, job] + costs[subset - (1 << job - 1), job]
                if cost < costs[subset, before]:
                    costs[subset, before], following[subset, before] = cost, job
    return costs[:, 0].copy(), following


@kernel()
def _partitions(alone: Floats, machines: int) -> Integers:
    """Row k has, for each subset on k + 1 machines, the share of the machine that runs its lowest job."""
    shares, best = np.empty((machines, alone.size), np.int64), alone.copy()
    for subset in range(alone.size):
        shares[:, subset] = subset
    for more in range(1, machines):
        fewer = best.copy()
        for subset in range(1, alone.size):
            others = rest = subset & subset - 1
            best[subset] = alone[subset]
            while rest:
                cost = alone[subset - rest] + fewer[rest]
                if cost < best[subset]:
                    best[subset], shares[more, subset] = cost, subset - rest
                rest = rest - 1 & others
    return shares
