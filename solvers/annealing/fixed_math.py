"""Arithmetic shared by the fixed-point kernels."""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.widths import SIGMOID_REACH_BITS, Widths


class Formats(NamedTuple):
    fraction: int
    output: int
    duration: int
    line_integer: int
    largest_state: int
    largest_gain: int
    offset_bits: int
    sigmoid: Integers


def formats_of(widths: Widths) -> Formats:
    return Formats(
        widths.fraction,
        widths.output,
        widths.duration,
        widths.line_integer,
        widths.largest_state,
        widths.largest_gain,
        widths.offset_bits,
        np.array(widths.sigmoid_table(), np.int64),
    )


@kernel(inline="always")
def times(a: int, b: int, shift: int) -> int:
    """a * b / 2**shift, rounded half up."""
    return (a * b + (1 << shift >> 1)) >> shift


@kernel()
def activate(formats: Formats, states: Integers, outputs: Integers) -> None:
    """Chords between the table's points, mirrored for negative states."""
    dropped = max(formats.fraction - formats.output, 0)
    reach = (1 << SIGMOID_REACH_BITS + formats.fraction) - 1
    table, bits, one = formats.sigmoid, formats.offset_bits, 1 << formats.output
    for machine in range(states.shape[0]):
        for job in range(states.shape[1]):
            state = states[machine, job]
            place = min(abs(state), reach) >> dropped
            segment, offset = np.uint64(place >> bits), place & (1 << bits) - 1
            low = table[segment]
            upper_half = low + times(table[segment + np.uint64(1)] - low, offset, bits)
            outputs[machine, job] = upper_half if state >= 0 else one - upper_half


def fixed_sigmoid(states: Integers, widths: Widths) -> Integers:
    """The outputs for a matrix of states."""
    outputs = np.empty_like(states)
    activate(formats_of(widths), states, outputs)
    return outputs
