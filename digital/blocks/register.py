"""Registers that are written on request."""

from myhdl import always, block

from hopsched.digital.blocks.wires import Logic, Wire


@block
def register(clk: Wire, write: Wire, index: Wire, own_index: int, data: Wire, value: Wire) -> Logic:
    """`value` takes `data` one cycle after `write` with `index` at `own_index`."""

    @always(clk.posedge)
    def store() -> None:
        if write and index == own_index:
            value.next = data

    return store


@block
def bit_field(clk: Wire, write: Wire, index: Wire, own_index: int, data: Wire, value: Wire) -> Logic:
    """As `register`, but `data` is a word, and `value` takes as many of its low bits as it holds.

    They are read as two's complement if `value` reaches below -1.
    """
    bits = len(value)
    unsigned_bits = bits - (value.min < 0)

    if value.min < -1:

        @always(clk.posedge)
        def store_signed() -> None:
            if write and index == own_index:
                value.next = data[bits:].signed()

        return store_signed

    @always(clk.posedge)
    def store() -> None:
        if write and index == own_index:
            value.next = data[unsigned_bits:]

    return store


@block
def size_register(
    clk: Wire, rst: Wire, write: Wire, index: Wire, own_index: int, data: Wire, value: Wire, most: int
) -> Logic:
    """As `bit_field`, for a size from 1 to `most`. Any other word, and a reset, leave 0."""

    @always(clk.posedge)
    def store() -> None:
        if rst:
            value.next = 0
        elif write and index == own_index:
            if data <= most:
                value.next = data
            else:
                value.next = 0

    return store
