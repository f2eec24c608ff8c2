"""The coefficients of the successor circuit's differential equations, packed for the compiled kernels.

Time is in periods. `equations.py` derives the coefficients from the circuit's parts.

`analog/circuit.py` defines nodes, lines and periods.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.analog.simulation.amplifier import AmplifierModel
from hopsched.analog.simulation.numerics import REORDER_SUMS
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


class CellBank(NamedTuple):
    """Cells grouped by target, like a sparse matrix in CSR form. Each gives `weight * (first + shift) * second`.

    Attributes
    ----------
    bounds
        The cells of target t are those from `bounds[t]` up to `bounds[t + 1]`.
    first, second
        Each cell's input signals.
    weights, shifts
        Each cell's weight, and the volts that are added to its first input.
    """

    bounds: NDArray[np.uint32]
    first: NDArray[np.uint32]
    second: NDArray[np.uint32]
    weights: Floats
    shifts: Floats


class System(NamedTuple):
    """The coefficients of the equations at the controller's current settings.

    Attributes
    ----------
    line_inputs
        The cells whose sums are the lines' targets, in volts.
    synapses
        The cells whose sums discharge the nodes, in volts per period.
    offsets
        Per amplifier, in volts. A line's is referred to its output.
    line_floors
        Per line, its lowest voltage: 0 if it is rectified.
    leaks, clamp_rates
        Per node, the rate at which its voltage discharges it, and at which the part that is beyond a clamp does.
    low, high
        Per node, its clamps in volts.
    neurons
        The number of sigmoid neurons, which are the first nodes.
    """

    line_inputs: CellBank
    synapses: CellBank
    offsets: Floats
    line_floors: Floats
    leaks: Floats
    clamp_rates: Floats
    low: Floats
    high: Floats
    neurons: int
    amplifier: AmplifierModel


@kernel()
def new_signals(system: System) -> Floats:
    """Allocate a vector of signals, with its last entry, the constant reference, already set."""
    signals = system.offsets.size + 2  # the amplifiers, the decay voltage and the reference
    return np.full(signals, system.amplifier.swing)


@kernel(fastmath=REORDER_SUMS)
def sum_cells(bank: CellBank, signals: Floats, sums: Floats) -> None:
    """Fill in the sum of each target's cells."""
    bounds, first, second, weights, shifts = bank
    for target in range(bounds.size - 1):
        total = 0.0
        for cell in range(bounds[target], bounds[target + 1]):
            total += weights[cell] * (signals[first[cell]] + shifts[cell]) * signals[second[cell]]
        sums[target] = total


@kernel(fastmath=REORDER_SUMS)
def sum_magnitudes(bank: CellBank, signals: Floats) -> Floats:
    """For each row of `signals`, the sum of the magnitudes of all the cells' results."""
    totals = np.zeros(len(signals))
    for row in range(len(signals)):
        for cell in range(bank.weights.size):
            product = (signals[row, bank.first[cell]] + bank.shifts[cell]) * signals[row, bank.second[cell]]
            totals[row] += abs(bank.weights[cell] * product)
    return totals
