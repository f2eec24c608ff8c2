"""An event counter for the host to read."""

from myhdl import always, block

from hopsched.digital.blocks.wires import Logic, Wire

_LOW_31_BITS = (1 << 31) - 1


@block
def counter(clk: Wire, clear: Wire, amount: Wire, count: Wire) -> Logic:
    """Add `amount` to `count` in every cycle, modulo 2**31.

    Inputs:
        clear: Flag. Sets the count to 0, ignoring `amount`.
        amount: A non-negative number.
    Outputs:
        count: The total since the last `clear`.
    Latency: 1 cycle.
    """

    @always(clk.posedge)
    def add() -> None:
        if clear:
            count.next = 0
        else:
            count.next = (count + amount) & _LOW_31_BITS

    return add
