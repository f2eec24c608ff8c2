"""Running counts for the host to read."""

from myhdl import always, block

from hopsched.digital.blocks.wires import Logic, Wire, flag, natural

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


@block
def cycle_counter(clk: Wire, restart: Wire, busy: Wire, count: Wire) -> Logic:
    """Count the cycles in which `busy` is high, two cycles behind. `restart` comes in a run's second cycle."""
    was_busy, amount = flag(), natural(1)

    @always(clk.posedge)
    def follow() -> None:
        was_busy.next = busy
        amount.next = was_busy

    return follow, counter(clk, restart, amount, count)
