"""Several words as one, so that a memory or a tree can carry them together."""

from types import SimpleNamespace

from myhdl import ConcatSignal, always_comb, block

from hopsched.digital.blocks.wires import Logic, Wire, flag, word

FLAG = 0  # as a field's bits


class Fields(SimpleNamespace):
    """A wire for each name, of the given bits. Packed, the first is the most significant."""

    def __init__(self, **bits: int) -> None:
        super().__init__(**{name: word(size) if size else flag() for name, size in bits.items()})


def total_bits(fields: Fields) -> int:
    return sum(map(len, vars(fields).values()))


def packed(fields: Fields) -> Wire:
    return ConcatSignal(*vars(fields).values())


@block
def unpack(source: Wire, fields: Fields) -> Logic:
    """Drive the fields from the low bits of `source`, in the same cycle."""
    wires = list(vars(fields).values())
    return [bit_range(source, sum(map(len, wires[at + 1 :])), wires[at]) for at in range(len(wires))]


@block
def bit_range(source: Wire, low: int, field: Wire) -> Logic:
    """`field` is the bits of `source` from `low` up, in the same cycle."""
    high = low + len(field)

    @always_comb
    def connect() -> None:
        field.next = int(source[high:low])

    return connect
