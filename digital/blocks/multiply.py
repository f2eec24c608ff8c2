"""A pipelined multiplier with rounding."""

from collections.abc import Sequence

from myhdl import always, always_comb, block, instance, intbv

from hopsched.digital.blocks.delay import delay, relay
from hopsched.digital.blocks.wires import Logic, Process, Wire, like, magnitude, natural, number, product_of

QUICK_MULTIPLY, ROOMY_MULTIPLY = 2, 4
_DSP_BITS = 18
_CUT = _DSP_BITS - 1


@block
def multiply(clk: Wire, a: Wire, b: Wire, product: Wire, shift: int, cycles: int) -> Logic:
    """`product` is a * b / 2**shift, rounded half up, `cycles` later. `shift` may be negative.

    An operand wider than a DSP block is cut in two, so that each partial product is one block's. `cycles` is
    `QUICK_MULTIPLY`, or `ROOMY_MULTIPLY` for one more register on each side of the blocks. Where there are many of
    those, a placer leaves some far from their logic, and the way there then has a cycle of its own.
    """
    a_pieces, b_pieces = _pieces(a), _pieces(b)
    parts = [_cut(a, *a_pieces)] if len(a_pieces) > 1 else []
    parts += [_cut(b, *b_pieces)] if len(b_pieces) > 1 else []
    partial = _partial if cycles == QUICK_MULTIPLY else _roomy_partial
    partials = []
    for a_at in range(len(a_pieces)):
        for b_at in range(len(b_pieces)):
            partials.append(product_of(a_pieces[a_at], b_pieces[b_at], 0))
            parts.append(partial(clk, a_pieces[a_at], b_pieces[b_at], partials[-1]))
    reach = (magnitude(a) * magnitude(b) << max(-shift, 0)) + (2 << max(shift, 0))
    return parts, _add_and_round(clk, partials, product, shift, reach)


def _pieces(operand: Wire) -> list[Wire]:
    """The lowest first."""
    if len(operand) <= _DSP_BITS:
        return [operand]
    return [natural((1 << _CUT) - 1), number(operand.min >> _CUT, operand.max - 1 >> _CUT)]


@block
def _cut(operand: Wire, low: Wire, high: Wire) -> Logic:
    @always_comb
    def split() -> None:
        low.next = operand[_CUT:]
        high.next = operand >> _CUT

    return split


@block
def _partial(clk: Wire, a: Wire, b: Wire, product: Wire) -> Logic:
    @always(clk.posedge)
    def times() -> None:
        product.next = a * b

    return times


@block
def _roomy_partial(clk: Wire, a: Wire, b: Wire, product: Wire) -> Logic:
    """The block has input registers of its own, since one that served two blocks could be near only one."""
    own_a, own_b, early = like(a), like(b), like(product)
    return relay(clk, a, own_a), relay(clk, b, own_b), _partial(clk, own_a, own_b, early), delay(clk, early, product, 1)


@block
def _add_and_round(clk: Wire, partials: Sequence[Wire], product: Wire, shift: int, reach: int) -> Logic:
    """Of four partial products, the middle two have the same weight."""
    up, down, both_cuts = max(-shift, 0), max(shift, 0), 2 * _CUT
    first, second, third, fourth = [*partials, 0, 0, 0][:4]

    @instance
    def add() -> Process:
        half = intbv(0, min=-reach, max=reach)
        exact = intbv(0, min=-reach, max=reach)
        while True:
            yield clk.posedge
            half[:] = 1
            half[:] = (half << down) >> 1
            exact[:] = ((first + (second << _CUT) + (third << _CUT) + (fourth << both_cuts)) << up) + half
            product.next = exact >> down

    return add
