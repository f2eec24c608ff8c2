"""Periods of a clocked circuit in closed form, compiled. `solve_ivp` checks them.

In each phase every amplifier heads for a still target, and so slews and then decays towards it. A node takes the
mean of its currents over the charging phase. That is exact once the lines settle within their phase. Three things
are of second order otherwise: a rectifier follows its moving load in pieces, a drooping target is taken as still
outside the charging phase, and the leak is taken to weigh the whole phase alike.
"""

from math import expm1

import numpy as np

from hopsched.analog.array.rates import drive, layout_of, rectified, sense, sum_lines, weigh
from hopsched.analog.array.system import LEAK, System
from hopsched.analog.circuit import CHARGING, READING, SETTLING
from hopsched.analog.simulation.holds import Holds, sample
from hopsched.analog.simulation.response import MIDDLE, chase, left_after, ride, within
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

_PIECES = 32  # of a period; each phase has a whole number of them


@kernel()
def _sums(system: System, sums: Floats, falls: Floats, lines: Floats, means: Floats) -> None:
    """The columns and the total through a period. `means` are over the charging phase."""
    constants, at = system.constants, layout_of(system)
    for span, moment in ((SETTLING, SETTLING), (CHARGING, MIDDLE), (READING, 1.0)):
        left = left_after(constants, span)
        for line in range(at.columns, at.size):
            lines[line], mean = ride(constants, lines[line], sums[line], falls[line], span, moment, left)
            if moment == MIDDLE:
                means[line] = mean


@kernel()
def _loads(system: System, sums: Floats, falls: Floats, lines: Floats, means: Floats) -> None:
    """The same for the loads and the overloads. `sums` and `falls` also have the held makespan, in its place."""
    constants, at = system.constants, layout_of(system)
    pieces = _PIECES if constants.lag * _PIECES < 1.5 else 16 * _PIECES  # slower lines still move as the nodes charge
    span = 1 / pieces
    left, machines = left_after(constants, span), at.overloads - at.loads
    means[at.overloads : at.columns] = 0.0
    for piece in range(pieces):
        moment = (piece + 0.5) * span
        makespan = sums[at.makespan] - falls[at.makespan] * moment
        for load in range(at.loads, at.overloads):
            target, overload = within(sums[load] - falls[load] * moment, constants.rail), load + machines
            lines[load], area = chase(constants, lines[load], target, span, left)
            target = rectified(constants, area * pieces - makespan + sums[overload])
            lines[overload], area = chase(constants, lines[overload], target, span, left)
            if SETTLING < moment < SETTLING + CHARGING:
                means[overload] += area / CHARGING


@kernel()
def _decays(system: System, kept: Floats, gained: Floats) -> None:
    """A node goes to `kept` times its voltage, plus `gained` times its mean rate."""
    leaks = system.neurons[LEAK].ravel()
    for at in range(kept.size):
        leak = leaks[at] if at < leaks.size else system.makespan_leak if at == leaks.size else system.decay
        lost = -expm1(-leak * CHARGING)
        kept[at], gained[at] = 1 - lost, lost / leak if leak else CHARGING


@kernel()
def advance(system: System, holds: Holds, voltages: Floats, noise: Floats, periods: int, path: Floats) -> None:
    """`noise` has a row a period, or one for all. The rows of `path`, if any, get the voltages at each edge."""
    constants, count = system.constants, holds.droop.size
    lines, work = voltages[count:], np.zeros((8, voltages.size))
    sums, falls, means, targets, rates = work[0], work[1], work[2], work[3], work[4]
    held, kept, gained = work[5, :count], work[6, :count], work[7, :count]
    _decays(system, kept, gained)
    weigh(system, holds.droop, falls)
    falls[count - 2], left = holds.droop[count - 2], left_after(constants, READING)
    for period in range(periods):
        disturbance = noise[min(period, len(noise) - 1)]
        sample(holds, voltages, disturbance, held)
        sum_lines(system, held, disturbance, sums)
        sums[count - 2] = held[count - 2]
        _sums(system, sums, falls, lines, means)
        _loads(system, sums, falls, lines, means)
        for at in range(count):
            held[at] -= holds.droop[at] * MIDDLE
        drive(system, held, held[count - 1], means, disturbance, rates)
        for at in range(count):
            charged = kept[at] * voltages[at] + gained[at] * rates[at]
            voltages[at] = within(charged, constants.clamp) if at < count - 2 else charged
        sense(system, voltages, targets)
        for at in range(count - 1):
            lines[at] = chase(constants, lines[at], targets[at], READING, left)[0]
        for at in range(voltages.size if len(path) else 0):
            path[period, at] = voltages[at]
