"""Which lane holds an item, and at which word."""

from myhdl import block, instance, intbv

from hopsched.digital.blocks.wires import Logic, Process, Wire, like

LOCATE_LATENCY = 2


@block
def locate(clk: Wire, index: Wire, row: Wire, lane: Wire, lanes: int) -> Logic:
    """`row, lane = divmod(index, lanes)`, two cycles later, for an index that is not negative.

    It multiplies by the reciprocal, rounded up at enough bits to be exact. A power of two is just a shift.
    """
    shift = len(index) + lanes.bit_length()
    reciprocal = -(-(1 << shift) // lanes)
    reach = index.max * reciprocal
    quotient, held = like(row), like(index)

    @instance
    def divide() -> Process:
        scaled = intbv(0, min=-reach, max=reach)
        while True:
            yield clk.posedge
            scaled[:] = index * reciprocal
            quotient.next = scaled >> shift
            held.next = index
            row.next = quotient
            lane.next = held - quotient * lanes

    return divide
