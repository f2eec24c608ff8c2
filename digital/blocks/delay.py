"""A shift register."""

from myhdl import always, always_comb, block

from hopsched.digital.blocks.wires import Logic, Wire, like


@block
def delay(clk: Wire, source: Wire, target: Wire, cycles: int, rst: Wire | None = None) -> Logic:
    """`target` is `source`, `cycles` later (0 is a plain wire). With `rst`, a reset empties the line."""
    if cycles == 0:

        @always_comb
        def connect() -> None:
            target.next = source

        return connect

    if cycles > 1:
        halfway = like(source)
        first = cycles // 2
        return delay(clk, source, halfway, first, rst), delay(clk, halfway, target, cycles - first, rst)

    if rst is None:

        @always(clk.posedge)
        def shift() -> None:
            target.next = source

        return shift

    @always(clk.posedge)
    def shift_or_clear() -> None:
        if rst:
            target.next = 0
        else:
            target.next = source

    return shift_or_clear
