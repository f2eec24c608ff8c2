"""Solve (shift I - J) x = r for a free-running circuit's Jacobian J, without forming it.

A neuron touches only its overload, its column and the total. So each neuron is eliminated on its own, then each
column, and one small dense system is left, of the overloads and the total. Factoring takes O(neurons x machines)
and solving O(neurons).

An amplifier's row reads x = passed * (the change of its input) + kept * r.
"""

from typing import NamedTuple

import numpy as np

from hopsched.analog.array.rates import layout_of, weigh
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
)
from hopsched.analog.simulation.equations import FAST
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


class Factors(NamedTuple):
    """The rows of the last three are the machines and then the total."""

    passed: Floats  # by amplifier; a column's includes the loop through its own neurons
    kept: Floats
    give: Floats  # by capacitor: how far it moves for a unit of r, with the lines still
    own: Floats  # the rate at which its own amplifier's output discharges it
    by_decay: Floats  # the same for the decaying voltage
    into_sums: Floats  # how far each column lowers the sum of a row's amplifier
    into_columns: Floats  # how far a row's line lowers each column
    inverse: Floats


@kernel()
def empty_factors(system: System) -> Factors:
    at, rows, jobs = layout_of(system), system.lift.size, system.neurons.shape[2]
    amplifiers, nodes, wide = np.empty((2, at.size)), np.empty((3, at.loads + 1)), np.empty((2, rows, jobs))
    return Factors(amplifiers[0], amplifiers[1], nodes[0], nodes[1], nodes[2], wide[0], wide[1], np.empty((rows, rows)))


@kernel(fastmath=FAST)
def _amplifiers(system: System, shift: float, lines: Floats, targets: Floats, factors: Factors) -> None:
    constants, at, passed, kept = system.constants, layout_of(system), factors.passed, factors.kept
    following, reach = 1 / (shift * constants.lag + 1), constants.slew * constants.lag if constants.lag else np.inf
    for line in range(at.size):
        slewing = abs(targets[line] - lines[line]) > reach
        passed[line] = 0.0 if slewing or abs(targets[line]) >= constants.rail else following
        kept[line] = 1 / shift if slewing else constants.lag * following
    steepness = 1 / (constants.swing * constants.width)
    for line in range(at.makespan):
        passed[line] *= targets[line] * (constants.swing - targets[line]) * steepness
    passed[at.makespan] *= constants.follower * (targets[at.makespan] > 0)
    for line in range(at.overloads, at.columns):
        passed[line] *= constants.follower * (targets[line] > 0)


@kernel(fastmath=FAST)
def _nodes(system: System, shift: float, nodes: Floats, lines: Floats, factors: Factors) -> None:
    constants, last = system.constants, layout_of(system).makespan
    rates, decaying = system.neurons.reshape((-1, last)), nodes[last + 1]
    passed, give, own, by_decay = factors.passed, factors.give, factors.own, factors.by_decay
    for at in range(last):
        own[at] = rates[BY_OUTPUT, at] + decaying * rates[FEEDBACK, at]
        by_decay[at] = rates[FEEDBACK, at] * lines[at] + rates[FEEDBACK_BIAS, at]
        clamping = rates[CLAMP, at] if abs(nodes[at]) > constants.clamp else 0.0
        give[at] = 1 / (shift + rates[LEAK, at] + clamping + own[at] * passed[at])
    own[last] = decaying * system.makespan_feedback
    by_decay[last] = system.makespan_feedback * lines[last] + system.makespan_feedback_bias
    give[last] = 1 / (shift + system.makespan_leak + own[last] * passed[last])
    give[last + 1] = 1 / (shift + system.decay)


@kernel(fastmath=FAST)
def _couple(system: System, factors: Factors, loops: Floats) -> None:
    """Eliminate the neurons. `loops` gets how far each column lowers its own sum."""
    rates, matrix, into_sums, into_columns = system.neurons, factors.inverse, factors.into_sums, factors.into_columns
    _, total, jobs = rates.shape
    loops[:], matrix[:], into_sums[total], into_columns[total] = 0.0, 0.0, 0.0, 0.0
    for machine in range(total):
        row = slice(machine * jobs, (machine + 1) * jobs)
        passed, give = factors.passed[row], factors.give[row]
        own_load = total_load = own_total = total_total = 0.0
        for job in range(jobs):
            response = passed[job] * give[job]
            by_overload, by_total = rates[BY_OVERLOAD, machine, job], rates[BY_TOTAL, machine, job]
            to_load, to_total = response * rates[TO_LOAD, machine, job], response * rates[TO_TOTAL, machine, job]
            to_column, by_column = response * rates[TO_COLUMN, machine, job], rates[BY_COLUMN, machine, job]
            loops[job] += to_column * by_column
            into_sums[machine, job], into_columns[machine, job] = to_load * by_column, to_column * by_overload
            into_sums[total, job] += to_total * by_column
            into_columns[total, job] += to_column * by_total
            own_load += to_load * by_overload
            total_load += to_load * by_total
            own_total += to_total * by_overload
            total_total += to_total * by_total
        matrix[machine, machine], matrix[machine, total], matrix[total, machine] = own_load, total_load, own_total
        matrix[total, total] += total_total


@kernel(fastmath=FAST)
def factor(system: System, shift: float, voltages: Floats, targets: Floats, factors: Factors) -> None:
    """At these voltages, whose amplifiers are heading for `targets`."""
    at, (rows, jobs) = layout_of(system), factors.into_sums.shape
    lines, loops = voltages[at.loads + 1 :] if system.constants.lag else targets, np.empty(jobs)
    _amplifiers(system, shift, lines, targets, factors)
    _nodes(system, shift, voltages, lines, factors)
    _couple(system, factors, loops)
    passed, matrix, into_sums, into_columns = factors.passed, factors.inverse, factors.into_sums, factors.into_columns
    for job in range(jobs):
        loop = 1 / (1 + passed[at.columns + job] * loops[job])
        passed[at.columns + job] *= loop
        factors.kept[at.columns + job] *= loop
        for row in range(rows):
            into_columns[row, job] *= passed[at.columns + job]
    lifted = passed[at.makespan] * factors.give[at.makespan]
    for row in range(rows):
        for other in range(rows):
            through = matrix[row, other]
            for job in range(jobs):
                through -= into_sums[row, job] * into_columns[other, job]
            if row < rows - 1:
                makespan = lifted * system.lift[other] if other < rows - 1 else 0.0
                matrix[row, other] = passed[at.overloads + row] * (passed[at.loads + row] * through + makespan)
            else:
                matrix[row, other] = passed[at.total] * through
        matrix[row, row] += 1
    _invert(matrix)


@kernel()
def _invert(matrix: Floats) -> None:
    """Gauss-Jordan in place. The matrix nears the identity as the step shrinks, so a bad pivot only costs a step."""
    for pivot in range(len(matrix)):
        scale, matrix[pivot, pivot] = 1 / matrix[pivot, pivot], 1.0
        for column in range(len(matrix)):
            matrix[pivot, column] *= scale
        for row in range(len(matrix)):
            if row != pivot:
                share, matrix[row, pivot] = matrix[row, pivot], 0.0
                for column in range(len(matrix)):
                    matrix[row, column] -= share * matrix[pivot, column]


@kernel(fastmath=FAST)
def _with_lines_still(system: System, factors: Factors, right: Floats, x: Floats) -> None:
    """The capacitors and their amplifiers as if no line moved, and each summing amplifier's input from that."""
    at, passed, kept = layout_of(system), factors.passed, factors.kept
    give, own, by_decay = factors.give, factors.own, factors.by_decay
    lines, right_lines = x[at.loads + 1 :], right[at.loads + 1 :]
    decay = x[at.loads] = give[at.loads] * right[at.loads]
    for node in range(at.loads):
        alone = kept[node] * right_lines[node]
        x[node] = give[node] * (right[node] - by_decay[node] * decay - own[node] * alone)
        lines[node] = passed[node] * x[node] + alone
    lines[at.loads :] = 0.0
    weigh(system, lines, lines)


@kernel(fastmath=FAST)
def _move_lines(system: System, factors: Factors, right: Floats, lines: Floats, small: Floats) -> None:
    """From the summing amplifiers' inputs to the overloads, the columns and the total."""
    at, passed, kept, (rows, jobs) = layout_of(system), factors.passed, factors.kept, factors.into_sums.shape
    columns = lines[at.columns : at.total]
    for line in range(at.columns, at.total):
        lines[line] = passed[line] * lines[line] + kept[line] * right[line]
    for row in range(rows):
        line = at.loads + row if row < rows - 1 else at.total
        summed = lines[line]
        for job in range(jobs):
            summed -= factors.into_sums[row, job] * columns[job]
        small[row] = passed[line] * summed + kept[line] * right[line]
        if row < rows - 1:
            line = at.overloads + row
            small[row] = passed[line] * (small[row] - lines[at.makespan]) + kept[line] * right[line]
    for row in range(rows):
        moved = 0.0
        for other in range(rows):
            moved += factors.inverse[row, other] * small[other]
        lines[at.overloads + row if row < rows - 1 else at.total] = moved
        for job in range(jobs):
            columns[job] -= factors.into_columns[row, job] * moved


@kernel(fastmath=FAST)
def solve(system: System, factors: Factors, right: Floats, x: Floats, spare: Floats) -> None:
    """`spare` is room for a number a row."""
    at, rates, passed = layout_of(system), system.neurons, factors.passed
    _, machines, jobs = rates.shape
    lines, right_lines = x[at.loads + 1 :], right[at.loads + 1 :]
    _with_lines_still(system, factors, right, x)
    _move_lines(system, factors, right_lines, lines, spare)
    columns, total, lift = lines[at.columns : at.total], lines[at.total], 0.0
    for machine in range(machines):
        overload, row, load = lines[at.overloads + machine], slice(machine * jobs, (machine + 1) * jobs), 0.0
        nodes, outputs, give, slope = x[row], lines[row], factors.give[row], passed[row]
        for job in range(jobs):
            drawn = rates[BY_OVERLOAD, machine, job] * overload + rates[BY_TOTAL, machine, job] * total
            fall = give[job] * (drawn + rates[BY_COLUMN, machine, job] * columns[job])
            nodes[job] -= fall
            outputs[job] -= slope[job] * fall
            load += rates[TO_LOAD, machine, job] * outputs[job]
        line = at.loads + machine
        lines[line] = passed[line] * load + factors.kept[line] * right_lines[line]
        lift += factors.give[at.makespan] * system.lift[machine] * overload
    x[at.makespan] += lift
    lines[at.makespan] += passed[at.makespan] * lift
