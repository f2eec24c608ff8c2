"""From neuron states to each job's predecessor."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.setups.problem import chains
from hopsched.solvers.outcome import UNPLACED


def count_on(states: NDArray[Any]) -> tuple[list[int], list[int]]:
    """Each job's one predecessor, or `UNPLACED`; and how many neurons of its row are on, counted up to 2."""
    on = states >= 0
    np.fill_diagonal(on, False)
    named = np.where(on.sum(axis=0) == 1, on.argmax(axis=0), UNPLACED)
    return named[1:].tolist(), on.sum(axis=1).clip(max=2)[1:].tolist()


def placed(named: Sequence[int], successors: Sequence[int], machines: int) -> list[int]:
    """A job is placed if it has one predecessor and one successor, and such jobs lead to it from a machine's start.

    So jobs in a cycle are not, nor are the shortest chains where there are more than machines.
    """
    links = [before if count == 1 else UNPLACED for before, count in zip(named, successors, strict=True)]
    kept = {job for chain in sorted(chains(links), key=len, reverse=True)[:machines] for job in chain}
    return [before if job in kept else UNPLACED for job, before in enumerate(links, 1)]


def decode(states: NDArray[Any], machines: int) -> list[int]:
    return placed(*count_on(states), machines)
