"""The neuron array's part of the rounding check: a bound on the error of one fixed-point step.

The bound follows the arithmetic of `solvers/array/fixed_kernel.py`, with these rules. LSB is the least significant bit.

- The errors of a product's operands are carried through it, and rounding the product adds half an LSB.
- Sums are exact.
- A quantised parameter is off by at most one LSB, and a duration or a weight by 1.5 LSBs of its own format.

`networks/penalty/checks/rounding.py` runs the check.
"""

from dataclasses import replace

import numpy as np
from scipy.special import expit

from hopsched.networks.penalty.checks.model import StepBound
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.array.fixed_kernel import FixedState
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.state import State, Term


def real_state(state: FixedState, widths: Widths) -> State:
    """Convert a state of the fixed-point kernel into one of the float kernel."""
    lsb = 2.0**-widths.fraction
    return State(
        neurons=state.neurons * lsb,
        makespan=state.makespan * lsb,
        feedback=state.feedback * lsb,
        gains=state.gains * lsb,
    )


def within_formats(network: ArrayNetwork, widths: Widths) -> ArrayNetwork:
    """Clamp the parameters that are too large for their formats, so that they do not count as rounding errors."""
    makespan = network.makespan._replace(
        rate=min(network.makespan.rate, 1),
        feedback_bias=min(network.makespan.feedback_bias, 2.0**widths.gain_integer),
    )
    return replace(network, state_limit=min(network.state_limit, 2.0**widths.state_integer), makespan=makespan)


def step_bound(network: ArrayNetwork, widths: Widths, state: State, outputs: Floats) -> StepBound:
    """Bound the error of the fixed-point step from `state`, in which that kernel's neurons have these `outputs`."""
    errors = _StepErrors(network, widths, state, outputs)
    allowed = np.concatenate([errors.neurons().ravel(), [errors.makespan(), errors.feedback()], errors.gains()])
    return StepBound(allowed, constraint_in_doubt=errors.overload_in_doubt())


class _StepErrors:
    """Upper bounds on how far each quantity of one fixed-point step is from the float kernel's."""

    def __init__(self, network: ArrayNetwork, widths: Widths, state: State, outputs: Floats) -> None:
        self._network = network
        self._state = state
        self._outputs = outputs
        self._lsb = 2.0**-widths.fraction
        self._half_lsb = self._lsb / 2
        self._duration_error = 1.5 * 2.0**-widths.duration  # a weight has the same format

        exact_outputs = expit(state.neurons)
        self._makespan = max(state.makespan, 0)
        self._overloads = np.maximum(exact_outputs @ network.durations - self._makespan, 0)
        self._output_error = np.abs(outputs - exact_outputs)

        # A machine's load is a sum of outputs times durations. A product with an output of zero is exact.
        from_outputs = self._output_error @ network.durations
        from_durations = self._duration_error * outputs.sum(axis=1)
        from_products = self._half_lsb * np.count_nonzero(outputs, axis=1)
        self._overload_error = from_outputs + from_durations + from_products

    def neurons(self) -> Floats:
        """The error of each sigmoid neuron's next state: the sum of the errors of the terms that drive it."""
        binary_bias = self._per_job_gain(Term.BINARY)
        return (
            self._overload_term()
            + self._self_term()
            + self._column_term()
            + binary_bias
            + self._common_bias()
            + self._parameter_terms()
        )

    def makespan(self) -> float:
        """The error of the makespan neuron's next state."""
        lsb = self._lsb
        state = self._state
        neuron = self._network.makespan
        overload_gain = state.gains[Term.OVERLOAD]

        force = overload_gain * self._overloads.sum() - state.gains[Term.MAKESPAN]
        force_error = overload_gain * self._overload_error.sum() + self._half_lsb
        descent = (neuron.rate + lsb) * force_error + lsb * abs(force)

        # The self-feedback is (feedback_share * z) * (C - feedback_bias), and both factors are inexact.
        feedback_gain = (state.feedback * lsb + self._half_lsb) * (self._makespan + neuron.feedback_bias + lsb)
        feedback_bias = neuron.feedback_share * state.feedback * lsb

        leak = lsb * abs(state.makespan)
        products = 3 * self._half_lsb  # the descent, the self-feedback and the leak are each rounded
        return descent + feedback_gain + feedback_bias + (leak + products)

    def feedback(self) -> float:
        """The error of the next self-feedback, which loses a quantised fraction of itself."""
        return self._state.feedback * self._lsb + self._half_lsb

    def gains(self) -> Floats:
        """The error of each next gain, which the controller may multiply by a quantised factor or replace."""
        return self._lsb * (self._state.gains + 1)

    def overload_in_doubt(self) -> bool:
        """Whether rounding could put the sum of the overloads on the other side of the controller's tolerance."""
        distance = abs(self._overloads.sum() - self._network.overload_tolerance)
        return bool(distance <= self._overload_error.sum() + self._lsb)

    def _per_job_gain(self, term: Term) -> float:
        """The error of a term's gain times a job's duration or weight."""
        return self._state.gains[term] * self._duration_error + self._half_lsb

    def _overload_term(self) -> Floats:
        """The error of (overload gain * the job's duration) * the machine's overload."""
        gain = self._state.gains[Term.OVERLOAD] * self._network.durations
        gain_error = self._per_job_gain(Term.OVERLOAD)
        from_overload = np.outer(self._overload_error, gain + gain_error)
        from_gain = (gain_error * self._overloads)[:, None]
        return from_overload + from_gain + self._half_lsb

    def _self_term(self) -> Floats:
        """The error of a neuron's gain on itself times its own output."""
        gains = self._state.gains
        gain = self._network.weights * (2 * gains[Term.BINARY] + gains[Term.EXCLUSION]) - self._state.feedback
        gain_error = 2 * self._per_job_gain(Term.BINARY) + self._per_job_gain(Term.EXCLUSION)
        return np.abs(gain) * self._output_error + gain_error * self._outputs + self._half_lsb

    def _column_term(self) -> Floats:
        """The error of the assignment and exclusion gains times the sum of a job's outputs."""
        gains = self._state.gains
        gain = gains[Term.ASSIGNMENT] + gains[Term.EXCLUSION] * self._network.weights
        from_outputs = gain * self._output_error.sum(axis=0)
        from_gain = self._per_job_gain(Term.EXCLUSION) * self._outputs.sum(axis=0)
        return from_outputs + from_gain + self._half_lsb

    def _common_bias(self) -> float:
        """The error of the two products that all neurons share: the count term and the self-feedback's bias."""
        count_term = self._state.gains[Term.COUNT] * self._output_error.sum()
        feedback_bias = self._state.feedback * self._lsb
        return count_term + feedback_bias + 2 * self._half_lsb

    def _parameter_terms(self) -> Floats:
        """The error of the leak times the state, of the tie-break times the machine's index, and of the clamp."""
        machine_indices = np.arange(self._network.machines)[:, None]
        return self._lsb * (np.abs(self._state.neurons) + machine_indices + 1) + self._half_lsb
