"""Periods of a clocked circuit of cells in closed form, compiled."""

from math import expm1

import numpy as np

from hopsched.analog.circuit import CHARGING, READING, SETTLING
from hopsched.analog.simulation.holds import Holds, sample
from hopsched.analog.simulation.response import MIDDLE, chase, left_after, ride
from hopsched.analog.successor.rates import System, aim_lines, copy, gather, new_signals, sense
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


@kernel()
def advance(system: System, holds: Holds, voltages: Floats, noise: Floats, periods: int, path: Floats) -> None:
    """As `makespan.clocked.advance`. A line's target is taken to fall evenly as the holds droop."""
    constants, count, lines = system.constants, system.leaks.size, system.floors.size
    signals, work, drooping = new_signals(system), np.zeros((6, voltages.size)), holds.droop.any()
    held, aims, ends, rates, targets, gained = work[0, :count], work[1], work[2], work[3], work[4], work[5]
    outputs, levels = voltages[count : 2 * count - 1], voltages[2 * count - 1 :]
    for at in range(count):
        gained[at] = -expm1(-system.leaks[at] * CHARGING) / system.leaks[at] if system.leaks[at] else CHARGING
    for period in range(periods):
        disturbance = noise[min(period, len(noise) - 1)]
        sample(holds, voltages, disturbance, held)
        for at in range(count):
            signals[at] = held[at] - holds.droop[at]
        aim_lines(system, signals, disturbance, ends)
        for at in range(count):
            signals[at] = held[at] - holds.droop[at] * MIDDLE
        if drooping:
            aim_lines(system, signals, disturbance, aims)
        for span, moment in ((SETTLING, SETTLING), (CHARGING, MIDDLE), (READING, 1.0)):
            left = left_after(constants, span)
            for line in range(lines):
                fall = (aims[line] - ends[line]) / (1 - MIDDLE) if drooping else 0.0
                levels[line], mean = ride(constants, levels[line], ends[line] + fall, fall, span, moment, left)
                if moment == MIDDLE:
                    signals[count + line] = mean
        gather(system.synapses, signals, rates)
        for at in range(count):
            charged = voltages[at] + gained[at] * (disturbance[at] - rates[at] - system.leaks[at] * voltages[at])
            voltages[at] = min(max(charged, system.low[at]), system.high[at])
        sense(system, voltages, targets)
        left = left_after(constants, READING)
        for at in range(count - 1):
            outputs[at] = chase(constants, outputs[at], targets[at], READING, left)[0]
        if len(path):
            copy(voltages, path[period])
