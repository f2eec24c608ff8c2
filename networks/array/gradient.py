"""The neuron array's part of the gradient check: its float kernel against its energy function, in one state.

`networks/penalty/checks/gradient.py` runs the check.
"""

from dataclasses import replace
from math import inf

import numpy as np
from scipy.special import expit

from hopsched.networks.checks import Difference
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.trace import without_controller
from hopsched.solvers.array.energy import energy
from hopsched.solvers.array.float_kernel import FloatRun
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.state import State, Term, neuron_name

_DELTA = 1e-5  # the step to either side in a central difference
_RELATIVE_ROUNDING = 1e-14  # a bound on the relative error of a floating-point sum


def gradient_difference(network: ArrayNetwork, step: int, state: State, chosen: list[int]) -> Difference | None:
    """Compare the gradient that the kernel applies with central differences of the energy.

    The makespan neuron is always compared. `chosen` has the flat indices of the sigmoid neurons to compare.
    """
    run = FloatRun(replace(without_controller(network), state_limit=inf), state)
    run.advance(1)
    after = run.state
    outputs = expit(state.neurons)
    allowed = _central_difference_error(network, state, outputs)

    applied = _applied_to_neurons(network, state, outputs, after)
    for position in chosen:
        index = divmod(position, network.jobs)
        slope = _slope_by_output(network, state, outputs, index)
        if not abs(slope - applied[index]) <= allowed:  # NaN fails too
            what = f"gradient at {neuron_name(*index)}"
            return Difference(step, what, expected=slope, found=float(applied[index]), allowed=allowed)

    # Recovering this gradient divides by the neuron's rate, which magnifies the rounding of its state.
    allowed += _RELATIVE_ROUNDING * (state.makespan + 1) / network.makespan.rate
    slope = _slope_by_makespan(network, state, outputs)
    found = _applied_to_makespan(network, state, after)
    if not abs(slope - found) <= allowed:
        return Difference(step, "gradient at the makespan neuron", expected=slope, found=found, allowed=allowed)
    return None


def _central_difference_error(network: ArrayNetwork, state: State, outputs: Floats) -> float:
    """Bound the error of a central difference. The energy is piecewise quadratic, so it has only two sources."""
    magnitude = abs(energy(network, outputs, state.makespan, state.gains)) + state.gains.sum() + 1
    from_rounding = _RELATIVE_ROUNDING * magnitude / _DELTA
    from_rectifier_corner = state.gains[Term.OVERLOAD] * _DELTA
    return float(from_rounding + from_rectifier_corner)


def _applied_to_neurons(network: ArrayNetwork, before: State, outputs: Floats, after: State) -> Floats:
    """Recover dE/dv from a step: it is the change that the leak and the self-feedback do not explain."""
    without_gradient = (1 - network.leak) * before.neurons - before.feedback * (outputs - network.feedback_bias)
    return without_gradient - after.neurons


def _applied_to_makespan(network: ArrayNetwork, before: State, after: State) -> float:
    """Recover dE/dC, the gradient at the makespan neuron, from a step."""
    neuron = network.makespan
    descent = (1 - neuron.leak) * before.makespan - after.makespan
    descent -= neuron.feedback_share * before.feedback * (before.makespan - neuron.feedback_bias)
    return descent / neuron.rate


def _slope_by_output(network: ArrayNetwork, state: State, outputs: Floats, index: tuple[int, int]) -> float:
    change = np.zeros_like(outputs)
    change[index] = _DELTA
    above = energy(network, outputs + change, state.makespan, state.gains)
    below = energy(network, outputs - change, state.makespan, state.gains)
    return (above - below) / (2 * _DELTA)


def _slope_by_makespan(network: ArrayNetwork, state: State, outputs: Floats) -> float:
    above = energy(network, outputs, state.makespan + _DELTA, state.gains)
    below = energy(network, outputs, state.makespan - _DELTA, state.gains)
    return (above - below) / (2 * _DELTA)
