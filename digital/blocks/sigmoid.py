"""The logistic function 1 / (1 + exp(-y)), by linear interpolation in a lookup table."""

from itertools import pairwise
from typing import NamedTuple

from myhdl import always, block, instance, intbv

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.wires import Logic, Process, Wire, flag, like, magnitude, natural, word
from hopsched.solvers.annealing.widths import SIGMOID_REACH_BITS, Widths

SIGMOID_LATENCY = 6


class _ChordTable(NamedTuple):
    """The contents of the ROM: one straight line (chord) per segment of the curve.

    Attributes:
        entries: For each segment, its rise in the high bits and its starting value in the low bits; both Q.output.
        base_bits: The width of the starting value.
        steepest: The largest rise.
    """

    entries: tuple[int, ...]
    base_bits: int
    steepest: int


def _chord_table(widths: Widths) -> _ChordTable:
    segments = list(pairwise(widths.sigmoid_table()))
    base_bits = widths.output + 1
    entries = tuple(((end - start) << base_bits) | start for start, end in segments)
    return _ChordTable(entries, base_bits, steepest=max(end - start for start, end in segments))


@block
def sigmoid(clk: Wire, state: Wire, active: Wire, output: Wire, widths: Widths) -> Logic:
    """A neuron's activation function. The table covers 0 <= y < 16, and sigmoid(-y) = 1 - sigmoid(y) gives the rest.

    Inputs:
        state: The argument y; signed, Q.fraction.
        active: Flag, in the same cycle as `state`. If it is low, the output is 0.
    Outputs:
        output: From 0 to 1 inclusive; Q.output.
    Latency: `SIGMOID_LATENCY`.
    """
    chords, base_bits, steepest = _chord_table(widths)
    entry_bits = base_bits + steepest.bit_length()
    offset_bits = widths.offset_bits
    place_bits = widths.segment_bits + offset_bits
    last_place = (1 << place_bits) - 1
    range_bits = SIGMOID_REACH_BITS + widths.fraction  # a |state| that needs more bits is past the table's end
    dropped_bits = max(widths.fraction - widths.output, 0)  # too small to affect the output
    one = 1 << widths.output
    half = (1 << offset_bits) >> 1  # rounds the interpolation
    state_bound = magnitude(state) + 1
    slope_bound = 1 << steepest.bit_length()
    exact_bound = (one + 1) << offset_bits

    # Stage 1: |state| as a position in the table, with the segment above the offset within it.
    place = word(place_bits)
    negative = flag()
    # Stage 2: the ROM's output.
    fetched = word(entry_bits)
    early_offset = natural((1 << offset_bits) - 1)
    # Stage 3: a second register, since the ROM may become a block RAM, whose output is slow.
    chord = like(fetched)
    offset = like(early_offset)
    # Stage 4: the segment's starting value, and its slope times the offset.
    base = natural(one)
    rise = natural(steepest << offset_bits)
    # Stage 5: sigmoid(|state|), with the flags delayed to match. Stage 6 is the output.
    upper_half = natural(one)
    was_negative = flag()
    was_active = flag()

    @instance
    def fold_over() -> Process:
        distance = intbv(0, min=-state_bound, max=state_bound)
        while True:
            yield clk.posedge
            if state < 0:
                distance[:] = -state
            else:
                distance[:] = state
            if (distance >> range_bits) != 0:
                place.next = last_place
            else:
                place.next = distance >> dropped_bits
            negative.next = state < 0

    @always(clk.posedge)
    def look_up() -> None:
        fetched.next = chords[int(place[place_bits:offset_bits])]
        chord.next = fetched
        early_offset.next = place[offset_bits:]
        offset.next = early_offset

    @instance
    def interpolate() -> Process:
        slope = intbv(0, min=-1, max=slope_bound)
        exact = intbv(0, min=-1, max=exact_bound)
        while True:
            yield clk.posedge
            slope[:] = chord[entry_bits:base_bits]
            base.next = chord[base_bits:]
            rise.next = slope * offset
            exact[:] = ((base << offset_bits) | half) + rise
            upper_half.next = exact >> offset_bits

    @always(clk.posedge)
    def mirror() -> None:
        if not was_active:
            output.next = 0
        elif was_negative:
            output.next = one - upper_half
        else:
            output.next = upper_half

    sign_line = delay(clk, negative, was_negative, SIGMOID_LATENCY - 2)
    active_line = delay(clk, active, was_active, SIGMOID_LATENCY - 1)
    return fold_over, look_up, interpolate, mirror, sign_line, active_line
