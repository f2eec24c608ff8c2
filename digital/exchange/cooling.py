"""The annealing schedule. It depends on the step alone, so all the starts share it."""

from typing import Any

from myhdl import always, block, instance, intbv

from hopsched.digital.blocks.fields import Fields
from hopsched.digital.blocks.wires import Logic, Process, Wire, like, word
from hopsched.digital.exchange.signals import COUNT_BITS


@block
def cooling(clk: Wire, restart: Wire, tag: Fields, settings: Any, aiming: Wire, reach: Wire) -> Logic:
    """`reach` has its `level` low bits set. Both outputs change in the cycle after a round's last `tag`."""
    bits, top_reach, longer = len(reach), like(reach), word(COUNT_BITS + 1)
    span, next_span, left, aiming_left = (word(COUNT_BITS) for _ in range(4))

    @instance
    def prepare() -> Process:
        ones = intbv(0)[bits:]
        while True:
            yield clk.posedge
            for position in range(bits):
                ones[position] = position < settings.top_level
            top_reach.next = ones

    # A round is time enough for these two stages.
    @always(clk.posedge)
    def lengthen() -> None:
        longer.next = span + (span >> 1)
        if longer < settings.longest_span:
            next_span.next = longer
        else:
            next_span.next = settings.longest_span

    @always(clk.posedge)
    def advance() -> None:
        if restart:
            reach.next = top_reach
            span.next = settings.first_span
            left.next = settings.first_span
            aiming.next = settings.aiming_steps != 0
            aiming_left.next = settings.aiming_steps
        elif tag.valid and tag.last_row and tag.last_start:
            if aiming:
                aiming.next = aiming_left != 1
                aiming_left.next = aiming_left - 1
            if left > 1:
                left.next = left - 1
            elif reach[0]:
                reach.next = reach >> 1
                left.next = span
            else:
                reach.next = top_reach
                span.next = next_span
                left.next = next_span

    return prepare, lengthen, advance
