"""A multiplexer over separate signals."""

from collections.abc import Sequence

from myhdl import always_comb, block

from hopsched.digital.blocks.wires import Logic, Wire, like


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
