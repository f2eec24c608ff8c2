"""Kirchhoff's current law at every node, and where each amplifier is heading, compiled.

`noise` is laid out like the voltages, less the neurons' amplifiers and the makespan's: volts a period on each
capacitor, then volts on each line.
"""

import numpy as np

from hopsched.analog.array.circuit import Layout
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
)
from hopsched.analog.simulation.equations import FAST
from hopsched.analog.simulation.response import Constants, follow, sigmoids, within
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


@kernel(inline="always")
def layout_of(system: System) -> Layout:
    _, machines, jobs = system.neurons.shape
    loads = machines * jobs + 1
    columns = loads + 2 * machines
    return Layout(loads - 1, loads, loads + machines, columns, columns + jobs, columns + jobs + 1)


@kernel()
def rectified(constants: Constants, volts: float) -> float:
    return min(constants.follower * max(volts, 0.0), constants.rail)


@kernel()
def sense(system: System, nodes: Floats, targets: Floats) -> None:
    """Where the sigmoid amplifiers and the makespan's buffer are heading."""
    constants, offsets, neurons = system.constants, system.offsets, layout_of(system).makespan
    sigmoids(constants, offsets, nodes, targets, neurons)
    targets[neurons] = rectified(constants, nodes[neurons] + offsets[neurons])


@kernel(fastmath=FAST)
def weigh(system: System, outputs: Floats, sums: Floats) -> None:
    """Add the neurons' weighted outputs to the loads, the columns and the total among `sums`."""
    weights, at = system.neurons, layout_of(system)
    columns, jobs, total = sums[at.columns : at.total], weights.shape[2], 0.0
    for machine in range(weights.shape[1]):
        row, load = outputs[machine * jobs : (machine + 1) * jobs], 0.0
        for job in range(jobs):
            load += weights[TO_LOAD, machine, job] * row[job]
            total += weights[TO_TOTAL, machine, job] * row[job]
            columns[job] += weights[TO_COLUMN, machine, job] * row[job]
        sums[at.loads + machine] += load
    sums[at.total] += total


@kernel()
def sum_lines(system: System, outputs: Floats, noise: Floats, sums: Floats) -> None:
    """What each summing amplifier would give without its rails. A rectifier's place gets its offset."""
    at = layout_of(system)
    for line in range(at.loads, at.size):
        sums[line] = system.offsets[line] + noise[line + 1]
    weigh(system, outputs, sums)


@kernel()
def aim_lines(system: System, outputs: Floats, noise: Floats, lines: Floats, targets: Floats) -> None:
    """Where the summing amplifiers and the rectifiers are heading. Once they have settled, `lines` is `targets`."""
    constants, at = system.constants, layout_of(system)
    sum_lines(system, outputs, noise, targets)
    for load in range(at.loads, at.overloads):
        overload = load + at.overloads - at.loads
        targets[load] = within(targets[load], constants.rail)
        targets[overload] = rectified(constants, lines[load] - outputs[at.makespan] + targets[overload])
    for line in range(at.columns, at.size):
        targets[line] = within(targets[line], constants.rail)


@kernel(fastmath={"contract"})
def drive(system: System, outputs: Floats, decaying: float, lines: Floats, noise: Floats, rates: Floats) -> None:
    """How fast the transconductors and the noise charge each capacitor."""
    neurons, at = system.neurons, layout_of(system)
    _, machines, jobs = neurons.shape
    columns, total, lift = lines[at.columns : at.total], lines[at.total], system.lift[machines]
    for machine in range(machines):
        overload, row = lines[at.overloads + machine], slice(machine * jobs, (machine + 1) * jobs)
        own, disturbance, result = outputs[row], noise[row], rates[row]
        for job in range(jobs):
            drawn = neurons[BIAS, machine, job] + decaying * neurons[FEEDBACK_BIAS, machine, job]
            drawn += (neurons[BY_OUTPUT, machine, job] + decaying * neurons[FEEDBACK, machine, job]) * own[job]
            drawn += neurons[BY_OVERLOAD, machine, job] * overload + neurons[BY_TOTAL, machine, job] * total
            result[job] = disturbance[job] - (drawn + neurons[BY_COLUMN, machine, job] * columns[job])
        lift += system.lift[machine] * overload
    feedback = system.makespan_feedback * outputs[at.makespan] + system.makespan_feedback_bias
    rates[at.makespan] = lift - decaying * feedback + noise[at.makespan]
    rates[at.loads] = noise[at.loads]


@kernel(fastmath={"contract"})
def _discharge(system: System, nodes: Floats, rates: Floats) -> None:
    """Take the leaks and the clamps off the rates."""
    leak, clamp, constants = system.neurons[LEAK].ravel(), system.neurons[CLAMP].ravel(), system.constants
    for at in range(leak.size):
        rates[at] -= leak[at] * nodes[at] + clamp[at] * (nodes[at] - within(nodes[at], constants.clamp))
    rates[leak.size] -= system.makespan_leak * nodes[leak.size]
    rates[leak.size + 1] -= system.decay * nodes[leak.size + 1]


@kernel()
def free_rates(system: System, voltages: Floats, noise: Floats, targets: Floats, rates: Floats) -> None:
    """Of a free-running circuit. With instant amplifiers, `voltages` and `rates` may end after the capacitors."""
    first = layout_of(system).loads + 1
    lines = voltages[first:] if system.constants.lag else targets
    sense(system, voltages, targets)
    aim_lines(system, lines, noise, lines, targets)
    drive(system, lines, voltages[first - 1], lines, noise, rates)
    _discharge(system, voltages, rates)
    follow(system.constants, lines, targets, rates[first:])


@kernel()
def clocked_rates(
    system: System, voltages: Floats, noise: Floats, held: Floats, charging: bool, reading: bool, rates: Floats
) -> None:
    """Of a clocked circuit in one phase. `held` has the neurons' outputs, the makespan and the decaying voltage."""
    first, targets = held.size, np.empty(system.offsets.size)
    lines = voltages[first:] if system.constants.lag else targets
    sense(system, voltages, targets)
    aim_lines(system, held, noise, lines, targets)
    drive(system, held, held[first - 1], lines, noise, rates)
    _discharge(system, voltages, rates)
    follow(system.constants, lines, targets, rates[first:])
    if not charging:
        rates[:first] = 0.0
    if not reading:
        rates[first : 2 * first - 1] = 0.0


@kernel()
def settle(system: System, voltages: Floats, noise: Floats, held: Floats) -> None:
    """Put every amplifier where it is heading. The lines sum what is `held`, or if that is empty the outputs."""
    lines = voltages[layout_of(system).loads + 1 :]
    sense(system, voltages, lines)
    aim_lines(system, held if held.size else lines, noise, lines, lines)
