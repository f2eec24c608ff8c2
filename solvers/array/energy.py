"""The energy that the networks descend, written plainly so that the kernels can be checked against it."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.logistic import logistic, negative_entropy
from hopsched.solvers.array.state import State

if TYPE_CHECKING:
    from hopsched.solvers.array.network import ArrayNetwork


def energy_terms(network: ArrayNetwork, outputs: Floats, makespan: float) -> Floats:
    """Each term before its gain, in the order of `Term`."""
    loads = outputs @ network.durations
    columns = outputs.sum(axis=0)
    pairs_on = columns**2 - (outputs**2).sum(axis=0)
    return np.array(
        [
            makespan,
            (np.maximum(loads - makespan, 0) ** 2).sum() / 2,
            ((columns - 1) ** 2).sum() / 2,
            (network.weights * outputs * (1 - outputs)).sum(),
            (network.weights * pairs_on).sum() / 2,
            (outputs.sum() - network.jobs) ** 2 / 2,
        ]
    )


def energy(network: ArrayNetwork, outputs: Floats, makespan: float, gains: Floats) -> float:
    """E, as a function of the outputs v and the makespan C."""
    tie_break = network.tie_break * (np.arange(network.machines) @ outputs.sum(axis=1))
    return float(gains @ energy_terms(network, outputs, makespan) + tie_break)


def lyapunov_function(network: ArrayNetwork, state: State) -> float:
    """E plus what the leaks and the self-feedback store.

    In continuous time this never rises while the gains and the self-feedback are held.
    """
    outputs, makespan, neuron = logistic(state.neurons), max(state.makespan, 0), network.makespan
    stored = network.leak * negative_entropy(outputs)
    stored += state.feedback * ((outputs - network.feedback_bias) ** 2).sum() / 2
    in_makespan = neuron.leak * makespan**2
    in_makespan += neuron.feedback_share * state.feedback * (makespan - neuron.feedback_bias) ** 2
    return float(energy(network, outputs, makespan, state.gains) + stored + in_makespan / (2 * neuron.rate))
