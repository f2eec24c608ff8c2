"""Reads each job's predecessor from the successor network's states.

Jobs count from 1, and predecessor 0 means that a job is the first on its machine. Lists have one entry per job.
"""

from collections.abc import Sequence

import numpy as np

from hopsched.problems.setups.problem import chains
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.outcome import UNPLACED


def decode(states: Floats | Integers, machines: int) -> list[int]:
    """Each job's predecessor, or `UNPLACED` if the job is not part of a valid sequence on a machine."""
    predecessors, successor_counts = read_links(states)
    return keep_valid_links(predecessors, successor_counts, machines)


def read_links(states: Floats | Integers) -> tuple[list[int], list[int]]:
    """Read the links from a matrix of states, in which a neuron is on when its state is not negative.

    Returns each job's predecessor (`UNPLACED` unless it has exactly one), and its number of successors, capped at 2.
    """
    on = states >= 0
    np.fill_diagonal(on, False)
    predecessors = np.where(on.sum(axis=0) == 1, on.argmax(axis=0), UNPLACED)
    successor_counts = on.sum(axis=1).clip(max=2)
    return predecessors[1:].tolist(), successor_counts[1:].tolist()


def keep_valid_links(predecessors: Sequence[int], successor_counts: Sequence[int], machines: int) -> list[int]:
    """Keep the predecessors of the jobs that are validly placed, and mark the other jobs `UNPLACED`.

    A job is placed if it has one predecessor and one successor, and a chain of such jobs leads to it from the start of
    a machine. So jobs in a cycle are left out. If there are more chains than machines, the shortest are left out too.
    """
    links = [before if count == 1 else UNPLACED for before, count in zip(predecessors, successor_counts, strict=True)]
    longest_chains = sorted(chains(links), key=len, reverse=True)[:machines]
    placed_jobs = {job for chain in longest_chains for job in chain}
    return [before if job in placed_jobs else UNPLACED for job, before in enumerate(links, start=1)]
