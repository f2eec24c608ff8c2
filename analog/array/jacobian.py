"""Factorise (shift I - J) for the Jacobian J of a free-running array circuit, without forming J.

A neuron is coupled only to its machine's lines, its job's column and the total. So each neuron is eliminated on its
own, and then each column. That leaves a small dense *reduced system* (a Schur complement), with one unknown per
machine's overload and a last one for the total. Factorising takes O(neurons x machines) operations, and
`linear_solve.py` then solves (shift I - J) x = r in O(neurons).

A free-running circuit has no clock, and evolves in continuous time. Lines are the sums that neurons share; see
`circuit.py`.
"""

from typing import NamedTuple

import numpy as np

from hopsched.analog.array.system import (
    BY_COLUMN,
    BY_OUTPUT,
    BY_OVERLOAD,
    BY_TOTAL,
    CLAMP,
    FEEDBACK,
    FEEDBACK_BIAS,
    LEAK,
    TO_COLUMN,
    TO_LOAD,
    TO_TOTAL,
    System,
    layout_of,
)
from hopsched.analog.simulation.numerics import REORDER_SUMS
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


class Factors(NamedTuple):
    """The factorisation of (shift I - J).

    Attributes
    ----------
    input_gain, rhs_gain
        Per amplifier. Its equation reads x = input_gain * (the change in its input) + rhs_gain * r. A column's gains
        include the feedback loop through that column's own neurons.
    node_gain
        Per node: how far it moves for a unit of r, while the lines stay fixed.
    by_output, by_decay
        Per node: the rate at which its own amplifier's output discharges it, and at which the decay voltage does.
    columns_to_sums
        By reduced unknown and job: how far that column lowers the input of the unknown's summing amplifier.
    lines_to_columns
        By reduced unknown and job: how far the unknown's line lowers that column.
    reduced
        The matrix of the reduced system. `factorise` leaves its inverse here.
    """

    input_gain: Floats
    rhs_gain: Floats
    node_gain: Floats
    by_output: Floats
    by_decay: Floats
    columns_to_sums: Floats
    lines_to_columns: Floats
    reduced: Floats


@kernel()
def empty_factors(system: System) -> Factors:
    """Allocate the arrays that `factorise` fills in."""
    layout = layout_of(system)
    _, machines, jobs = system.neurons.shape
    unknowns = machines + 1
    per_amplifier = np.empty((2, layout.amplifiers))
    per_node = np.empty((3, layout.capacitors))
    couplings = np.empty((2, unknowns, jobs))
    return Factors(
        input_gain=per_amplifier[0],
        rhs_gain=per_amplifier[1],
        node_gain=per_node[0],
        by_output=per_node[1],
        by_decay=per_node[2],
        columns_to_sums=couplings[0],
        lines_to_columns=couplings[1],
        reduced=np.empty((unknowns, unknowns)),
    )


@kernel(fastmath=REORDER_SUMS)
def factorise(system: System, shift: float, voltages: Floats, targets: Floats, factors: Factors) -> None:
    """Fill in `factors` for the Jacobian at `voltages`, where the amplifiers have these `targets`."""
    amplifiers = voltages[layout_of(system).capacitors :] if system.amplifier.lag else targets
    column_loops = np.empty(system.neurons.shape[2])
    _linearise_amplifiers(system, shift, amplifiers, targets, factors)
    _linearise_nodes(system, shift, voltages, amplifiers, factors)
    _eliminate_neurons(system, factors, column_loops)
    _eliminate_columns(system, factors, column_loops)
    _invert(factors.reduced)


@kernel(fastmath=REORDER_SUMS)
def _linearise_amplifiers(system: System, shift: float, amplifiers: Floats, targets: Floats, factors: Factors) -> None:
    """Fill in `input_gain` and `rhs_gain`. An amplifier that slews or saturates does not respond to its input."""
    layout = layout_of(system)
    model = system.amplifier
    input_gain, rhs_gain = factors.input_gain, factors.rhs_gain
    pole_gain = 1 / (shift * model.lag + 1)
    linear_range = model.slew_rate * model.lag if model.lag else np.inf
    for index in range(layout.amplifiers):
        slewing = abs(targets[index] - amplifiers[index]) > linear_range
        input_gain[index] = 0.0 if slewing or abs(targets[index]) >= model.output_limit else pole_gain
        rhs_gain[index] = 1 / shift if slewing else model.lag * pole_gain

    # Multiply by the slopes of the sigmoids and of the rectifiers.
    steepness = 1 / (model.swing * model.sigmoid_width)
    for neuron in range(layout.neurons):
        input_gain[neuron] *= targets[neuron] * (model.swing - targets[neuron]) * steepness
    input_gain[layout.makespan] *= model.buffer_gain * (targets[layout.makespan] > 0)
    for overload in range(layout.overloads, layout.columns):
        input_gain[overload] *= model.buffer_gain * (targets[overload] > 0)


@kernel(fastmath=REORDER_SUMS)
def _linearise_nodes(system: System, shift: float, nodes: Floats, outputs: Floats, factors: Factors) -> None:
    """Fill in `by_output`, `by_decay` and `node_gain`, which includes the loop through a node's own amplifier."""
    layout = layout_of(system)
    rates = system.neurons.reshape((-1, layout.neurons))
    decay = nodes[layout.decay]
    input_gain, node_gain = factors.input_gain, factors.node_gain
    by_output, by_decay = factors.by_output, factors.by_decay
    for neuron in range(layout.neurons):
        by_output[neuron] = rates[BY_OUTPUT, neuron] + decay * rates[FEEDBACK, neuron]
        by_decay[neuron] = rates[FEEDBACK, neuron] * outputs[neuron] + rates[FEEDBACK_BIAS, neuron]
        clamping = rates[CLAMP, neuron] if abs(nodes[neuron]) > system.clamp_voltage else 0.0
        node_gain[neuron] = 1 / (shift + rates[LEAK, neuron] + clamping + by_output[neuron] * input_gain[neuron])

    makespan = layout.makespan
    by_output[makespan] = decay * system.makespan_feedback
    by_decay[makespan] = system.makespan_feedback * outputs[makespan] + system.makespan_feedback_bias
    node_gain[makespan] = 1 / (shift + system.makespan_leak + by_output[makespan] * input_gain[makespan])
    node_gain[layout.decay] = 1 / (shift + system.decay_leak)


@kernel(fastmath=REORDER_SUMS)
def _eliminate_neurons(system: System, factors: Factors, column_loops: Floats) -> None:
    """Find the couplings between lines that pass through one neuron.

    `column_loops` receives how far each column lowers its own sum, and `reduced` how far each overload and the total
    lower the sums of the loads and the total.
    """
    rates = system.neurons
    _, machines, jobs = rates.shape
    total = machines  # the last unknown of the reduced system
    reduced, columns_to_sums, lines_to_columns = factors.reduced, factors.columns_to_sums, factors.lines_to_columns
    column_loops[:] = 0.0
    reduced[:] = 0.0
    columns_to_sums[total] = 0.0
    lines_to_columns[total] = 0.0
    for machine in range(machines):
        row = slice(machine * jobs, (machine + 1) * jobs)
        input_gain, node_gain = factors.input_gain[row], factors.node_gain[row]
        overload_to_load = total_to_load = overload_to_total = total_to_total = 0.0
        for job in range(jobs):
            response = input_gain[job] * node_gain[job]
            by_overload = rates[BY_OVERLOAD, machine, job]
            by_total = rates[BY_TOTAL, machine, job]
            to_load = response * rates[TO_LOAD, machine, job]
            to_total = response * rates[TO_TOTAL, machine, job]
            to_column = response * rates[TO_COLUMN, machine, job]
            by_column = rates[BY_COLUMN, machine, job]
            column_loops[job] += to_column * by_column
            columns_to_sums[machine, job] = to_load * by_column
            lines_to_columns[machine, job] = to_column * by_overload
            columns_to_sums[total, job] += to_total * by_column
            lines_to_columns[total, job] += to_column * by_total
            overload_to_load += to_load * by_overload
            total_to_load += to_load * by_total
            overload_to_total += to_total * by_overload
            total_to_total += to_total * by_total
        reduced[machine, machine] = overload_to_load
        reduced[machine, total] = total_to_load
        reduced[total, machine] = overload_to_total
        reduced[total, total] += total_to_total


@kernel(fastmath=REORDER_SUMS)
def _eliminate_columns(system: System, factors: Factors, column_loops: Floats) -> None:
    """Close each column's own loop, and complete the reduced matrix with the paths through columns and the makespan."""
    layout = layout_of(system)
    input_gain, reduced = factors.input_gain, factors.reduced
    columns_to_sums, lines_to_columns = factors.columns_to_sums, factors.lines_to_columns
    unknowns, jobs = columns_to_sums.shape
    machines = unknowns - 1
    for job in range(jobs):
        column = layout.columns + job
        closed_loop = 1 / (1 + input_gain[column] * column_loops[job])
        input_gain[column] *= closed_loop
        factors.rhs_gain[column] *= closed_loop
        for row in range(unknowns):
            lines_to_columns[row, job] *= input_gain[column]

    makespan_response = input_gain[layout.makespan] * factors.node_gain[layout.makespan]
    for row in range(unknowns):
        for source in range(unknowns):
            coupling = reduced[row, source]
            for job in range(jobs):
                coupling -= columns_to_sums[row, job] * lines_to_columns[source, job]
            if row < machines:
                through_makespan = makespan_response * system.makespan_drive[source] if source < machines else 0.0
                through_load = input_gain[layout.loads + row] * coupling
                reduced[row, source] = input_gain[layout.overloads + row] * (through_load + through_makespan)
            else:
                reduced[row, source] = input_gain[layout.total] * coupling
        reduced[row, row] += 1


@kernel()
def _invert(matrix: Floats) -> None:
    """Invert a matrix in place by Gauss-Jordan elimination, without pivoting.

    The matrix approaches the identity as the step shrinks, so a bad pivot only costs a rejected step.
    """
    size = len(matrix)
    for pivot in range(size):
        scale = 1 / matrix[pivot, pivot]
        matrix[pivot, pivot] = 1.0
        for column in range(size):
            matrix[pivot, column] *= scale
        for row in range(size):
            if row != pivot:
                multiple = matrix[row, pivot]
                matrix[row, pivot] = 0.0
                for column in range(size):
                    matrix[row, column] -= multiple * matrix[pivot, column]
