"""The successor circuit as data: lists of cells, the values of its parts, and their offsets.

A *cell* is a resistor, a multiplier or a synapse. Its inputs are *signals*, which are numbered in this order: the
outputs of the nodes' amplifiers, the decay voltage, the lines, and last a constant reference of one swing.

The field names of `Parts` and `Offsets` seed a chip's random draws (see `chip.py`), so renaming one changes every chip.
"""

from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.annealing.plan import TERMS

UNIT = -1  # the constant reference signal, which stands for 1
NO_TERM = TERMS  # as a cell's term: no converter setting scales the cell


class Stores(IntEnum):
    """What a cell's value stores. A cell that stores part of the problem is programmable."""

    NOTHING = 0
    SETUPS = 1
    DURATIONS = 2


class Scales(NamedTuple):
    """The volts that stand for one unit of a sigmoid neuron's state, of its output, and of each signal."""

    state: float
    output: float
    signals: Floats


class Cells(NamedTuple):
    """The connections of a list of cells. Each one computes `sign * (first - reference) * second`.

    Attributes
    ----------
    target
        The number of the node or of the line that the cell acts on.
    first, second
        The numbers of its input signals. If it does not multiply, `second` is `UNIT`.
    term
        The energy term whose converter setting scales it, or `NO_TERM`.
    stores
        A value of `Stores`.
    sign, reference
        1 or -1, and a constant in volts.
    """

    target: Integers
    first: Integers
    second: Integers
    term: Integers
    stores: Integers
    sign: Floats
    reference: Floats

    def select(self, chosen: NDArray[np.bool_]) -> "Cells":
        """The cells for which `chosen` is true."""
        return Cells._make(column[chosen] for column in self)


class Wiring(NamedTuple):
    """The structure of the circuit, which is the same on every chip.

    Attributes
    ----------
    names
        Of the nodes, and then of the lines.
    low, high
        Each node's clamps, in volts.
    rectified
        For each line, whether its amplifier passes only positive values.
    resistors, multipliers
        The cells that feed the lines.
    synapses
        The cells that draw current from the nodes.
    """

    names: list[str]
    low: Floats
    high: Floats
    rectified: NDArray[np.bool_]
    resistors: Cells
    multipliers: Cells
    synapses: Cells


class Parts(NamedTuple):
    """The value of every part, in farads or siemens.

    Attributes
    ----------
    capacitance, leak, hold_capacitance
        Per node.
    line_feedback
        Per line: its summing amplifier's feedback resistor.
    resistors, multipliers, synapses
        Per cell of `Wiring`. The value of a cell that multiplies applies with one swing on its second input.
    """

    capacitance: Floats
    leak: Floats
    hold_capacitance: Floats
    line_feedback: Floats
    resistors: Floats
    multipliers: Floats
    synapses: Floats


class Offsets(NamedTuple):
    """Input offset voltages. `amplifiers` has the nodes' and then the lines'. The rest match their `Parts`."""

    amplifiers: Floats
    multipliers: Floats
    synapses: Floats
    holds: Floats
