"""The registers that the host writes and can read back."""

from myhdl import ConcatSignal, always, always_comb, block, instance, intbv

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import bit_range
from hopsched.digital.blocks.ram import RAM_LATENCY, ram
from hopsched.digital.blocks.wires import Logic, Process, Wire, flag, like, word
from hopsched.digital.bus.axi import Write
from hopsched.digital.bus.register_map import SCALAR_BITS, Register

_SETTING_BITS = SCALAR_BITS - 1  # the settings are the upper half of the scalars


@block
def stored_word(clk: Wire, rst: Wire, accepted: Wire, write: Write, own_word: int, stored: Wire) -> Logic:
    """With `accepted` at `own_word`, `stored` takes the bytes that have a strobe. It is 0 after a reset."""
    bits = len(stored)

    @always(clk.posedge)
    def store() -> None:
        if rst:
            stored.next = 0
        elif accepted and write.address[SCALAR_BITS:] == own_word:
            for position in range(bits):
                if write.strobes[position >> 3]:
                    stored.next[position] = write.data[position]

    return store


@block
def as_number(clk: Wire, register: Register, stored: Wire, value: Wire) -> Logic:
    """`value` is what the `stored` bits mean to the core. A size that is too large is 0, a cycle later."""
    highest = register.highest

    if register.lowest < 0:

        @always_comb
        def with_sign() -> None:
            value.next = stored.signed()

        return with_sign

    if highest & (highest + 1) == 0:
        return delay(clk, stored, value, 0)

    @always(clk.posedge)
    def limit() -> None:
        if stored <= highest:
            value.next = stored
        else:
            value.next = 0

    return limit


@block
def in_range(
    clk: Wire, rst: Wire, accepted: Wire, write: Write, own_word: int, stored: Wire, highest: int, fits: Wire
) -> Logic:
    """Whether a size is from 1 to `highest`, counting the bits that were written above those `stored`."""
    bits, excess = len(stored), word(4)

    @instance
    def compare() -> Process:
        above = intbv(0)[32:]
        while True:
            yield clk.posedge
            above[:] = 0
            above[32:bits] = write.data[32:bits]
            fits.next = excess == 0 and stored != 0 and stored <= highest
            if rst:
                excess.next = 0
            elif accepted and write.address[SCALAR_BITS:] == own_word:
                if write.strobes[0]:
                    excess.next[0] = above[8:0] != 0
                if write.strobes[1]:
                    excess.next[1] = above[16:8] != 0
                if write.strobes[2]:
                    excess.next[2] = above[24:16] != 0
                if write.strobes[3]:
                    excess.next[3] = above[32:24] != 0

    return compare


@block
def read_back(clk: Wire, rst: Wire, accepted: Wire, write: Write, index: Wire, value: Wire, known: Wire) -> Logic:
    """`value` is the setting at `index` as it was written, `RAM_LATENCY` later, and stands for 0 unless `known`.

    A copy in memory is much smaller than a multiplexer over the registers.
    """
    written, fresh, storing, present = word(1 << _SETTING_BITS), flag(), flag(), flag()
    write_at, read_at, lanes = word(_SETTING_BITS), word(_SETTING_BITS), [word(8) for _ in range(4)]

    @always_comb
    def select() -> None:
        storing.next = accepted and write.address[_SETTING_BITS]

    @always(clk.posedge)
    def remember() -> None:
        fresh.next = not written[write_at]
        present.next = written[read_at]
        if rst:
            written.next = 0
        elif storing:
            written.next[write_at] = True

    return (
        bit_range(write.address, 0, write_at),
        bit_range(index, 0, read_at),
        [_byte(clk, storing, fresh, write, write_at, read_at, lanes[at], at) for at in range(4)],
        delay(clk, ConcatSignal(*reversed(lanes)), value, 0),
        delay(clk, present, known, RAM_LATENCY - 1),
        select,
        remember,
    )


@block
def _byte(
    clk: Wire, storing: Wire, fresh: Wire, write: Write, write_at: Wire, read_at: Wire, byte: Wire, lane: int
) -> Logic:
    """The first write to a word also clears the bytes that have no strobe."""
    enable, data, low, high = flag(), like(byte), 8 * lane, 8 * lane + 8

    @always_comb
    def select() -> None:
        enable.next = storing and (fresh or write.strobes[lane])
        if write.strobes[lane]:
            data.next = write.data[high:low]
        else:
            data.next = 0

    return ram(clk, enable, write_at, data, read_at, byte, 1 << _SETTING_BITS), select
