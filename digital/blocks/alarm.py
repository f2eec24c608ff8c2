"""A long wait, counted rather than shifted."""

from myhdl import always, always_comb, block

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.wires import Logic, Wire, flag, word


@block
def alarm(clk: Wire, clear: Wire, begin: Wire, rung: Wire, cycles: int) -> Logic:
    """`rung` rises `cycles` (2 or more) after the latest pulse of `begin`, and stays until the cycle after `clear`."""
    left = word(cycles.bit_length())

    @always(clk.posedge)
    def count() -> None:
        if clear:
            left.next = 0
            rung.next = False
        elif begin:
            left.next = cycles - 1
        elif left != 0:
            left.next = left - 1
            rung.next = rung or left == 1

    return count


@block
def late_pulse(clk: Wire, rst: Wire, pulse: Wire, late: Wire, cycles: int) -> Logic:
    """As `delay`, for pulses that are more than `cycles` apart."""
    if cycles < 4:
        return delay(clk, pulse, late, cycles, rst)
    clear = flag()

    @always_comb
    def end() -> None:
        clear.next = rst or late

    return alarm(clk, clear, pulse, late, cycles), end
