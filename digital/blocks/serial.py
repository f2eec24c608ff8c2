"""Products of values that seldom change, a bit a cycle, for a core with few DSP blocks."""

from myhdl import always, block, instance, intbv

from hopsched.digital.blocks.multiply import ROOMY_MULTIPLY, multiply
from hopsched.digital.blocks.wires import Logic, Process, Wire, flag, magnitude, number, word


class Beat:
    """The pace that all serial multipliers share: they take `bits` cycles, and one to hand over."""

    def __init__(self, rst: Wire, bits: int) -> None:
        self.rst, self.bits, self.tick = rst, bits, flag()


def steady_latency(bits: int | None) -> int:
    """Of `steady_multiply` with a beat of so many bits, or none. A product just begun must end before the next."""
    return ROOMY_MULTIPLY if bits is None else 2 * (bits + 1)


@block
def metronome(clk: Wire, beat: Beat) -> Logic:
    bits, count = beat.bits, word((beat.bits + 1).bit_length())

    @always(clk.posedge)
    def advance() -> None:
        beat.tick.next = count == bits - 1 and not beat.rst
        if beat.rst or beat.tick:
            count.next = 0
        else:
            count.next = count + 1

    return advance


@block
def steady_multiply(clk: Wire, beat: Beat | None, a: Wire, b: Wire, product: Wire, shift: int) -> Logic:
    """As `multiply`, once the operands have been steady for `steady_latency`. Until then `product` means nothing.

    `a` is from 0 to below 2**beat.bits, and `shift` is not negative. A change of `a` alone leaves the old product in
    place for at least `beat.bits` cycles.
    """
    if beat is None:
        return multiply(clk, a, b, product, shift, ROOMY_MULTIPLY)
    bits, half = beat.bits, 1 << shift >> 1
    reach, mask = magnitude(b) + half + 1, (1 << beat.bits) - 1
    upper, lower, whole_reach = number(-reach, reach), word(bits), 2 * reach << bits

    @instance
    def shift_and_add() -> Process:
        total = intbv(0, min=-2 * reach, max=2 * reach)
        low = intbv(0, min=-1, max=mask + 1)
        whole = intbv(0, min=-whole_reach, max=whole_reach)
        while True:
            yield clk.posedge
            if beat.rst:
                upper.next = 0
                lower.next = 0
            elif beat.tick:
                low[:] = lower
                whole[:] = (upper << bits) | low
                product.next = whole >> shift
                upper.next = half
                lower.next = a & mask
            else:
                if lower[0]:
                    total[:] = upper + b
                else:
                    total[:] = upper
                upper.next = total >> 1
                lower.next = lower >> 1
                lower.next[bits - 1] = total[0]

    return shift_and_add
