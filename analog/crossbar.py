"""The programmable resistive cells that store the problem: their range, their discrete levels and their drift."""

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.analog.components import Components
from hopsched.problems.errors import InputError
from hopsched.problems.support.arrays import Floats


def floor_fraction(circuit: Circuit) -> float:
    """A cell's minimum conductance, as a fraction of the circuit's largest cell."""
    minimum = circuit.components.least_conductance
    largest = circuit.largest_cell_conductance
    if minimum >= largest:
        raise InputError(
            f"the least_conductance is above the largest cell's {largest:.3g} S; give a most_conductance too"
        )
    return minimum / largest


def quantise(wanted: Floats, floor: float, levels: int | None) -> Floats:
    """The nearest values that the cells can take, with the largest wanted value at the top of their range.

    The range starts at the fraction `floor` of the top. It has `levels` evenly spaced values, or is continuous if None.
    """
    top = wanted.max()
    if top == 0 or (floor == 0 and levels is None):
        return wanted
    fractions = np.maximum(wanted / top, floor)
    if levels is not None:
        step = (1 - floor) / (levels - 1)
        fractions = floor + step * np.round((fractions - floor) / step)
    return top * fractions


def retention(components: Components, normals: Floats) -> Floats:
    """The fraction of its conductance that each cell keeps after drifting, given a standard normal draw per cell.

    A cell is taken to have been written and verified at an age of one second.
    """
    exponent = -components.drift * np.maximum(1 + components.drift_spread * normals, 0)
    return components.age**exponent
