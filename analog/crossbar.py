"""The programmable cells that hold the problem: their range, their levels and their drift."""

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.analog.components import Components
from hopsched.problems.errors import InputError
from hopsched.problems.support.arrays import Floats


def floor_share(circuit: Circuit) -> float:
    """The least conductance as a share of the top one."""
    least, top = circuit.components.least_conductance, circuit.top_cell
    if least >= top:
        raise InputError(f"the least_conductance is above the largest cell's {top:.3g} S; give a most_conductance too")
    return least / top


def written(wanted: Floats, floor: float, levels: int | None) -> Floats:
    """The nearest values that cells can take, when the largest wanted is the top of their range."""
    top = wanted.max()
    if top == 0 or (floor == 0 and levels is None):
        return wanted
    shares = np.maximum(wanted / top, floor)
    if levels is not None:
        step = (1 - floor) / (levels - 1)
        shares = floor + step * np.round((shares - floor) / step)
    return top * shares


def retained(components: Components, normals: Floats) -> Floats:
    """The share of its conductance that each cell has left. It was written, and read, at an age of one second."""
    return components.age ** (-components.drift * np.maximum(1 + components.drift_spread * normals, 0))
