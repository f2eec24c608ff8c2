"""What the cross-checks need to know about the equations of the makespan networks.

A cross-check compares two independent implementations of a network; see docs/reference/checks.md.
"""

from dataclasses import replace
from math import inf

import numpy as np
from scipy.special import expit

from hopsched.networks.array import gradient, rounding
from hopsched.networks.penalty.checks.model import CheckModel
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.state import State


class ArrayCheckModel(CheckModel[ArrayNetwork]):
    """The `CheckModel` of a network with a neuron for each job on each machine, and one for the makespan."""

    gradient_difference = staticmethod(gradient.gradient_difference)
    real_state = staticmethod(rounding.real_state)
    within_formats = staticmethod(rounding.within_formats)
    step_bound = staticmethod(rounding.step_bound)

    def undecided(self, network: ArrayNetwork, state: State, random: np.random.Generator) -> State:
        """The makespan is put below the mean load, so that the machines are overloaded."""
        neurons = random.uniform(-2, 2, state.neurons.shape) - np.log(network.machines)
        mean_load = float((expit(neurons) @ network.durations).mean())
        return state._replace(neurons=neurons, makespan=0.9 * mean_load + 0.01)

    def with_step_length(self, network: ArrayNetwork, length: float) -> ArrayNetwork:
        """The makespan neuron's rate multiplies a gain, and is left alone because the gains are scaled."""
        makespan = network.makespan._replace(leak=network.makespan.leak * length)
        return replace(network, tie_break=network.tie_break * length, makespan=makespan, state_limit=inf)
