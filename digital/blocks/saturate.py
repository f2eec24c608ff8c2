"""Saturating a signed number to a narrower format."""

from myhdl import always, block

from hopsched.digital.blocks.wires import Logic, Wire


@block
def saturate(clk: Wire, value: Wire, result: Wire, saturated: Wire) -> Logic:
    """Clamp `value` to the two's complement range of `result`.

    Inputs:
        value: A signed number of any width.
    Outputs:
        result: The nearest value that fits its width, which is at most 32 bits.
        saturated: 1 if `result` differs from `value`, otherwise 0. It is a number, not a flag, so it can be summed.
    Latency: 1 cycle.
    """
    bits = len(result) - 1
    largest = (1 << bits) - 1

    @always(clk.posedge)
    def cut() -> None:
        # A value fits if everything above its low `bits` is sign extension: 0 or -1.
        if (value >> bits) > 0:
            result.next = largest
            saturated.next = 1
        elif (value >> bits) + 1 < 0:
            result.next = -1 - largest
            saturated.next = 1
        else:
            result.next = value
            saturated.next = 0

    return cut
