"""Fabricate one chip of a design, by drawing every part's mismatch, offset and drift from a seed.

A chip is one simulated instance of a circuit, with its own random imperfections.
"""

from dataclasses import replace
from typing import TypeVar
from zlib import crc32

import numpy as np

from hopsched.analog import crossbar
from hopsched.analog.circuit import Circuit
from hopsched.analog.components import Components
from hopsched.problems.support.arrays import Floats

# Fields of `Circuit.parts`, by kind of part. Bias sources count as transconductors, and all other fields are resistors.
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

CircuitT = TypeVar("CircuitT", bound=Circuit)


def fabricate(designed: CircuitT, chip: int) -> CircuitT:
    """The design as chip number `chip`, with its cells programmed and every part's errors drawn.

    Each kind of draw has its own random stream, so doubling a mismatch doubles the same errors and changes no others.
    """
    components = designed.components
    values = _programmed_values(designed, chip)
    for field, nominal in values.items():
        mismatch = _mismatch_of(field, components)
        if mismatch:  # log-normal, so that no value turns negative
            values[field] = np.asarray(nominal * np.exp(mismatch * _standard_normals(chip, field, nominal.shape)))

    offsets = designed.offsets._asdict()
    if components.offset:
        for field, zeros in offsets.items():
            offsets[field] = np.asarray(components.offset * _standard_normals(chip, f"offsets of {field}", zeros.shape))
    return replace(
        designed, parts=designed.parts._replace(**values), offsets=designed.offsets._replace(**offsets), chip=chip
    )


def _mismatch_of(field: str, components: Components) -> float:
    if field in _CAPACITORS:
        return components.capacitor_mismatch
    if field in _TRANSCONDUCTORS:
        return components.transconductor_mismatch
    return components.resistor_mismatch


def _programmed_values(designed: Circuit, chip: int) -> dict[str, Floats]:
    """A copy of the parts' values by field, in which the programmable cells have been written and have drifted."""
    components = designed.components
    floor = crossbar.floor_fraction(designed)
    values = {field: np.array(value) for field, value in designed.parts._asdict().items()}
    for group, (field, cells) in designed.programmable().items():
        written = crossbar.quantise(values[field][cells], floor, components.conductance_levels)
        values[field][cells] = written
        if components.drift:
            normals = _standard_normals(chip, f"drift of {group}", written.shape)
            values[field][cells] *= crossbar.retention(components, normals)
    return values


def _standard_normals(chip: int, stream: str, shape: tuple[int, ...]) -> Floats:
    """Draws that depend only on the chip's number and the stream's name."""
    return np.random.default_rng([crc32(stream.encode()), chip]).standard_normal(shape)
