"""States to compare the models from."""

import numpy as np
from scipy.special import expit

from hopsched.solvers.array.network import Network, State
from hopsched.solvers.array.trace import trace


def undecided_states(network: Network, seed: int, count: int) -> list[tuple[int, State]]:
    """Steps of a real run with their gains and self-feedback, but with every neuron on the sigmoid's slope.

    A saturated neuron would hide an error in any term that acts through its output. The makespan is put
    under the mean load, so that the rectifiers conduct.
    """
    history, random = trace(network, seed, count), np.random.default_rng(seed)
    probes = []
    for step, state in zip(history.steps, history.states, strict=True):
        neurons = random.uniform(-2, 2, state.neurons.shape) - np.log(network.machines)
        mean_load = float((expit(neurons) @ network.durations).mean())
        probes.append((step, state._replace(neurons=neurons, makespan=0.9 * mean_load + 0.01)))
    return probes
