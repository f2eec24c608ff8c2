"""What the cross-checks need to know about the equations of the networks for setups.

A cross-check compares two independent implementations of a network; see docs/reference/checks.md.
"""

from dataclasses import replace

import numpy as np

from hopsched.networks.penalty.checks.model import CheckModel
from hopsched.networks.successor import gradient, rounding
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import ROW_PRICE, State


class SuccessorCheckModel(CheckModel[SuccessorNetwork]):
    """The `CheckModel` of a successor matrix, with its completion times and any Lagrange multipliers."""

    gradient_difference = staticmethod(gradient.gradient_difference)
    real_state = staticmethod(rounding.real_state)
    within_formats = staticmethod(rounding.within_formats)
    step_bound = staticmethod(rounding.step_bound)

    def undecided(self, network: SuccessorNetwork, state: State, random: np.random.Generator) -> State:
        """Row 0 sums to about the number of machines, and the times are short enough for some links to violate them."""
        neurons = random.uniform(-2, 2, state.neurons.shape) - np.log(network.jobs) / 2
        neurons[0] += np.log(network.machines)
        np.fill_diagonal(neurons, -network.state_limit)
        _, upper_limits = network.real_limits
        reals = random.uniform(0.1, 0.4, state.reals.shape) * (upper_limits > 0)
        return state._replace(neurons=neurons, reals=reals)

    def with_step_length(self, network: SuccessorNetwork, length: float) -> SuccessorNetwork:
        """A rate that multiplies a gain is left alone, because the gains are scaled."""
        times = network.times._replace(leak=network.times.leak * length)
        if not network.multipliers:
            return replace(network, times=times)
        # A price acts with no gain, so it is held scaled by the step's length, and its rate takes that factor twice.
        return replace(
            network,
            times=times._replace(rate=times.rate * length),
            price_rate=network.price_rate * length**2,
            start_price_rate=network.start_price_rate * length**2,
        )

    def with_drives(self, state: State, factor: float) -> State:
        reals = np.vstack([state.reals[:ROW_PRICE], state.reals[ROW_PRICE:] * factor])
        return super().with_drives(state._replace(reals=reals), factor)

    def descends(self, network: SuccessorNetwork) -> bool:
        """With Lagrange multipliers the network seeks a saddle point, so nothing falls all the time."""
        return not network.multipliers
