"""A circuit's bill of materials. A part whose value the network's parameters make zero is not fitted."""

from typing import NamedTuple

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats

COMPARATORS_PER_NEURON = 3  # its threshold, and the margin on either side


class Item(NamedTuple):
    """One line of the parts list. Its field names and the `part` names appear in the JSON output.

    Attributes
    ----------
    part, quantity
        The kind of part, and how many are needed.
    least, most, unit
        The range of their values and its unit; or None for parts that have no value.
    """

    part: str
    quantity: int
    least: float | None = None
    most: float | None = None
    unit: str | None = None


class ActiveParts(NamedTuple):
    """The number of parts of each kind that draw a supply current.

    `summers` are the summing amplifiers, `rectifiers` include the real-valued neurons' buffers, and `holds` are the
    sample-and-hold stages.
    """

    sigmoids: int
    summers: int
    rectifiers: int
    holds: int
    transconductors: int
    comparators: int

    @property
    def amplifiers(self) -> int:
        """The number of parts that draw an amplifier's supply current."""
        return self.sigmoids + self.summers + self.rectifiers + self.holds


def parts_list(circuit: Circuit) -> list[Item]:
    """Every kind of part that the circuit needs."""
    active = circuit.active_parts()
    items = [
        *circuit.valued_parts(),
        Item("sigmoid amplifiers, each with a clamp", active.sigmoids),
        Item("summing amplifiers", active.summers),
        Item(circuit.rectifier_name, active.rectifiers),
        Item("sample-and-hold stages", active.holds),
        Item("comparators", active.comparators),
        Item("gain converters", int(np.count_nonzero(circuit.full_scale))),
        Item("controller", quantity=1),
    ]
    return [item for item in items if item.quantity]


def fitted(*groups: Floats) -> Floats:
    """The positive values in these arrays, which are those of the parts that are fitted, as one vector."""
    values = np.concatenate([np.ravel(group) for group in groups])
    return values[values > 0]


def valued_item(part: str, unit: str, values: Floats) -> Item:
    """The line of the parts list for parts with these values."""
    if not values.size:
        return Item(part, quantity=0)
    return Item(part, quantity=values.size, least=float(values.min()), most=float(values.max()), unit=unit)
