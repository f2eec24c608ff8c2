"""A running count for the host to read."""

from myhdl import always, block

from hopsched.digital.blocks.wires import Logic, Wire

_LOW_31_BITS = (1 << 31) - 1


@block
def counter(clk: Wire, clear: Wire, amount: Wire, count: Wire) -> Logic:
    """`count` grows by `amount` each cycle, modulo 2**31, and is 0 after `clear`."""

    @always(clk.posedge)
    def add() -> None:
        if clear:
            count.next = 0
        else:
            count.next = (count + amount) & _LOW_31_BITS

    return add
