"""A multiplexer over separate signals."""

from collections.abc import Sequence

from myhdl import always_comb, block

from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import bit_range
from hopsched.digital.blocks.wires import Logic, Wire, like, word

_STAGE_BITS = 3


@block
def pick(items: Sequence[Wire], index: Wire, chosen: Wire) -> Logic:
    """`chosen` is `items[index]` in the same cycle. An index past the end gives one of the items."""
    if len(items) == 1:
        only = items[0]

        @always_comb
        def connect() -> None:
            chosen.next = only

        return connect

    top_bit = (len(items) - 1).bit_length() - 1
    lower, upper = like(chosen), like(chosen)

    @always_comb
    def choose() -> None:
        if index[top_bit]:
            chosen.next = upper
        else:
            chosen.next = lower

    return pick(items[: 1 << top_bit], index, lower), pick(items[1 << top_bit :], index, upper), choose


def pick_latency(items: int) -> int:
    return -(-index_bits(items) // _STAGE_BITS)


@block
def pick_in_stages(clk: Wire, items: Sequence[Wire], index: Wire, chosen: Wire) -> Logic:
    """As `pick`, for an `index` that is a word, with a register after every eight ways: `pick_latency` later."""
    ways = 1 << _STAGE_BITS
    groups = [items[first : first + ways] for first in range(0, len(items), ways)]
    early = [like(chosen) for _ in groups]
    held = [chosen] if len(groups) == 1 else [like(chosen) for _ in groups]
    parts = [pick(groups[at], index, early[at]) for at in range(len(groups))]
    parts += [delay(clk, early[at], held[at], 1) for at in range(len(groups))]
    if len(groups) > 1:
        rest, late_rest = word(len(index) - _STAGE_BITS), word(len(index) - _STAGE_BITS)
        parts += bit_range(index, _STAGE_BITS, rest), delay(clk, rest, late_rest, 1)
        parts.append(pick_in_stages(clk, held, late_rest, chosen))
    return parts
