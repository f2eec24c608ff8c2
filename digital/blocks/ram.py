"""Memory with one write port and one read port."""

from myhdl import always, block

from hopsched.digital.blocks.wires import Logic, Wire, like

RAM_LATENCY = 2


@block
def ram(clk: Wire, write: Wire, write_at: Wire, written: Wire, read_at: Wire, read: Wire, depth: int) -> Logic:
    """`read` is the word at `read_at`, two cycles later. A read beside a write of that word must not be used.

    The second register takes a block RAM's slow output off the next path. Reset leaves the words alone.
    """
    words = [like(written) for _ in range(depth)]
    fetched = like(written)

    @always(clk.posedge)
    def access() -> None:
        if write:
            words[write_at].next = written
        fetched.next = words[read_at]
        read.next = fetched

    return access
