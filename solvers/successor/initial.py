"""The successor network's initial state, which is the same on every back end for the same seed.

Neuron (i, j) is on if job j directly follows job i. `network.py` gives the equations.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hopsched.solvers.annealing.noise import seeded_float_states
from hopsched.solvers.annealing.plan import START
from hopsched.solvers.successor.state import REALS, State

if TYPE_CHECKING:
    from hopsched.solvers.successor.network import SuccessorNetwork


def initial_state(network: SuccessorNetwork, seed: int) -> State:
    """The floating-point state before the first step. The diagonal, which has no neurons, is at the lower clamp."""
    size = network.jobs + 1
    # Transposed, because this network draws its noise row by row and favours columns.
    transposed = seeded_float_states(network.initial, network.state_limit, seed, shape=(size, size))
    neurons = np.ascontiguousarray(transposed.T)
    np.fill_diagonal(neurons, -network.state_limit)
    return State(neurons, reals=np.zeros((len(REALS), size)), feedback=network.feedback, gains=network.table[0, START])
