"""Marsaglia's 32-bit xorshift generator."""

from myhdl import always, block, modbv

from hopsched.digital.blocks.wires import Logic, Wire


@block
def xorshift(clk: Wire, load: Wire, seed: Wire, state: Wire) -> Logic:
    """Every cycle `state` takes the word that follows it, or on `load` the word that follows `seed` (not 0)."""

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
        state.next = bits

    return shuffle
