"""A register that is written on request."""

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
