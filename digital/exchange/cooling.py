"""The annealing schedule. It depends only on the step's number, so all the starts share it.

`solvers/exchange/network.py` states the rule, and defines its terms.
"""

from types import SimpleNamespace

from myhdl import always, block, instance, intbv

from hopsched.digital.blocks.fields import Fields
from hopsched.digital.blocks.wires import Logic, Process, Wire, like, word
from hopsched.digital.exchange.signals import COUNT_BITS


@block
def cooling(clk: Wire, restart: Wire, tag: Fields, settings: SimpleNamespace, aiming: Wire, reach: Wire) -> Logic:
    """Count the steps of the annealing schedule.

    An anneal lowers the noise level from `top_level` to 0, with `span` steps at each level. Then the next anneal
    begins, with a span that is 1.5 times as long, up to `longest_span`.

    Ports
    -----
    restart : in
        A pulse that goes back to the first step.
    tag : in
        The tag at `timing.RECORD`. The last row of the last start ends a step.
    settings : in
        `top_level`, `first_span`, `longest_span` and `aiming_steps`.
    aiming : out
        High for the first `aiming_steps` steps, in which the target is the bound and there are no bursts.
    reach : out
        The noise level as a mask: that many low bits are set.

    Latency: both outputs change in the cycle after the tag that ends a step.
    """
    bits = len(reach)
    top_reach = like(reach)  # the mask for `top_level`
    longer = word(COUNT_BITS + 1)  # 1.5 times `span`
    span = word(COUNT_BITS)  # steps per level in this anneal
    next_span = word(COUNT_BITS)  # and in the next
    left = word(COUNT_BITS)  # steps that remain at this level
    aiming_left = word(COUNT_BITS)  # aiming steps that remain

    @instance
    def prepare() -> Process:
        ones = intbv(0)[bits:]
        while True:
            yield clk.posedge
            for position in range(bits):
                ones[position] = position < settings.top_level
            top_reach.next = ones

    # This takes two cycles, but `span` changes at most once per round, which is always longer.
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
            elif reach[0]:  # the level is above 0
                reach.next = reach >> 1
                left.next = span
            else:
                reach.next = top_reach
                span.next = next_span
                left.next = next_span

    return prepare, lengthen, advance
