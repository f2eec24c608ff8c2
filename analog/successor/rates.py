"""The equations of a circuit of cells, compiled. Voltages and noise are laid out as in the makespan circuit.

`signals` is room for the signals in their own order: see `circuit.py`.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.analog.simulation.equations import FAST
from hopsched.analog.simulation.response import Constants, follow, sigmoids, within
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


class Bank(NamedTuple):
    """Target t gets `weights` times (`first` + `shifts`) times `second`, from the cells `bounds[t]` to the next."""

    bounds: NDArray[np.uint32]
    first: NDArray[np.uint32]
    second: NDArray[np.uint32]
    weights: Floats
    shifts: Floats


class System(NamedTuple):
    """`synapses` give volts a period. `offsets` are by amplifier, and `floors` by line; the rest are by node."""

    inputs: Bank
    synapses: Bank
    offsets: Floats
    floors: Floats
    leaks: Floats
    clamping: Floats
    low: Floats
    high: Floats
    neurons: int
    constants: Constants


@kernel(fastmath=FAST)
def gather(bank: Bank, signals: Floats, sums: Floats) -> None:
    bounds, first, second, weights, shifts = bank
    for target in range(bounds.size - 1):
        total = 0.0
        for cell in range(bounds[target], bounds[target + 1]):
            total += weights[cell] * (signals[first[cell]] + shifts[cell]) * signals[second[cell]]
        sums[target] = total


@kernel()
def new_signals(system: System) -> Floats:
    return np.full(system.offsets.size + 2, system.constants.swing)


@kernel()
def copy(source: Floats, target: Floats) -> None:
    for at in range(source.size):
        target[at] = source[at]


@kernel()
def sense(system: System, nodes: Floats, targets: Floats) -> None:
    constants = system.constants
    sigmoids(constants, system.offsets, nodes, targets, system.neurons)
    for at in range(system.neurons, system.leaks.size - 1):
        targets[at] = within(constants.follower * (nodes[at] + system.offsets[at]), constants.rail)


@kernel()
def aim_lines(system: System, signals: Floats, noise: Floats, targets: Floats) -> None:
    """`targets` are the lines' alone."""
    count = system.leaks.size
    gather(system.inputs, signals, targets)
    for line in range(system.floors.size):
        total = targets[line] + system.offsets[count - 1 + line] + noise[count + line]
        targets[line] = min(max(total, system.floors[line]), system.constants.rail)


@kernel()
def _aim(system: System, voltages: Floats, noise: Floats, held: Floats, signals: Floats, targets: Floats) -> None:
    """Fill in the signals, and where every amplifier is heading. The cells see what is `held`, if anything is."""
    count, lagging = system.leaks.size, system.constants.lag > 0
    sense(system, voltages, targets)
    amplifiers = voltages[count:] if lagging else targets
    copy(amplifiers[: count - 1], signals)
    signals[count - 1] = voltages[count - 1]
    copy(held, signals)
    aim_lines(system, signals, noise, targets[count - 1 :])
    copy(amplifiers[count - 1 : system.offsets.size], signals[count:])


@kernel(fastmath={"contract"})
def _rates(
    system: System, voltages: Floats, noise: Floats, held: Floats, signals: Floats, targets: Floats, rates: Floats
) -> None:
    count = system.leaks.size
    _aim(system, voltages, noise, held, signals, targets)
    gather(system.synapses, signals, rates)
    for at in range(count):
        past = voltages[at] - min(max(voltages[at], system.low[at]), system.high[at])
        rates[at] = noise[at] - rates[at] - system.leaks[at] * voltages[at] - system.clamping[at] * past
    follow(system.constants, voltages[count:], targets, rates[count:])


@kernel()
def free_rates(
    system: System, voltages: Floats, noise: Floats, signals: Floats, targets: Floats, rates: Floats
) -> None:
    _rates(system, voltages, noise, noise[:0], signals, targets, rates)


@kernel()
def clocked_rates(
    system: System, voltages: Floats, noise: Floats, held: Floats, charging: bool, reading: bool, rates: Floats
) -> None:
    _rates(system, voltages, noise, held, new_signals(system), np.empty(system.offsets.size), rates)
    if not charging:
        rates[: held.size] = 0.0
    if not reading:
        rates[held.size : 2 * held.size - 1] = 0.0


@kernel()
def settle(system: System, voltages: Floats, noise: Floats, held: Floats) -> None:
    """Put every amplifier where it is heading."""
    amplifiers = voltages[system.leaks.size :]
    _aim(system, voltages, noise, held, new_signals(system), amplifiers)


@kernel(fastmath=FAST)
def currents(bank: Bank, signals: Floats) -> Floats:
    """The sizes of the cells' results, added up for each row of signals."""
    totals = np.zeros(len(signals))
    for row in range(len(signals)):
        for cell in range(bank.weights.size):
            own = (signals[row, bank.first[cell]] + bank.shifts[cell]) * signals[row, bank.second[cell]]
            totals[row] += abs(bank.weights[cell] * own)
    return totals
