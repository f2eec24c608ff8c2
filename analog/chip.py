"""One chip of a design: every part drawn once, from a seed."""

from dataclasses import replace
from typing import TypeVar
from zlib import crc32

import numpy as np

from hopsched.analog import crossbar
from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats

_CAPACITORS = ("capacitance", "makespan_capacitance", "decay_capacitance", "hold_capacitance")
_TRANSCONDUCTORS = (
    "synapses",
    "self_feedback",
    "tie_break",
    "makespan_lift",
    "makespan_push",
    "makespan_feedback",
    "multipliers",
)

Designed = TypeVar("Designed", bound=Circuit)


def fabricate(designed: Designed, chip: int) -> Designed:
    """Each kind of draw has a stream of its own, so a chip with twice a mismatch has the same errors, doubled."""
    components = designed.components
    values = _programmed(designed, chip)
    for name, nominal in values.items():
        mismatch = components.resistor_mismatch
        if name in _CAPACITORS + _TRANSCONDUCTORS:
            mismatch = components.capacitor_mismatch if name in _CAPACITORS else components.transconductor_mismatch
        if mismatch:  # log-normal, so that no value turns negative
            values[name] = np.asarray(nominal * np.exp(mismatch * _normals(chip, name, nominal)))
    offsets = designed.offsets
    if components.offset:
        drawn = (_normals(chip, f"offsets of {name}", zeros) for name, zeros in offsets._asdict().items())
        offsets = offsets._make(np.asarray(components.offset * normals) for normals in drawn)
    return replace(designed, parts=designed.parts._replace(**values), offsets=offsets, chip=chip)


def _programmed(designed: Circuit, chip: int) -> dict[str, Floats]:
    components, floor = designed.components, crossbar.floor_share(designed)
    values = {name: np.array(value) for name, value in designed.parts._asdict().items()}
    for group, (name, index) in designed.programmable().items():
        values[name][index] = fresh = crossbar.written(values[name][index], floor, components.conductance_levels)
        if components.drift:
            values[name][index] *= crossbar.retained(components, _normals(chip, f"drift of {group}", fresh))
    return values


def _normals(chip: int, kind: str, like: Floats) -> Floats:
    return np.random.default_rng([crc32(kind.encode()), chip]).standard_normal(like.shape)
