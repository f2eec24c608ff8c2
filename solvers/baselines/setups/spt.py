"""The shortest processing time rule, SPT, extended to sequence-dependent setups.

Jobs are numbered from 1. A solution gives each job's predecessor on its machine, or 0 if it is the first there.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from hopsched.problems.setups.problem import Setups, chains
from hopsched.solvers.outcome import UNPLACED


def spt(problem: Setups) -> list[int]:
    """Repeatedly append the job that can end soonest, on any machine. Return each job's predecessor."""
    return append_remaining(problem, [UNPLACED] * len(problem.durations))


def append_remaining(problem: Setups, predecessors: Sequence[int]) -> list[int]:
    """Complete a partial solution by applying SPT to its `UNPLACED` jobs. This repairs an invalid outcome.

    The jobs that are already on a machine stay where they are. Job j's predecessor is `predecessors[j - 1]`.
    """
    delays = problem.delays  # [i, j] is job j's setup after job i, plus its duration
    completed = list(predecessors)
    last_jobs = np.zeros(problem.useful_machines, int)
    machine_ends = np.zeros(problem.useful_machines)
    for machine, chain in enumerate(chains(completed)):
        last_jobs[machine] = chain[-1]
        machine_ends[machine] = sum(delays[link] for link in pairwise([0, *chain]))

    unplaced = np.flatnonzero(np.equal(completed, UNPLACED)) + 1
    while unplaced.size:
        ends = machine_ends[:, None] + delays[np.ix_(last_jobs, unplaced)]  # by machine and unplaced job
        machine, index = divmod(int(ends.argmin()), unplaced.size)
        job = unplaced[index]
        completed[job - 1] = int(last_jobs[machine])
        last_jobs[machine] = job
        machine_ends[machine] = ends[machine, index]
        unplaced = np.delete(unplaced, index)
    return completed
