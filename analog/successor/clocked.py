"""Advance a clocked successor circuit in closed form, compiled. `PhaseByPhaseIntegrator` checks the result.

In each phase every amplifier slews and then decays exponentially towards its target, and a node receives the mean of
its currents over the charging phase. As the held samples droop, each line's target is taken to fall linearly.

`analog/circuit.py` defines nodes, lines and periods.
"""

from math import expm1

import numpy as np

from hopsched.analog.circuit import CHARGING, READING
from hopsched.analog.simulation.amplifier import (
    MID_CHARGING,
    PHASES,
    AmplifierModel,
    ramp_response,
    residual_after,
    step_response,
)
from hopsched.analog.simulation.holds import Holds, sample
from hopsched.analog.simulation.numerics import copy_into
from hopsched.analog.successor.rates import line_targets, output_targets
from hopsched.analog.successor.system import System, new_signals, sum_cells
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


@kernel()
def advance(system: System, holds: Holds, voltages: Floats, noise_table: Floats, periods: int, path: Floats) -> None:
    """Advance `voltages` by whole periods. If `path` has any rows, they receive the voltages after each period."""
    model = system.amplifier
    capacitors = system.leaks.size
    outputs = voltages[capacitors : 2 * capacitors - 1]
    lines = voltages[2 * capacitors - 1 :]
    signals = new_signals(system)
    line_means = signals[capacitors:]
    work = np.zeros((6, voltages.size))
    held = work[0, :capacitors]
    middle_targets, end_targets, drawn, targets, rate_gain = work[1], work[2], work[3], work[4], work[5]
    drooping = holds.droop.any()
    reading_residual = residual_after(model, READING)
    _rate_gains(system, rate_gain)
    for period in range(periods):
        noise = noise_table[min(period, len(noise_table) - 1)]
        sample(holds, voltages, noise, held)

        # The lines' targets at the end of the period and in the middle of the charging phase define their droop.
        for node in range(capacitors):
            signals[node] = held[node] - holds.droop[node]
        line_targets(system, signals, noise, end_targets)
        for node in range(capacitors):
            signals[node] = held[node] - holds.droop[node] * MID_CHARGING
        if drooping:
            line_targets(system, signals, noise, middle_targets)
        _advance_lines(model, middle_targets, end_targets, drooping, lines, line_means)

        # The charging phase.
        sum_cells(system.synapses, signals, drawn)
        for node in range(capacitors):
            rate = noise[node] - drawn[node] - system.leaks[node] * voltages[node]
            charged = voltages[node] + rate_gain[node] * rate
            voltages[node] = min(max(charged, system.low[node]), system.high[node])

        # The reading phase.
        output_targets(system, voltages, targets)
        for node in range(capacitors - 1):
            outputs[node], _ = step_response(model, outputs[node], targets[node], READING, reading_residual)

        if len(path):
            copy_into(voltages, path[period])


@kernel()
def _rate_gains(system: System, rate_gain: Floats) -> None:
    """Fill in how far each node moves during the charging phase, per unit of its initial rate."""
    for node in range(system.leaks.size):
        leak = system.leaks[node]
        rate_gain[node] = -expm1(-leak * CHARGING) / leak if leak else CHARGING


@kernel()
def _advance_lines(
    model: AmplifierModel, middle_targets: Floats, end_targets: Floats, drooping: bool, lines: Floats, means: Floats
) -> None:
    """Advance the lines through all three phases, and store their `means` over the charging phase."""
    for duration, moment in PHASES:
        residual = residual_after(model, duration)
        for line in range(lines.size):
            droop = (middle_targets[line] - end_targets[line]) / (1 - MID_CHARGING) if drooping else 0.0
            initial_target = end_targets[line] + droop
            lines[line], mean = ramp_response(model, lines[line], initial_target, droop, duration, moment, residual)
            if moment == MID_CHARGING:
                means[line] = mean
