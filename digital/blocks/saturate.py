"""Cutting a number to a narrower format."""

from myhdl import always, block

from hopsched.digital.blocks.wires import Logic, Wire


@block
def saturate(clk: Wire, value: Wire, result: Wire, saturated: Wire) -> Logic:
    """`result` is the nearest value of its two's complement format (at most 32 bits), one cycle later.

    `saturated`, a number, is 1 where that is not `value`.
    """
    bits = len(result) - 1
    largest = (1 << bits) - 1

    @always(clk.posedge)
    def cut() -> None:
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
