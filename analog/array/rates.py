"""The right-hand side of the array circuit's differential equations, compiled.

It consists of Kirchhoff's current law at every node, and the target that each amplifier's output moves towards.
Arrays named `outputs`, `amplifiers`, `targets` and `sums` are indexed like the amplifiers of `Layout`.
`simulation/equations.py` describes the voltage vector and the noise vector.

`analog/circuit.py` defines nodes, lines and periods.
"""

import numpy as np

from hopsched.analog.array.system import (
    BIAS,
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
from hopsched.analog.simulation.amplifier import AmplifierModel, output_rates, sigmoid_targets
from hopsched.analog.simulation.numerics import FUSE_MULTIPLY_ADD, REORDER_SUMS, saturate
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


@kernel()
def rectify(amplifier: AmplifierModel, volts: float) -> float:
    """The target of a precision rectifier with this input."""
    return min(amplifier.buffer_gain * max(volts, 0.0), amplifier.output_limit)


@kernel()
def output_targets(system: System, nodes: Floats, targets: Floats) -> None:
    """Fill in the targets of the sigmoid amplifiers and of the makespan's buffer."""
    layout = layout_of(system)
    sigmoid_targets(system.amplifier, system.offsets, nodes, targets, layout.neurons)
    targets[layout.makespan] = rectify(system.amplifier, nodes[layout.makespan] + system.offsets[layout.makespan])


@kernel(fastmath=REORDER_SUMS)
def add_weighted_outputs(system: System, outputs: Floats, sums: Floats) -> None:
    """Add the neurons' weighted outputs to the entries of `sums` for the loads, the columns and the total."""
    layout = layout_of(system)
    weights = system.neurons
    _, machines, jobs = weights.shape
    columns = sums[layout.columns : layout.total]
    total = 0.0
    for machine in range(machines):
        row = outputs[machine * jobs : (machine + 1) * jobs]
        load = 0.0
        for job in range(jobs):
            load += weights[TO_LOAD, machine, job] * row[job]
            total += weights[TO_TOTAL, machine, job] * row[job]
            columns[job] += weights[TO_COLUMN, machine, job] * row[job]
        sums[layout.loads + machine] += load
    sums[layout.total] += total


@kernel()
def line_sums(system: System, outputs: Floats, noise: Floats, sums: Floats) -> None:
    """Fill in each summing amplifier's target before saturation. A rectifier's entry gets only its offset."""
    layout = layout_of(system)
    for line in range(layout.loads, layout.amplifiers):
        # The noise vector has one more entry before the lines, for the decay capacitor.
        sums[line] = system.offsets[line] + noise[line + 1]
    add_weighted_outputs(system, outputs, sums)


@kernel()
def _line_targets(system: System, outputs: Floats, noise: Floats, amplifiers: Floats, targets: Floats) -> None:
    """Fill in the targets of the summing amplifiers and the rectifiers.

    The rectifiers read the loads from `amplifiers`. For amplifiers that have settled, pass `targets` there too.
    """
    layout = layout_of(system)
    limit = system.amplifier.output_limit
    line_sums(system, outputs, noise, targets)
    for load in range(layout.loads, layout.overloads):
        overload = load + layout.overloads - layout.loads
        targets[load] = saturate(targets[load], limit)
        targets[overload] = rectify(system.amplifier, amplifiers[load] - outputs[layout.makespan] + targets[overload])
    for line in range(layout.columns, layout.amplifiers):
        targets[line] = saturate(targets[line], limit)


@kernel(fastmath=FUSE_MULTIPLY_ADD)
def charging_rates(
    system: System, outputs: Floats, decay: float, amplifiers: Floats, noise: Floats, rates: Floats
) -> None:
    """Fill in the rate at which the transconductors and the noise charge each capacitor.

    The neurons' own outputs are read from `outputs`, and the lines from `amplifiers`. `decay` is the decay voltage.
    """
    layout = layout_of(system)
    neurons = system.neurons
    _, machines, jobs = neurons.shape
    columns = amplifiers[layout.columns : layout.total]
    total = amplifiers[layout.total]
    makespan_rate = system.makespan_drive[machines]
    for machine in range(machines):
        overload = amplifiers[layout.overloads + machine]
        row = slice(machine * jobs, (machine + 1) * jobs)
        row_outputs, row_noise, row_rates = outputs[row], noise[row], rates[row]
        for job in range(jobs):
            drawn = neurons[BIAS, machine, job] + decay * neurons[FEEDBACK_BIAS, machine, job]
            drawn += (neurons[BY_OUTPUT, machine, job] + decay * neurons[FEEDBACK, machine, job]) * row_outputs[job]
            drawn += neurons[BY_OVERLOAD, machine, job] * overload + neurons[BY_TOTAL, machine, job] * total
            row_rates[job] = row_noise[job] - (drawn + neurons[BY_COLUMN, machine, job] * columns[job])
        makespan_rate += system.makespan_drive[machine] * overload
    feedback = system.makespan_feedback * outputs[layout.makespan] + system.makespan_feedback_bias
    rates[layout.makespan] = makespan_rate - decay * feedback + noise[layout.makespan]
    rates[layout.decay] = noise[layout.decay]


@kernel(fastmath=FUSE_MULTIPLY_ADD)
def _subtract_leaks_and_clamps(system: System, nodes: Floats, rates: Floats) -> None:
    layout = layout_of(system)
    leak = system.neurons[LEAK].ravel()
    clamp = system.neurons[CLAMP].ravel()
    for neuron in range(leak.size):
        excess = nodes[neuron] - saturate(nodes[neuron], system.clamp_voltage)
        rates[neuron] -= leak[neuron] * nodes[neuron] + clamp[neuron] * excess
    rates[layout.makespan] -= system.makespan_leak * nodes[layout.makespan]
    rates[layout.decay] -= system.decay_leak * nodes[layout.decay]


@kernel()
def free_rates(system: System, voltages: Floats, noise: Floats, targets: Floats, rates: Floats) -> None:
    """Fill in the time derivative of a free-running circuit's voltages, and the amplifiers' `targets`.

    With instant amplifiers, `voltages` and `rates` may end after the nodes.
    """
    layout = layout_of(system)
    amplifiers = voltages[layout.capacitors :] if system.amplifier.lag else targets
    output_targets(system, voltages, targets)
    _line_targets(system, amplifiers, noise, amplifiers, targets)
    charging_rates(system, amplifiers, voltages[layout.decay], amplifiers, noise, rates)
    _subtract_leaks_and_clamps(system, voltages, rates)
    output_rates(system.amplifier, amplifiers, targets, rates[layout.capacitors :])


@kernel()
def clocked_rates(system: System, voltages: Floats, noise: Floats, held: Floats, rates: Floats) -> None:
    """Fill in the time derivative of a clocked circuit's voltages, with all the clock's switches closed.

    `held` has the neurons' outputs, the makespan and the decay voltage.
    """
    layout = layout_of(system)
    targets = np.empty(layout.amplifiers)
    amplifiers = voltages[layout.capacitors :] if system.amplifier.lag else targets
    output_targets(system, voltages, targets)
    _line_targets(system, held, noise, amplifiers, targets)
    charging_rates(system, held, held[layout.decay], amplifiers, noise, rates)
    _subtract_leaks_and_clamps(system, voltages, rates)
    output_rates(system.amplifier, amplifiers, targets, rates[layout.capacitors :])


@kernel()
def settle(system: System, voltages: Floats, noise: Floats, held: Floats) -> None:
    """Set every amplifier's output to its target. The lines sum `held`, or the neurons' outputs if that is empty."""
    amplifiers = voltages[layout_of(system).capacitors :]
    output_targets(system, voltages, amplifiers)
    outputs = held if held.size else amplifiers
    _line_targets(system, outputs, noise, amplifiers, amplifiers)
