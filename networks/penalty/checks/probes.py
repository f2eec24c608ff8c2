"""States from which the models of a penalty network are compared.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""

import numpy as np

from hopsched.networks.penalty.checks.model import CheckModel
from hopsched.networks.penalty.entry import N
from hopsched.solvers.annealing.runs import PenaltyState
from hopsched.solvers.annealing.trace import trace


def undecided_states(model: CheckModel[N], network: N, seed: int, count: int) -> list[tuple[int, PenaltyState]]:
    """About `count` steps of a real run, each with a state that has its gains but leaves every neuron undecided.

    A saturated neuron would hide an error in any term that acts through its output.
    """
    history = trace(network, seed, count)
    random = np.random.default_rng(seed)
    samples = zip(history.steps, history.states, strict=True)
    return [(step, model.undecided(network, state, random)) for step, state in samples]
