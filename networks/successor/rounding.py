"""The successor network's part of the rounding check: a bound on the error of one fixed-point step.

The bound follows the arithmetic of `solvers/successor/fixed_kernel.py`, and uses its terms. A link is a neuron. Its
*ready time* is its predecessor's completion time plus the setup, its *wait* is that times its output, and its
*pressure* is its job's weight, or without multipliers the violation of its timing constraint.

These are the rules. LSB is the least significant bit.

- The errors of a product's operands are carried through it, and rounding the product adds half an LSB.
- Sums are exact.
- A time, a weight or a quantised parameter is off by at most one LSB.

`networks/penalty/checks/rounding.py` runs the check.
"""

from dataclasses import replace

import numpy as np

from hopsched.networks.penalty.checks.model import StepBound
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.successor.energy import outputs_of
from hopsched.solvers.successor.fixed_kernel import FixedState
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.quantise import RATE_FRACTION, fine_bits, gain_scales
from hopsched.solvers.successor.state import ROW_PRICE, TIME, WEIGHT, State, Term

_RATE_LSB = 2.0**-RATE_FRACTION  # the time neurons' rate has a fixed-point format of its own


def real_state(state: FixedState, widths: Widths) -> State:
    """Convert a state of the fixed-point kernel into one of the float kernel."""
    lsb = 2.0**-widths.fraction
    reals = state.reals * lsb
    reals[:ROW_PRICE] /= 1 << fine_bits(widths)  # the times and the weights have extra fraction bits
    return State(
        neurons=state.neurons * lsb,
        reals=reals,
        feedback=state.feedback * lsb,
        gains=state.gains * lsb * gain_scales(),
    )


def within_formats(network: SuccessorNetwork, widths: Widths) -> SuccessorNetwork:
    """Clamp the state limit to its format, so that a limit that does not fit does not count as a rounding error."""
    return replace(network, state_limit=min(network.state_limit, 2.0**widths.state_integer))


def step_bound(network: SuccessorNetwork, widths: Widths, state: State, outputs: Floats) -> StepBound:
    """Bound the error of the fixed-point step from `state`, in which that kernel's neurons have these `outputs`."""
    errors = _StepErrors(network, widths, state, outputs)
    times = weights = errors.times_and_weights()
    parts = [errors.neurons().ravel(), times, weights, errors.prices().ravel(), errors.feedback(), errors.gains()]
    return StepBound(np.concatenate(parts), constraint_in_doubt=errors.timing_in_doubt())


class _StepErrors:
    """Upper bounds on how far each quantity of one fixed-point step is from the float kernel's."""

    def __init__(self, network: SuccessorNetwork, widths: Widths, state: State, outputs: Floats) -> None:
        self._network = network
        self._state = state
        self._outputs = outputs
        self._lsb = lsb = 2.0**-widths.fraction
        self._exact_outputs = outputs_of(network, state)
        self._output_error = np.abs(outputs - self._exact_outputs)
        self._row_sum_error = self._output_error.sum(axis=1)
        self._column_sum_error = self._output_error.sum(axis=0)
        self._product_error = lsb / 2 * (outputs > 0)  # a product with an output is exact if that output is zero

        times = state.reals[TIME]
        self._ready = network.setups + times[:, None]
        self._ready_error = 2 * lsb  # a setup plus a time
        self._wait_error = self._output_error * self._ready + self._ready_error * outputs + self._product_error

        leads_to_job = network.neuron_mask * (np.arange(len(times)) > 0)  # only these links have a pressure
        if network.multipliers:
            self._pressure_gain = state.gains[Term.OBJECTIVE]
            self._pressure = state.reals[WEIGHT] * leads_to_job
            self._pressure_error = lsb * leads_to_job
        else:
            violations = network.durations + self._exact_outputs * self._ready - times
            violation_error = self._wait_error + 2 * lsb  # the duration and the time add one LSB each
            self._pressure_gain = state.gains[Term.TIMING]
            self._pressure = np.maximum(violations, 0) * leads_to_job
            self._pressure_error = violation_error * leads_to_job

    def neurons(self) -> Floats:
        """The error of each sigmoid neuron's next state: the sum of the errors of the terms that drive it."""
        state = self._state
        self_term = abs(2 * state.gains[Term.BINARY] - state.feedback) * self._output_error
        # The leak and the self-feedback's bias are quantised. Four more LSBs cover the roundings and the clamp.
        parameter_terms = self._lsb * (np.abs(state.neurons) + state.feedback + 4)
        return self._timing_term() + self._sum_terms() + self_term + parameter_terms

    def times_and_weights(self) -> Floats:
        """One bound per job, for both its next completion time and its next weight. Each moves by step size * flow."""
        lsb = self._lsb
        state = self._state
        timing_gain = 1 if self._network.multipliers else state.gains[Term.TIMING]
        step_size = self._network.times.rate * timing_gain
        step_size_error = lsb + _RATE_LSB * timing_gain

        from_flows = (step_size + step_size_error) * self._flow_error()
        from_step_size = step_size_error * self._flow_magnitude()
        objective_term = _RATE_LSB * state.gains[Term.OBJECTIVE]
        parameter_terms = lsb * (4 * state.feedback + 6)  # the self-feedback, the leak and the roundings
        return from_flows + from_step_size + objective_term + parameter_terms

    def prices(self) -> Floats:
        """The error of the next row prices and column prices. Each moves by a rate times the residual of its sum."""
        network = self._network
        sum_errors = np.array([self._row_sum_error, self._column_sum_error])
        # No sum's target is larger than the number of machines.
        max_residuals = np.array([self._outputs.sum(axis=1), self._outputs.sum(axis=0)]) + network.machines
        from_sums = max(network.price_rate, network.start_price_rate) * sum_errors
        return from_sums + self._lsb * (max_residuals + 2)  # the rate, then the rounding and the clamp

    def feedback(self) -> Floats:
        """The error of the next self-feedback, which loses a quantised fraction of itself, as a vector of one."""
        return np.array([self._lsb * (self._state.feedback + 1)])

    def gains(self) -> Floats:
        """The error of each next gain, which the controller may multiply by a quantised factor or replace."""
        return self._lsb * (self._state.gains + gain_scales())

    def timing_in_doubt(self) -> bool:
        """Whether rounding could put the largest timing violation on the other side of the controller's tolerance."""
        if self._network.multipliers:
            return False  # the controller does not watch the timing constraints
        distance = abs(self._pressure.max() - self._network.timing_tolerance)
        return bool(distance <= self._pressure_error.max() + self._lsb)

    def _timing_term(self) -> Floats:
        """The error of a link's force, which is a gain times its pressure, times its ready time."""
        gain = self._pressure_gain
        force_error = gain * self._pressure_error + 2 * self._lsb
        from_force = force_error * (self._ready + self._ready_error)
        from_ready_time = self._ready_error * gain * self._pressure
        return from_force + from_ready_time

    def _sum_terms(self) -> Floats:
        """The error of the penalties on a link's row sum and column sum. Row 0 has a gain of its own."""
        gains = self._state.gains
        row_gains = np.append(gains[Term.STARTS], np.full(self._network.jobs, gains[Term.ROWS]))
        return (row_gains * self._row_sum_error)[:, None] + gains[Term.COLUMNS] * self._column_sum_error

    def _flow_magnitude(self) -> Floats:
        """An upper bound on what drives a job's time or weight: both its flows, plus two values of at most 1."""
        outgoing = self._exact_outputs * self._pressure
        incoming = self._exact_outputs * self._ready if self._network.multipliers else self._pressure
        return outgoing.sum(axis=1) + incoming.sum(axis=0) + 2

    def _flow_error(self) -> Floats:
        """The error of what drives a job's time or weight: that of both its flows, and of two quantised values."""
        outgoing = self._output_error * self._pressure + self._outputs * self._pressure_error + self._product_error
        incoming = self._wait_error if self._network.multipliers else self._pressure_error
        return outgoing.sum(axis=1) + (incoming.sum(axis=0) + 2 * self._lsb)
