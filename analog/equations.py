"""Kirchhoff's current law at every node, compiled.

A start's voltages are one vector: the neurons' nodes, the makespan node, the self-feedback's capacitor, and
then the amplifiers' outputs. Ideal amplifiers have no state, and their part of the vector is left out.
"""

from math import exp
from typing import NamedTuple

import numpy as np

from hopsched.analog.circuit import Parts, Scales, SharedParts
from hopsched.problems.compiled import kernel
from hopsched.solvers.array.network import Floats
from hopsched.solvers.array.penalties import Term

MAKESPAN, OVERLOAD, ASSIGNMENT, BINARY, EXCLUSION, COUNT = map(int, Term)
_FLAT = 40.0  # sigmoid widths past which the output is at its end to the last bit


class Layout(NamedTuple):
    """Where things begin among the amplifiers' outputs. The neurons' come first."""

    makespan: int
    loads: int
    overloads: int
    columns: int
    total: int
    size: int


def layout(machines: int, jobs: int) -> Layout:
    return Layout(*np.cumsum([machines * jobs, 1, machines, machines, jobs, 1]).tolist())


@kernel()
def sense(scales: Scales, shared: SharedParts, nodes: Floats, outputs: Floats) -> None:
    """Where the sigmoid amplifiers and the makespan's buffer are heading, for nodes in that order."""
    neurons = nodes.size - 1
    for at in range(neurons):
        widths = nodes[at] / scales.state
        if abs(widths) < _FLAT:
            outputs[at] = scales.output / (1 + exp(-widths))
        else:
            outputs[at] = scales.output if widths > 0 else 0.0
    outputs[neurons] = min(max(nodes[neurons], 0.0), shared.rail)


@kernel(fastmath={"reassoc", "contract"})
def sum_lines(parts: Parts, shared: SharedParts, at: Layout, outputs: Floats, lines: Floats, targets: Floats) -> None:
    """Where the summing amplifiers and the rectifiers are heading. For ideal ones, `lines` is `targets`."""
    machines, jobs = parts.leak.shape
    resistance, rail, total = 1 / shared.summing_conductance, shared.rail, 0.0
    columns = targets[at.columns : at.total]
    columns[:] = 0.0
    for machine in range(machines):
        row, load = outputs[machine * jobs : (machine + 1) * jobs], 0.0
        for job in range(jobs):
            load += parts.load_inputs[machine, job] * row[job]
            total += parts.count_inputs[machine, job] * row[job]
            columns[job] += parts.column_inputs[machine, job] * row[job]
        targets[at.loads + machine] = min(load * resistance, rail)
        targets[at.overloads + machine] = min(max(lines[at.loads + machine] - outputs[at.makespan], 0.0), rail)
    for job in range(jobs):
        columns[job] = min(columns[job] * resistance, rail)
    targets[at.total] = min(total * resistance, rail)


@kernel(fastmath={"contract"})
def _charge_neurons(
    parts: Parts,
    shared: SharedParts,
    scales: Scales,
    at: Layout,
    settings: Floats,
    feedback: float,
    nodes: Floats,
    outputs: Floats,
    lines: Floats,
    slopes: Floats,
) -> None:
    machines, jobs = parts.leak.shape
    synapses, columns, own_share = parts.synapses, lines[at.columns : at.total], scales.column / scales.output
    assignment, binary, exclusion = settings[ASSIGNMENT], settings[BINARY], settings[EXCLUSION]
    miscount = settings[COUNT] * (lines[at.total] - jobs * scales.total)
    for machine in range(machines):
        overload, row = (
            settings[OVERLOAD] * lines[at.overloads + machine],
            slice(machine * jobs, (machine + 1) * jobs),
        )
        row_nodes, row_outputs, row_slopes = nodes[row], outputs[row], slopes[row]
        for job in range(jobs):
            node, output, column = row_nodes[job], row_outputs[job], columns[job]
            past_clamp = node - min(max(node, -shared.clamp_voltage), shared.clamp_voltage)
            drawn = parts.leak[machine, job] * node + shared.clamp_conductance * past_clamp
            drawn += synapses[OVERLOAD, machine, job] * overload + synapses[COUNT, machine, job] * miscount
            drawn += synapses[ASSIGNMENT, machine, job] * assignment * (column - scales.column)
            drawn += synapses[BINARY, machine, job] * binary * (scales.output - 2 * output)
            drawn += synapses[EXCLUSION, machine, job] * exclusion * (column - own_share * output)
            drawn += parts.self_feedback[machine, job] * feedback * (output - shared.feedback_reference)
            row_slopes[job] = -(drawn + parts.tie_break[machine, job]) / parts.capacitance[machine, job]


@kernel()
def slopes(
    parts: Parts, shared: SharedParts, scales: Scales, at: Layout, settings: Floats, held: Floats, flat: Floats
) -> Floats:
    """Volts a second, for starts laid end to end in `flat`. `settings` and `held` have a row a start.

    A row of `held` is the hold stages' voltages: the neurons' outputs, the makespan and the self-feedback.
    A free-running circuit has none.
    """
    voltages, result = flat.reshape((len(settings), -1)), np.empty(flat.size)
    makespan, decay, amplifiers = at.makespan, at.makespan + 1, at.makespan + 2
    clocked, lagging, targets = held.shape[1] > 0, shared.lag > 0, np.empty(at.size)
    for start in range(len(settings)):
        now, setting = voltages[start], settings[start]
        slope = result[start * now.size : (start + 1) * now.size]
        lines = now[amplifiers:] if lagging else targets
        if lagging or not clocked:
            sense(scales, shared, now[:decay], targets)
        outputs = held[start] if clocked else lines
        feedback = (held[start, decay] if clocked else now[decay]) / scales.output
        sum_lines(parts, shared, at, outputs, lines, targets)
        _charge_neurons(parts, shared, scales, at, setting, feedback, now, outputs, lines, slope)
        current = setting[OVERLOAD] * shared.makespan_lift * lines[at.overloads : at.columns].sum()
        current -= setting[MAKESPAN] * shared.makespan_push + shared.makespan_leak * now[makespan]
        current -= feedback * shared.makespan_feedback * (outputs[makespan] - shared.makespan_reference)
        slope[makespan] = current / shared.makespan_capacitance
        slope[decay] = -shared.decay_leak * now[decay] / shared.decay_capacitance
        if lagging:
            following, rate = slope[amplifiers:], 1 / shared.lag
            for line in range(at.size):
                following[line] = (targets[line] - lines[line]) * rate
    return result
