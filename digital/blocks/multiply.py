"""A pipelined multiplier with rounding."""

from myhdl import block, instance, intbv

from hopsched.digital.blocks.wires import Logic, Process, Wire, magnitude, number

MULTIPLY_LATENCY = 2
_DSP_BITS = 18


@block
def multiply(clk: Wire, a: Wire, b: Wire, product: Wire, shift: int) -> Logic:
    """`product` is a * b / 2**shift, rounded half up, two cycles later. `shift` may be negative.

    An operand wider than a DSP block is cut in two, so that each partial product gets a register of its
    own. For a narrow operand the low part is the constant 0, and synthesis removes its products.
    """
    a_cut = _DSP_BITS - 1 if len(a) > _DSP_BITS else 0
    b_cut = _DSP_BITS - 1 if len(b) > _DSP_BITS else 0
    a_mask, b_mask = (1 << a_cut) - 1, (1 << b_cut) - 1
    a_top, b_top = (magnitude(a) >> a_cut) + 1, (magnitude(b) >> b_cut) + 1
    a_min, a_max, b_min, b_max = (
        a.min >> a_cut,
        (a.max - 1 >> a_cut) + 1,
        b.min >> b_cut,
        (b.max - 1 >> b_cut) + 1,
    )
    a_span, b_span = a_mask + 1, b_mask + 1
    high_high = number(-a_top * b_top, a_top * b_top)
    high_low = number(-a_top * b_mask, a_top * b_mask)
    low_high = number(-a_mask * b_top, a_mask * b_top)
    low_low = number(0, a_mask * b_mask)
    up, down, both_cuts = max(-shift, 0), max(shift, 0), a_cut + b_cut
    reach = (magnitude(a) * magnitude(b) << up) + (2 << down)

    @instance
    def partial_products() -> Process:
        a_high = intbv(0, min=a_min, max=a_max)
        b_high = intbv(0, min=b_min, max=b_max)
        a_low = intbv(0, min=-1, max=a_span)
        b_low = intbv(0, min=-1, max=b_span)
        while True:
            yield clk.posedge
            a_high[:] = a >> a_cut
            b_high[:] = b >> b_cut
            a_low[:] = a & a_mask
            b_low[:] = b & b_mask
            high_high.next = a_high * b_high
            high_low.next = a_high * b_low
            low_high.next = a_low * b_high
            low_low.next = a_low * b_low

    @instance
    def add_and_round() -> Process:
        half = intbv(0, min=-reach, max=reach)
        exact = intbv(0, min=-reach, max=reach)
        while True:
            yield clk.posedge
            half[:] = 1
            half[:] = (half << down) >> 1
            exact[:] = (((high_high << both_cuts) + (high_low << a_cut) + (low_high << b_cut) + low_low) << up) + half
            product.next = exact >> down

    return partial_products, add_and_round
