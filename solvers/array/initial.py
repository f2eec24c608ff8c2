"""The neuron array's initial state, which is the same on every back end for the same seed.

The array has a neuron per machine and job, which is on if the job runs there. `network.py` gives the equations.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from hopsched.solvers.annealing.noise import seeded_float_states
from hopsched.solvers.annealing.plan import START
from hopsched.solvers.array.state import State

if TYPE_CHECKING:
    from hopsched.solvers.array.network import ArrayNetwork


def initial_state(network: ArrayNetwork, seed: int) -> State:
    """The floating-point state before the first step."""
    shape = (network.machines, network.jobs)
    return State(
        neurons=seeded_float_states(network.initial, network.state_limit, seed, shape),
        makespan=network.makespan.start,
        feedback=network.feedback,
        gains=network.table[0, START],
    )
