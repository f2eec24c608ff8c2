"""Design the array circuit: derive the value of every part from a makespan network's parameters.

`analog/circuit.py` defines nodes, lines and periods.
"""

from math import inf

import numpy as np

from hopsched.analog.array.circuit import ArrayCircuit, fastest_rate
from hopsched.analog.array.layout import layout_for
from hopsched.analog.array.parts import Offsets, Parts, Scales
from hopsched.analog.components import Components, full_scale_voltage
from hopsched.analog.sizing import design_period, size_node
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.state import Term

_DEFAULT_STATE_LIMIT = 2.0**15  # for a network that sets no limit on its states


def design(network: ArrayNetwork, components: Components, clocked: bool) -> ArrayCircuit:
    """The circuit of a network, with every part at its nominal value.

    If it is clocked, a period is exactly one step of the network. If it is free-running, a step of the network is
    Euler's method on the circuit over one period.
    """
    period = design_period(fastest_rate(network, network.peak_gains), components, clocked)
    scales = _scales(network, components)
    parts = _parts(network, components, scales, period, clocked)
    offsets = Offsets(
        amplifiers=np.zeros(layout_for(network.machines, network.jobs).amplifiers),
        synapses=np.zeros_like(parts.synapses),
        self_feedback=np.zeros_like(parts.self_feedback),
        makespan_lift=np.zeros_like(parts.makespan_lift),
        makespan_feedback=np.zeros_like(parts.makespan_feedback),
        holds=np.zeros_like(parts.hold_capacitance),
    )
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


def _scales(network: ArrayNetwork, components: Components) -> Scales:
    """Scale the nodes and the lines so that the largest possible value of each reaches the full-scale voltage."""
    volts = full_scale_voltage(components)
    state_limit = network.state_limit if network.state_limit < inf else _DEFAULT_STATE_LIMIT
    return Scales(
        state=volts / state_limit,
        output=components.swing,
        load=volts / _largest_load(network),
        column=volts / network.machines,
        total=volts / network.neurons,
    )


def _largest_load(network: ArrayNetwork) -> float:
    """The load of all the jobs on one machine, or the most that the makespan neuron can overshoot to in one step."""
    makespan = network.makespan
    overshoot = max(1, makespan.rate * network.peak_gains[Term.OVERLOAD] * network.machines)
    return float(overshoot * max(network.durations.sum(), makespan.start, makespan.feedback_bias, 1))


def _parts(network: ArrayNetwork, components: Components, scales: Scales, period: float, clocked: bool) -> Parts:
    gains = network.peak_gains
    makespan = network.makespan
    grid = np.ones((network.machines, network.jobs))
    machine_numbers = np.arange(network.machines)[:, None]

    neuron_node = size_node(network.leak, components, period, clocked)
    makespan_node = size_node(makespan.leak, components, period, clocked)
    decay_node = size_node(network.feedback_decay, components, period, clocked)
    unit_current = neuron_node.current_per_volt * scales.state  # moves a neuron's state by 1 in one step
    makespan_drive = makespan_node.current_per_volt * makespan.rate

    feedback = 1 / components.summing_resistance
    load_gain = scales.load / scales.output  # from the longest job's neuron to its load line
    # With a crossbar, the loads' feedback resistors put the longest job at the top of the cells' range.
    load_feedback = components.most_conductance / load_gain if components.most_conductance else feedback
    count_input = feedback * scales.total / scales.output if gains[Term.COUNT] > 0 else 0.0
    return Parts(
        capacitance=components.capacitance * grid,
        leak=neuron_node.leak_conductance * grid,
        synapses=unit_current * gains[:, None, None] * _synapse_weights(network, scales),
        self_feedback=unit_current * network.feedback / scales.output * grid,
        tie_break=unit_current * network.tie_break * machine_numbers * grid,
        load_inputs=load_feedback * load_gain * network.durations * grid,
        load_feedback=np.full(network.machines, load_feedback),
        column_inputs=feedback * scales.column / scales.output * grid,
        column_feedback=np.full(network.jobs, feedback),
        count_inputs=count_input * grid,
        count_feedback=np.array(feedback),
        makespan_capacitance=np.array(components.capacitance),
        makespan_leak=np.array(makespan_node.leak_conductance),
        makespan_lift=np.full(network.machines, makespan_drive * gains[Term.OVERLOAD]),
        makespan_push=np.array(makespan_drive * gains[Term.MAKESPAN] * scales.load),
        makespan_feedback=np.array(makespan_node.current_per_volt * makespan.feedback_share * network.feedback),
        decay_capacitance=np.array(components.capacitance),
        decay_leak=np.array(decay_node.leak_conductance),
        hold_capacitance=np.full(network.neurons + 2, components.hold_capacitance),
    )


def _synapse_weights(network: ArrayNetwork, scales: Scales) -> Floats:
    """By term, machine and job: how far one volt at a synapse's input moves the state in a step, at a gain of 1."""
    weights = np.zeros((len(Term), network.machines, network.jobs))
    weights[Term.OVERLOAD] = network.durations / scales.load
    weights[Term.ASSIGNMENT] = 1 / scales.column
    weights[Term.BINARY] = 2 * network.weights / scales.output
    weights[Term.EXCLUSION] = network.weights / scales.column
    weights[Term.COUNT] = 1 / scales.total
    return weights
