"""What `rounding.py` needs of the makespan networks: their integer state as reals, and a bound on a step's error."""

from dataclasses import replace

import numpy as np
from scipy.special import expit

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.array.fixed_kernel import FixedState
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.state import State


def real(state: FixedState, widths: Widths) -> State:
    bit = 2.0**-widths.fraction
    return State(state.neurons * bit, state.makespan * bit, state.feedback * bit, state.gains * bit)


def within_formats(network: ArrayNetwork, widths: Widths) -> ArrayNetwork:
    """Parameters too large for their formats have had a warning. They are no rounding error."""
    top_gain, neuron = 2.0**widths.gain_integer, network.makespan
    neuron = neuron._replace(rate=min(neuron.rate, 1), feedback_bias=min(neuron.feedback_bias, top_gain))
    return replace(network, state_limit=min(network.state_limit, 2.0**widths.state_integer), makespan=neuron)


def step_bound(network: ArrayNetwork, widths: Widths, state: State, outputs: Floats) -> tuple[Floats, bool]:
    """The most that rounding can move each number of the next state, in the order of `flat`.

    Each line bounds one quantity: the errors of its operands carried through, and half a bit for each
    product that is rounded. A parameter is off by at most a bit, and a duration or weight by 1.5 of its own.
    Also returned is whether the sum of overloads is too near its tolerance to call.
    """
    bit, half, share = 2.0**-widths.fraction, 2.0 ** -(widths.fraction + 1), 1.5 * 2.0**-widths.duration
    push, overload_gain, assignment, binary, exclusion, count = state.gains
    durations, weights = network.durations, network.weights
    feedback, makespan = state.feedback, max(state.makespan, 0)
    exact = expit(state.neurons)
    overloads = np.maximum(exact @ durations - makespan, 0)

    in_output = np.abs(outputs - exact)
    in_overload = in_output @ durations + share * outputs.sum(axis=1) + half * np.count_nonzero(outputs, axis=1)
    in_pull, in_binary, in_exclusion = (gain * share + half for gain in (overload_gain, binary, exclusion))
    in_pressure = np.outer(in_overload, overload_gain * durations + in_pull) + (in_pull * overloads)[:, None] + half
    own = np.abs(weights * (2 * binary + exclusion) - feedback)
    in_own = own * in_output + (2 * in_binary + in_exclusion) * outputs + half
    in_column = (assignment + exclusion * weights) * in_output.sum(axis=0) + in_exclusion * outputs.sum(axis=0) + half
    in_shared = count * in_output.sum() + feedback * bit + 2 * half
    in_constants = bit * (np.abs(state.neurons) + np.arange(network.machines)[:, None] + 1) + half
    neurons = in_pressure + in_own + in_column + in_binary + in_shared + in_constants

    neuron, in_force = network.makespan, overload_gain * in_overload.sum() + half
    in_makespan = (neuron.rate + bit) * in_force + bit * abs(overload_gain * overloads.sum() - push)
    in_makespan += (feedback * bit + half) * (makespan + neuron.feedback_bias + bit)
    in_makespan += neuron.feedback_share * feedback * bit
    in_makespan += bit * abs(state.makespan) + 3 * half
    allowed = np.concatenate([neurons.ravel(), [in_makespan, feedback * bit + half], bit * (state.gains + 1)])
    return allowed, bool(abs(overloads.sum() - network.overload_tolerance) <= in_overload.sum() + bit)
