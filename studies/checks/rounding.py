"""The fixed-point kernel against the float kernel, a step at a time, within a bound derived from the widths."""

from dataclasses import replace
from typing import Any

import numpy as np
from scipy.special import expit

from hopsched.solvers.array.fixed_kernel import FixedState
from hopsched.solvers.array.network import Floats, Network, State
from hopsched.solvers.array.penalties import TERMS
from hopsched.solvers.array.widths import Widths
from hopsched.solvers.families import PenaltyNetwork, family_of
from hopsched.solvers.successor.network import Successor
from hopsched.studies.checks import successor_rounding
from hopsched.studies.checks.verdict import Difference, Verdict, first_difference, quantity_name


def sigmoid_bound(widths: Widths) -> float:
    """In output bits: 0.77 for the chord, 0.5 for the table, 0.5 for rounding, 0.25 for dropped state bits."""
    return 2.1 * 2.0**-widths.output


def check_rounding(network: PenaltyNetwork, widths: Widths, seed: int) -> Verdict:
    """A step in which a line or the makespan saturates has no bound, and is left out and counted."""
    name = "fixed point = float, each step"
    family = family_of(network)
    own: Any = successor_rounding.MODEL if isinstance(network, Successor) else (_real, _within_formats, step_bound)
    (real, within_formats, bound), fixed = own, family.fixed_run(family.quantise(network, widths), widths, seed)
    after, left_out, in_step = fixed.state, 0, True
    run = family.float_run(within_formats(network, widths), real(after, widths))
    largest = real(after._replace(gains=np.full(TERMS, widths.largest_gain)), widths).gains
    cut = 0
    for step in range(1, network.steps + 1):
        state, outputs, was_cut = real(after, widths), after.outputs * 2.0**-widths.output, cut
        run.state = state
        run.advance(1)
        fixed.advance(1)
        after, expected = fixed.state, run.state
        expected.gains.clip(max=largest, out=expected.gains)
        cut = sum(count for site, count in fixed.saturations.items() if site not in ("state", "gain"))
        allowed, overload_doubt = bound(network, widths, state, outputs)
        if step % network.interval == 0 and (cut > was_cut or overload_doubt or _in_doubt(network, expected, allowed)):
            # The two controllers may rightly differ here. If a stage can end early, they then stay apart.
            allowed[-TERMS:], in_step = np.inf, in_step and not any(stage.until for stage in network.stages)
        if not in_step:
            allowed[-TERMS:] = np.inf
        left_out += cut > was_cut
        difference = _sigmoid_difference(step - 1, state, outputs, widths)
        if not difference and cut == was_cut:
            difference = first_difference(step, expected, real(after, widths), allowed)
        if difference:
            return Verdict(name, network.name, f"a {network.steps}-step run", difference)
    saturated = f", but for {left_out} in which a line saturated" if left_out else ""
    detail = f"every step of a {network.steps}-step run{saturated}"
    return Verdict(name, network.name, detail, skipped=left_out == network.steps)


def _real(state: FixedState, widths: Widths) -> State:
    bit = 2.0**-widths.fraction
    return State(state.neurons * bit, state.makespan * bit, state.feedback * bit, state.gains * bit)


def _within_formats(network: Network, widths: Widths) -> Network:
    """Parameters too large for their formats have had a warning. They are no rounding error."""
    top_gain, neuron = 2.0**widths.gain_integer, network.makespan
    neuron = neuron._replace(rate=min(neuron.rate, 1), feedback_bias=min(neuron.feedback_bias, top_gain))
    return replace(network, state_limit=min(network.state_limit, 2.0**widths.state_integer), makespan=neuron)


def _sigmoid_difference(step: int, state: State, outputs: Floats, widths: Widths) -> Difference | None:
    exact = expit(state.neurons)
    for at in np.flatnonzero(np.abs(outputs - exact) > sigmoid_bound(widths)):
        values = float(exact.flat[at]), float(outputs.flat[at]), sigmoid_bound(widths)
        return Difference(step, quantity_name(int(at), state).replace("state", "output", 1), *values)
    return None


def _in_doubt(network: PenaltyNetwork, state: State, allowed: Floats) -> bool:
    """Whether rounding could put a state on the other side of one of the controller's thresholds."""
    size, doubt = np.abs(state.neurons).ravel(), allowed[: state.neurons.size]
    return bool(((size <= doubt) | (np.abs(size - network.margin) <= doubt)).any())


def step_bound(network: Network, widths: Widths, state: State, outputs: Floats) -> tuple[Floats, bool]:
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
