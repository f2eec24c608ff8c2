"""Which lane holds an item, and at which row."""

from myhdl import always_comb, block, instance, intbv

from hopsched.digital.blocks.wires import Logic, Process, Wire, word

LONGEST_LOCATE = 4


def locate_latency(lanes: int) -> int:
    return LONGEST_LOCATE if lanes & (lanes - 1) else 0


@block
def locate(clk: Wire, index: Wire, row: Wire, lane: Wire, lanes: int) -> Logic:
    """`row, lane = divmod(index, lanes)`, `locate_latency` later. `index` is a word, and its row must fit `row`.

    It is long division, so that it needs no multiplier.
    """
    if not locate_latency(lanes):
        return _split(index, row, lane, lanes.bit_length() - 1)
    digits = LONGEST_LOCATE * -(-max(len(index) - lanes.bit_length() + 1, 1) // LONGEST_LOCATE)
    stages = [word(lanes.bit_length() + 1 + digits) for _ in range(LONGEST_LOCATE)]
    sources = [index, *stages]
    dividing = [_divide(clk, sources[at], stages[at], lanes, digits) for at in range(LONGEST_LOCATE)]
    return dividing, _split(stages[-1], lane, row, digits)


@block
def _split(source: Wire, high: Wire, low: Wire, bits: int) -> Logic:
    mask = (1 << bits) - 1

    @always_comb
    def connect() -> None:
        high.next = source >> bits
        low.next = source & mask

    return connect


@block
def _divide(clk: Wire, before: Wire, after: Wire, lanes: int, digits: int) -> Logic:
    """The remainder stands above the dividend's `digits` low bits, which make way for the quotient's."""
    top, count = len(after), digits // LONGEST_LOCATE

    @instance
    def subtract() -> Process:
        bits = intbv(0)[top:]
        while True:
            yield clk.posedge
            bits[:] = before
            for digit in range(count):  # noqa: B007 (the converter refuses a leading underscore)
                bits[:] = bits << 1
                if bits[top:digits] >= lanes:
                    bits[top:digits] = bits[top:digits] - lanes
                    bits[0] = True
            after.next = bits

    return subtract
