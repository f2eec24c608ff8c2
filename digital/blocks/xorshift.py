"""Marsaglia's 32-bit xorshift generator."""

from myhdl import always, block, modbv

from hopsched.digital.blocks.wires import Logic, Wire


@block
def xorshift(clk: Wire, enable: Wire, load: Wire, seed: Wire, state: Wire) -> Logic:
    """With `enable`, which may be True, `state` takes its next word, or on `load` the one after `seed` (not 0)."""

    @always(clk.posedge)
    def shuffle() -> None:
        bits = modbv(0)[32:]
        if load:
            bits[:] = seed
        else:
            bits[:] = state
        bits[:] = bits ^ (bits << 13)
        bits[:] = bits ^ (bits >> 17)
        bits[:] = bits ^ (bits << 5)
        if enable:
            state.next = bits

    return shuffle
