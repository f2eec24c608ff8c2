"""What it takes to build a circuit. A part whose value the network's parameters make zero is not fitted."""

from typing import Any, NamedTuple

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats


class Item(NamedTuple):
    """`quantity` parts of one kind, with the range of their values in `unit` where they have values."""

    part: str
    quantity: int
    least: float | None = None
    most: float | None = None
    unit: str | None = None


class ActiveParts(NamedTuple):
    """How many parts draw a supply current."""

    sigmoids: int
    summers: int
    rectifiers: int
    holds: int
    transconductors: int
    comparators: int

    @property
    def amplifiers(self) -> int:
        return self.sigmoids + self.summers + self.rectifiers + self.holds


def parts_list(circuit: Circuit) -> list[Item]:
    active = circuit.active_parts()
    items = [
        *circuit.valued_parts(),
        Item("sigmoid amplifiers, each with a clamp", active.sigmoids),
        Item("summing amplifiers", active.summers),
        Item(circuit.rectifier_name, active.rectifiers),
        Item("sample-and-hold stages", active.holds),
        Item("comparators", active.comparators),
        Item("gain converters", int(np.count_nonzero(circuit.full_scale))),
        Item("controller", 1),
    ]
    return [item for item in items if item.quantity]


def fitted(*groups: Any) -> Floats:
    values = np.concatenate([np.ravel(group) for group in groups])
    return values[values > 0]


def valued(part: str, unit: str, *groups: Any) -> Item:
    values = fitted(*groups)
    return Item(part, values.size, float(values.min()), float(values.max()), unit) if values.size else Item(part, 0)
