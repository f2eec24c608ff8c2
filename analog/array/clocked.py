"""Advance a clocked array circuit in closed form, compiled. `PhaseByPhaseIntegrator` checks the result.

In each phase every amplifier has a constant target, so it slews and then decays exponentially towards it. A node
receives the mean of its currents over the charging phase. That is exact when the lines settle within their phase.
Otherwise three approximations give errors of second order: a rectifier follows its moving load in short pieces, a
drooping target counts as constant outside the charging phase, and the leak weights the whole phase equally.

`analog/circuit.py` defines nodes, lines and periods.
"""

from math import expm1

import numpy as np

from hopsched.analog.array.rates import add_weighted_outputs, charging_rates, line_sums, output_targets, rectify
from hopsched.analog.array.system import LEAK, System, layout_of
from hopsched.analog.circuit import CHARGING, READING, SETTLING
from hopsched.analog.simulation.amplifier import MID_CHARGING, PHASES, ramp_response, residual_after, step_response
from hopsched.analog.simulation.holds import Holds, sample
from hopsched.analog.simulation.numerics import saturate
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

# The pieces per period in which the rectifiers follow the loads. Each phase has a whole number of them.
_PIECES = 32
_FINE_PIECES = 16 * _PIECES  # for slow lines, which are still moving while the nodes charge
_SLOW_LAG = 1.5  # in pieces: the lag from which a line counts as slow


@kernel()
def _advance_columns_and_total(system: System, sums: Floats, droops: Floats, amplifiers: Floats, means: Floats) -> None:
    """Advance the column lines and the total line by one period, and store their `means` over the charging phase.

    `sums` are the lines' targets at the start of the period, and `droops` are how far those fall per period.
    """
    layout = layout_of(system)
    model = system.amplifier
    for duration, moment in PHASES:
        residual = residual_after(model, duration)
        for line in range(layout.columns, layout.amplifiers):
            final, mean = ramp_response(model, amplifiers[line], sums[line], droops[line], duration, moment, residual)
            amplifiers[line] = final
            if moment == MID_CHARGING:
                means[line] = mean


@kernel()
def _advance_loads(system: System, sums: Floats, droops: Floats, amplifiers: Floats, means: Floats) -> None:
    """Advance the load and overload lines by one period, and store the overloads' `means` over the charging phase.

    Besides the lines' targets and their fall per period, `sums` and `droops` have those of the held makespan.
    """
    layout = layout_of(system)
    model = system.amplifier
    machines = layout.overloads - layout.loads
    pieces = _PIECES if model.lag * _PIECES < _SLOW_LAG else _FINE_PIECES
    duration = 1 / pieces
    residual = residual_after(model, duration)
    means[layout.overloads : layout.columns] = 0.0
    for piece in range(pieces):
        moment = (piece + 0.5) * duration
        makespan = sums[layout.makespan] - droops[layout.makespan] * moment
        for load in range(layout.loads, layout.overloads):
            target = saturate(sums[load] - droops[load] * moment, model.output_limit)
            amplifiers[load], integral = step_response(model, amplifiers[load], target, duration, residual)
            mean_load = integral * pieces

            overload = load + machines
            target = rectify(model, mean_load - makespan + sums[overload])
            amplifiers[overload], integral = step_response(model, amplifiers[overload], target, duration, residual)
            if SETTLING < moment < SETTLING + CHARGING:
                means[overload] += integral / CHARGING


@kernel()
def _charging_factors(system: System, retention: Floats, rate_gain: Floats) -> None:
    """Fill in each node's RC response: charging takes its voltage V to `retention * V + rate_gain * mean rate`."""
    layout = layout_of(system)
    neuron_leaks = system.neurons[LEAK].ravel()
    for node in range(layout.capacitors):
        if node < layout.neurons:
            leak = neuron_leaks[node]
        elif node == layout.makespan:
            leak = system.makespan_leak
        else:
            leak = system.decay_leak
        lost = -expm1(-leak * CHARGING)
        retention[node] = 1 - lost
        rate_gain[node] = lost / leak if leak else CHARGING


@kernel()
def advance(system: System, holds: Holds, voltages: Floats, noise_table: Floats, periods: int, path: Floats) -> None:
    """Advance `voltages` by whole periods. If `path` has any rows, they receive the voltages after each period."""
    layout = layout_of(system)
    model = system.amplifier
    capacitors = layout.capacitors
    amplifiers = voltages[capacitors:]
    work = np.zeros((8, voltages.size))
    sums, droops, means, targets, rates = work[0], work[1], work[2], work[3], work[4]
    held, retention, rate_gain = work[5, :capacitors], work[6, :capacitors], work[7, :capacitors]

    _charging_factors(system, retention, rate_gain)
    add_weighted_outputs(system, holds.droop, droops)
    droops[layout.makespan] = holds.droop[layout.makespan]
    reading_residual = residual_after(model, READING)
    for period in range(periods):
        noise = noise_table[min(period, len(noise_table) - 1)]
        sample(holds, voltages, noise, held)

        # The lines follow the held outputs through all three phases.
        line_sums(system, held, noise, sums)
        sums[layout.makespan] = held[layout.makespan]
        _advance_columns_and_total(system, sums, droops, amplifiers, means)
        _advance_loads(system, sums, droops, amplifiers, means)

        # The charging phase.
        for node in range(capacitors):
            held[node] -= holds.droop[node] * MID_CHARGING
        charging_rates(system, held, held[layout.decay], means, noise, rates)
        for node in range(capacitors):
            charged = retention[node] * voltages[node] + rate_gain[node] * rates[node]
            voltages[node] = saturate(charged, system.clamp_voltage) if node < layout.neurons else charged

        # The reading phase.
        output_targets(system, voltages, targets)
        for node in range(layout.decay):
            amplifiers[node], _ = step_response(model, amplifiers[node], targets[node], READING, reading_residual)

        if len(path):
            for index in range(voltages.size):
                path[period, index] = voltages[index]
