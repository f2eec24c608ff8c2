"""States to compare the models from."""

from typing import Any

import numpy as np
from scipy.special import expit

from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.trace import trace
from hopsched.solvers.successor.network import SuccessorNetwork


def undecided_states(network: PenaltyNetwork, seed: int, count: int) -> list[tuple[int, Any]]:
    """Steps of a real run with their gains and self-feedback, but with every neuron on the sigmoid's slope.

    A saturated neuron would hide an error in any term that acts through its output. The makespan is put
    under the mean load, so that the rectifiers conduct.
    """
    history, random = trace(network, seed, count), np.random.default_rng(seed)
    probes = []
    for step, state in zip(history.steps, history.states, strict=True):
        if isinstance(network, SuccessorNetwork):
            probes.append((step, _undecided_successor(network, state, random)))
            continue
        neurons = random.uniform(-2, 2, state.neurons.shape) - np.log(network.machines)
        mean_load = float((expit(neurons) @ network.durations).mean())
        probes.append((step, state._replace(neurons=neurons, makespan=0.9 * mean_load + 0.01)))
    return probes


def _undecided_successor(network: SuccessorNetwork, state: Any, random: np.random.Generator) -> Any:
    """Row 0 is near the number of machines, and the times are short enough for some links to breach them."""
    neurons = random.uniform(-2, 2, state.neurons.shape) - np.log(network.jobs) / 2
    neurons[0] += np.log(network.machines)
    np.fill_diagonal(neurons, -network.state_limit)
    reals = random.uniform(0.1, 0.4, state.reals.shape) * (network.real_limits[1] > 0)
    return state._replace(neurons=neurons, reals=reals)
