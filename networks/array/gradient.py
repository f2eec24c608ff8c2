"""The makespan networks' float kernel against their energy, in one state."""

from dataclasses import replace
from math import inf

import numpy as np
from scipy.special import expit

from hopsched.networks.checks import Difference
from hopsched.solvers.annealing.trace import without_controller
from hopsched.solvers.array.energy import energy
from hopsched.solvers.array.float_kernel import FloatRun
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.state import State, Term, neuron_name

_NUDGE = 1e-5


def compare_array(network: ArrayNetwork, step: int, state: State, chosen: list[int]) -> Difference | None:
    run = FloatRun(replace(without_controller(network), state_limit=inf), state)
    run.advance(1)
    outputs, after, neuron = expit(state.neurons), run.state, network.makespan
    applied = (1 - network.leak) * state.neurons - state.feedback * (outputs - network.feedback_bias)
    applied -= after.neurons
    on_makespan = (1 - neuron.leak) * state.makespan - after.makespan
    on_makespan -= neuron.feedback_share * state.feedback * (state.makespan - neuron.feedback_bias)

    # The energy is piecewise quadratic: the differences err only by rounding, and at a rectifier's corner.
    size = abs(energy(network, outputs, state.makespan, state.gains)) + state.gains.sum() + 1
    allowed = float(1e-14 * size / _NUDGE + state.gains[Term.OVERLOAD] * _NUDGE)
    for position in chosen:
        at, nudge = divmod(position, network.jobs), np.zeros_like(outputs)
        nudge[at] = _NUDGE
        up, down = (energy(network, outputs + side * nudge, state.makespan, state.gains) for side in (1, -1))
        slope = (up - down) / (2 * _NUDGE)
        if not abs(slope - applied[at]) <= allowed:
            return Difference(step, f"gradient at {neuron_name(*at)}", slope, float(applied[at]), allowed)
    up, down = (energy(network, outputs, state.makespan + side * _NUDGE, state.gains) for side in (1, -1))
    slope, allowed = (up - down) / (2 * _NUDGE), allowed + 1e-14 * (state.makespan + 1) / neuron.rate
    if not abs(slope - on_makespan / neuron.rate) <= allowed:
        return Difference(step, "gradient at the makespan neuron", slope, on_makespan / neuron.rate, allowed)
    return None
