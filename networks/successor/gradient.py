"""The successor network's part of the gradient check: its float kernel against its energy function, in one state.

`networks/penalty/checks/gradient.py` runs the check.
"""

from dataclasses import replace

import numpy as np

from hopsched.networks.checks import Difference
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.trace import without_controller
from hopsched.solvers.successor.energy import energy, outputs_of, real_neuron_steps
from hopsched.solvers.successor.float_kernel import FloatRun
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import State, neuron_name, real_name

_DELTA = 1e-6  # the step to either side in a central difference
_RELATIVE_ROUNDING = 1e-14  # a bound on the relative error of a floating-point sum
_NO_CLAMP = 1e100


def gradient_difference(network: SuccessorNetwork, step: int, state: State, chosen: list[int]) -> Difference | None:
    """Compare the step that the kernel makes with central differences of the energy.

    `chosen` has the indices of the sigmoid neurons to compare, counted row by row without the diagonal. The real-valued
    neurons of up to as many jobs are compared too.
    """
    probe = _Probe(replace(without_controller(network), state_limit=_NO_CLAMP), step, state)
    jobs = np.unique(np.mod([0, *chosen], network.jobs + 1)).tolist()
    return probe.compare_sigmoid_neurons(chosen) or probe.compare_real_neurons(jobs)


class _Probe:
    """One step of the kernel from a state, and the energy's slopes in that state."""

    def __init__(self, network: SuccessorNetwork, step: int, state: State) -> None:
        self._network = network
        self._step = step
        self._state = state
        self._outputs = outputs_of(network, state)
        run = FloatRun(network, state)
        run.advance(1)
        self._after = run.state

        # The energy is piecewise quadratic in each variable, so a central difference has only two sources of error.
        magnitude = abs(self._energy()) + state.gains.sum() + 1
        from_rounding = _RELATIVE_ROUNDING * magnitude / _DELTA
        from_rectifier_corner = state.gains.sum() * _DELTA
        self._slope_error = float(from_rounding + from_rectifier_corner)

    def compare_sigmoid_neurons(self, chosen: list[int]) -> Difference | None:
        """The applied gradient is the change of a state that the leak and the self-feedback do not explain."""
        network = self._network
        state = self._state
        self_feedback = state.feedback * (self._outputs - network.feedback_bias)
        applied = (1 - network.leak) * state.neurons - self_feedback - self._after.neurons
        for before, job in np.argwhere(network.neuron_mask)[chosen]:
            slope = self._slope(self._outputs, before, job)
            found = float(applied[before, job])
            if not abs(slope - found) <= self._slope_error:  # NaN fails too
                what = f"gradient at {neuron_name(before, job)}"
                return Difference(self._step, what, expected=slope, found=found, allowed=self._slope_error)
        return None

    def compare_real_neurons(self, jobs: list[int]) -> Difference | None:
        """These neurons are clamped, so their next values are compared instead of their gradients."""
        network = self._network
        state = self._state
        slopes = np.zeros_like(state.reals)
        for row in range(len(slopes)):
            for job in jobs:
                slopes[row, job] = self._slope(state.reals, row, job)

        moves = real_neuron_steps(network, state, slopes)
        lowest, highest = network.real_limits
        expected = (state.reals + moves).clip(lowest, highest)
        found = self._after.reals
        move_error = np.abs(real_neuron_steps(network, state, slopes + self._slope_error) - moves)
        allowed = move_error + _RELATIVE_ROUNDING  # the values are of the order of 1

        for row, job in np.argwhere(~(np.abs(expected - found) <= allowed)):
            if job in jobs:
                return Difference(
                    step=self._step,
                    what=f"{real_name(row, job)} after a step",
                    expected=float(expected[row, job]),
                    found=float(found[row, job]),
                    allowed=float(allowed[row, job]),
                )
        return None

    def _energy(self) -> float:
        return energy(self._network, self._outputs, self._state.reals, self._state.gains)

    def _slope(self, variables: Floats, row: int, column: int) -> float:
        """The energy's central difference by one of the outputs or reals, which is changed in place and restored."""
        value = variables[row, column]
        variables[row, column] = value + _DELTA
        above = self._energy()
        variables[row, column] = value - _DELTA
        below = self._energy()
        variables[row, column] = value
        return (above - below) / (2 * _DELTA)
