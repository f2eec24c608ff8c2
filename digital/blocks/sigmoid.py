"""The logistic function, as chords between the points of a table."""

from itertools import pairwise

from myhdl import always, block, instance, intbv

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.wires import Logic, Process, Wire, flag, like, magnitude, natural, word
from hopsched.solvers.annealing.widths import SIGMOID_REACH_BITS, Widths

SIGMOID_LATENCY = 6


@block
def sigmoid(clk: Wire, state: Wire, active: Wire, output: Wire, widths: Widths) -> Logic:
    """`output` (`widths.output` fraction bits) follows `state` (`widths.fraction`) six cycles later.

    It is 0 where `active` was low beside the state.
    """
    points, one, bits = widths.sigmoid_table(), 1 << widths.output, widths.offset_bits
    steepest = max(high - low for low, high in pairwise(points))
    base_bits = widths.output + 1
    entry_bits = base_bits + steepest.bit_length()
    chords = tuple((high - low) << base_bits | low for low, high in pairwise(points))
    dropped = max(widths.fraction - widths.output, 0)
    place_bits = widths.segment_bits + bits
    reach_bits, last_place = SIGMOID_REACH_BITS + widths.fraction, (1 << place_bits) - 1
    size, half, slope_span = magnitude(state) + 1, 1 << bits >> 1, 1 << entry_bits - base_bits

    place, chord, offset = word(place_bits), word(entry_bits), natural((1 << bits) - 1)
    fetched, early_offset = like(chord), like(offset)
    base, rise, upper_half = natural(one), natural(steepest << bits), natural(one)
    exact_span = one + 1 << bits
    negative, was_negative, was_active = flag(), flag(), flag()

    @instance
    def fold_over() -> Process:
        distance = intbv(0, min=-size, max=size)
        while True:
            yield clk.posedge
            if state < 0:
                distance[:] = -state
            else:
                distance[:] = state
            if (distance >> reach_bits) != 0:
                place.next = last_place
            else:
                place.next = distance >> dropped
            negative.next = state < 0

    @always(clk.posedge)
    def look_up() -> None:
        # A second register, since the table may become a block RAM, whose output is slow.
        fetched.next = chords[int(place[place_bits:bits])]
        chord.next = fetched
        early_offset.next = place[bits:]
        offset.next = early_offset

    @instance
    def interpolate() -> Process:
        slope = intbv(0, min=-1, max=slope_span)
        exact = intbv(0, min=-1, max=exact_span)
        while True:
            yield clk.posedge
            slope[:] = chord[entry_bits:base_bits]
            base.next = chord[base_bits:]
            rise.next = slope * offset
            exact[:] = ((base << bits) | half) + rise
            upper_half.next = exact >> bits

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
