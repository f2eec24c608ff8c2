"""Later copies of a wire."""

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


@block
def gate(clk: Wire, enable: Wire, source: Wire, target: Wire) -> Logic:
    """`target` is `source` or, without `enable`, 0: one cycle later. Synthesis cannot merge such copies of a wire."""

    @always(clk.posedge)
    def copy() -> None:
        if enable:
            target.next = source
        else:
            target.next = 0

    return copy


@block
def relay(clk: Wire, source: Wire, target: Wire) -> Logic:
    """`target` is `source`, a cycle later, in a register that synthesis does not merge with others of that source."""

    @always(clk.posedge)
    def kept_copy() -> None:  # `verilog.tidy` knows it by this name
        target.next = source

    return kept_copy
