"""Sums across lanes and across cycles."""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.wires import Logic, Wire, sum_of


def tree_depth(terms: int) -> int:
    """The least latency of `adder_tree`."""
    return (terms - 1).bit_length()


@block
def adder_tree(clk: Wire, terms: Sequence[Wire], total: Wire, cycles: int) -> Logic:
    """`total` is the exact sum of `terms`, `cycles` later, with a register after every adder."""
    if len(terms) == 1:
        return delay(clk, terms[0], total, cycles)

    half = len(terms) // 2
    left, right = sum_of(*terms[:half]), sum_of(*terms[half:])

    @always(clk.posedge)
    def add() -> None:
        total.next = left + right

    return (
        adder_tree(clk, terms[:half], left, cycles - 1),
        adder_tree(clk, terms[half:], right, cycles - 1),
        add,
    )


@block
def accumulate(clk: Wire, term: Wire, enable: Wire, first: Wire, total: Wire) -> Logic:
    """While `enable` is high, add `term` to `total`; with `first`, begin a new sum. One cycle."""

    @always(clk.posedge)
    def add() -> None:
        if enable:
            if first:
                total.next = term
            else:
                total.next = total + term

    return add
