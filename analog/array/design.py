"""The value of every part, derived from a makespan network's parameters."""

from collections.abc import Callable
from functools import partial
from math import inf

import numpy as np

from hopsched.analog.array.circuit import ArrayCircuit, Offsets, Parts, Scales, fastest_rate, layout_for
from hopsched.analog.circuit import USED_RAIL, node_values, shortest_period
from hopsched.analog.components import Components
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.state import Term

_UNLIMITED_STATES = 2.0**15  # the range given to a network that sets no limit on its states

_Node = Callable[[float], tuple[float, float]]


def design(network: ArrayNetwork, components: Components, clocked: bool) -> ArrayCircuit:
    """Clocked, a period is exactly a step of the network. Free-running, a step is Euler's over a period."""
    period = components.period or shortest_period(fastest_rate(network, network.peak_gains), components, clocked)
    top = USED_RAIL * components.rail
    scales = Scales(
        state=top / (network.state_limit if network.state_limit < inf else _UNLIMITED_STATES),
        output=components.swing,
        load=top / _largest_load(network),
        column=top / network.machines,
        total=top / network.neurons,
    )
    node = partial(node_values, components=components, period=period, clocked=clocked)
    values = _neurons(network, scales, node) | _lone_nodes(network, scales, node)
    values |= _summers(network, components, scales)
    for name, shape in (("capacitance", values["leak"].shape), ("makespan_capacitance", ()), ("decay_capacitance", ())):
        values[name] = np.full(shape, components.capacitance)
    parts = Parts(**values, hold_capacitance=np.full(network.neurons + 2, components.hold_capacitance))
    with_offsets = parts.synapses, parts.self_feedback, parts.makespan_lift, parts.makespan_feedback
    offsets = Offsets(np.zeros(layout_for(network).size), *map(np.zeros_like, (*with_offsets, parts.hold_capacitance)))
    return ArrayCircuit(
        network=network,
        components=components,
        clocked=clocked,
        period=period,
        full_scale=network.peak_gains,
        scales=scales,
        parts=parts,
        offsets=offsets,
    )


def _largest_load(network: ArrayNetwork) -> float:
    """Every job on one machine, or the highest that the makespan neuron can overshoot to in a step."""
    neuron = network.makespan
    overshoot = max(1, neuron.rate * network.peak_gains[Term.OVERLOAD] * network.machines)
    return float(overshoot * max(network.durations.sum(), neuron.start, neuron.feedback_bias, 1))


def _neurons(network: ArrayNetwork, scales: Scales, node: _Node) -> dict[str, Floats]:
    each = np.ones((network.machines, network.jobs))
    leak, drive = node(network.leak)
    amperes = drive * scales.state  # the current that moves a state by 1 in a step
    synapses = np.zeros((len(Term), *each.shape))
    synapses[Term.OVERLOAD] = network.durations / scales.load
    synapses[Term.ASSIGNMENT] = 1 / scales.column
    synapses[Term.BINARY] = 2 * network.weights / scales.output
    synapses[Term.EXCLUSION] = network.weights / scales.column
    synapses[Term.COUNT] = 1 / scales.total
    return {
        "leak": leak * each,
        "synapses": amperes * network.peak_gains[:, None, None] * synapses,
        "self_feedback": amperes * network.feedback / scales.output * each,
        "tie_break": amperes * network.tie_break * np.arange(network.machines)[:, None] * each,
    }


def _lone_nodes(network: ArrayNetwork, scales: Scales, node: _Node) -> dict[str, Floats]:
    """The makespan neuron, and the capacitor whose decay scales the self-feedback."""
    neuron, peak = network.makespan, network.peak_gains
    leak, drive = node(neuron.leak)
    return {
        "makespan_leak": np.array(leak),
        "makespan_lift": np.full(network.machines, drive * neuron.rate * peak[Term.OVERLOAD]),
        "makespan_push": np.array(drive * neuron.rate * peak[Term.MAKESPAN] * scales.load),
        "makespan_feedback": np.array(drive * neuron.feedback_share * network.feedback),
        "decay_leak": np.array(node(network.feedback_decay)[0]),
    }


def _summers(network: ArrayNetwork, components: Components, scales: Scales) -> dict[str, Floats]:
    """A crossbar's range sets the loads' feedback resistors, so that the longest job takes the top of it."""
    each, feedback = np.ones((network.machines, network.jobs)), 1 / components.summing_resistance
    longest, counts = scales.load / scales.output, network.peak_gains[Term.COUNT] > 0
    load_feedback = components.most_conductance / longest if components.most_conductance else feedback
    return {
        "load_inputs": load_feedback * longest * network.durations * each,
        "load_feedback": np.full(network.machines, load_feedback),
        "column_inputs": feedback * scales.column / scales.output * each,
        "column_feedback": np.full(network.jobs, feedback),
        "count_inputs": counts * feedback * scales.total / scales.output * each,
        "count_feedback": np.array(feedback),
    }
