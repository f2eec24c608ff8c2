"""A simple dual-port RAM: one write port and one read port."""

from myhdl import always, block

from hopsched.digital.blocks.wires import Logic, Wire, like

RAM_LATENCY = 2  # cycles from a read address to its data


@block
def ram(clk: Wire, write: Wire, write_at: Wire, written: Wire, read_at: Wire, read: Wire, depth: int) -> Logic:
    """A memory of `depth` words with a registered output. A reset does not clear it.

    Never rely on read-during-write: the output is undefined for an address that is being written.

    Inputs:
        write: Flag. The write enable.
        write_at: The write address, in the same cycle as `write`.
        written: The write data, in the same cycle as `write`. It sets the format of the words.
        read_at: The read address. A word is read in every cycle.
    Outputs:
        read: The read data.
    Latency: `RAM_LATENCY`.
    """
    words = [like(written) for _ in range(depth)]
    fetched = like(written)  # a block RAM's own output, which is slow; `read` keeps it off the next path

    @always(clk.posedge)
    def access() -> None:
        if write:
            words[write_at].next = written
        fetched.next = words[read_at]
        read.next = fetched

    return access
