"""Arithmetic shared by the fixed-point kernels: the rounded product and the table-driven sigmoid."""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.widths import SIGMOID_REACH_BITS, Widths


class Formats(NamedTuple):
    """The number formats in a form that numba accepts. Each field is the attribute of `Widths` with the same name."""

    fraction: int
    output: int
    duration: int
    line_integer: int
    largest_state: int
    largest_gain: int
    offset_bits: int
    sigmoid_table: Integers


def formats_of(widths: Widths) -> Formats:
    """Convert widths to the form that the kernels take."""
    return Formats(
        fraction=widths.fraction,
        output=widths.output,
        duration=widths.duration,
        line_integer=widths.line_integer,
        largest_state=widths.largest_state,
        largest_gain=widths.largest_gain,
        offset_bits=widths.offset_bits,
        sigmoid_table=np.array(widths.sigmoid_table(), np.int64),
    )


@kernel(inline="always")
def times(a: int, b: int, shift: int) -> int:
    """The fixed-point product a * b / 2**shift, rounded half up."""
    half = (1 << shift) >> 1
    return (a * b + half) >> shift


@kernel()
def activate(formats: Formats, states: Integers, outputs: Integers) -> None:
    """Set `outputs` to the sigmoid of a matrix of states.

    The table covers non-negative states, and is interpolated linearly. Negative states use the sigmoid's symmetry.
    """
    table = formats.sigmoid_table
    offset_bits = formats.offset_bits
    offset_mask = (1 << offset_bits) - 1
    dropped_bits = max(formats.fraction - formats.output, 0)
    reach = (1 << (SIGMOID_REACH_BITS + formats.fraction)) - 1
    fully_on = 1 << formats.output
    for row in range(states.shape[0]):
        for column in range(states.shape[1]):
            state = states[row, column]
            magnitude = min(abs(state), reach) >> dropped_bits
            segment = np.uint64(magnitude >> offset_bits)  # unsigned, so numba does not test for a negative index
            rise = table[segment + np.uint64(1)] - table[segment]
            output = table[segment] + times(rise, magnitude & offset_mask, offset_bits)
            outputs[row, column] = output if state >= 0 else fully_on - output


def fixed_sigmoid(states: Integers, widths: Widths) -> Integers:
    """The fixed-point outputs of a matrix of fixed-point states."""
    outputs = np.empty_like(states)
    activate(formats_of(widths), states, outputs)
    return outputs
