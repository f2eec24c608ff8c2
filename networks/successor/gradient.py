"""The successor network's float kernel against its energy, in one state."""

from dataclasses import replace

import numpy as np

from hopsched.networks.checks import Difference
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.trace import without_controller
from hopsched.solvers.successor.energy import energy, outputs_of, real_neuron_steps
from hopsched.solvers.successor.float_kernel import FloatRun
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import State, neuron_name, real_name

_NUDGE = 1e-6
_NO_CLAMP = 1e100


def compare_successor(network: SuccessorNetwork, step: int, state: State, chosen: list[int]) -> Difference | None:
    """`chosen` counts the fitted neurons. As many real-valued ones are probed."""
    free = replace(without_controller(network), state_limit=_NO_CLAMP)
    (run := FloatRun(free, state)).advance(1)
    outputs, after = outputs_of(network, state), run.state
    applied = (1 - network.leak) * state.neurons - state.feedback * (outputs - network.feedback_bias) - after.neurons
    # The energy is piecewise quadratic in each: the differences err only by rounding, and at a rectifier's corner.
    size = abs(energy(network, outputs, state.reals, state.gains)) + state.gains.sum() + 1
    allowed = float(1e-14 * size / _NUDGE + state.gains.sum() * _NUDGE)

    def slope(values: Floats, at: tuple[int, int]) -> float:
        middle, levels = values[at], []
        for side in (_NUDGE, -_NUDGE):
            values[at] = middle + side
            levels.append(energy(network, outputs, state.reals, state.gains))
        values[at] = middle
        return (levels[0] - levels[1]) / (2 * _NUDGE)

    for at in map(tuple, np.argwhere(network.neuron_mask)[chosen]):
        if not abs((expected := slope(outputs, at)) - applied[at]) <= allowed:
            return Difference(step, f"gradient at {neuron_name(*at)}", expected, float(applied[at]), allowed)
    limits, slopes = free.real_limits, np.zeros_like(state.reals)
    jobs = np.unique(np.mod([0, *chosen], network.jobs + 1))
    for at in np.ndindex(slopes.shape):
        slopes[at] = slope(state.reals, (at[0], at[1])) if at[1] in jobs else 0
    moved = (state.reals + real_neuron_steps(network, state, slopes)).clip(*limits)
    margins = (
        np.abs(real_neuron_steps(network, state, slopes + allowed) - real_neuron_steps(network, state, slopes)) + 1e-14
    )
    for row, job in np.argwhere(~(np.abs(moved - after.reals) <= margins)):
        if job in jobs:
            values = (float(one[row, job]) for one in (moved, after.reals, margins))
            return Difference(step, f"{real_name(row, job)} after a step", *values)
    return None
