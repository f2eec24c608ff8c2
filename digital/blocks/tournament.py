"""Winner takes all, across lanes and across cycles. An entry is a word with its key in the top bits."""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.wires import Logic, Wire, like

_NEAR = 3  # levels whose entries lie close together on a chip


def tree_cycles(entries: int) -> int:
    """The least latency of `winner_tree`. On the upper levels, the way to a match has a cycle of its own."""
    depth = (entries - 1).bit_length()
    return depth + max(depth - _NEAR, 0)


@block
def winner_tree(clk: Wire, entries: Sequence[Wire], winner: Wire, key_bits: int, cycles: int) -> Logic:
    """`winner` is the first of the entries with the highest key, `cycles` later, with a register after every match."""
    if len(entries) == 1:
        return delay(clk, entries[0], winner, cycles)

    half, top = len(entries) // 2, len(winner)
    low = top - key_bits
    earlier, later = like(winner), like(winner)

    @always(clk.posedge)
    def match() -> None:
        if later[top:low] > earlier[top:low]:
            winner.next = later
        else:
            winner.next = earlier

    if len(entries) > 1 << _NEAR:
        far_earlier, far_later = like(winner), like(winner)
        return (
            winner_tree(clk, entries[:half], far_earlier, key_bits, cycles - 2),
            winner_tree(clk, entries[half:], far_later, key_bits, cycles - 2),
            delay(clk, far_earlier, earlier, 1),
            delay(clk, far_later, later, 1),
            match,
        )
    return (
        winner_tree(clk, entries[:half], earlier, key_bits, cycles - 1),
        winner_tree(clk, entries[half:], later, key_bits, cycles - 1),
        match,
    )


@block
def keep_winner(clk: Wire, entry: Wire, enable: Wire, first: Wire, winner: Wire, key_bits: int) -> Logic:
    """While `enable` is high, `winner` takes an entry with a higher key; with `first`, any entry. One cycle."""
    top = len(winner)
    low = top - key_bits

    @always(clk.posedge)
    def match() -> None:
        if enable:
            if first or entry[top:low] > winner[top:low]:
                winner.next = entry

    return match
