"""Signals that know their range.

MyHDL's converter mistranslates expressions that mix signed and unsigned operands, so a core keeps to one kind:
the array computes with signed numbers, and the exchange core with words. Each range is derived from the operands'
ranges, and MyHDL checks it at every assignment.
"""

from collections.abc import Iterator
from typing import Any

from myhdl import Signal, intbv

Wire = Any  # a MyHDL signal
Logic = Any  # what a block returns: generators and other blocks
Process = Iterator[Any]  # a generator, used where variables are needed: making them every cycle is slow


def flag() -> Wire:
    return Signal(False)


def word(bits: int) -> Wire:
    """Plain bits with no sign. Never an operand beside a signed number."""
    return Signal(intbv(0)[bits:])


def number(lowest: int, highest: int) -> Wire:
    """A signed wire that holds `lowest` to `highest`, both included."""
    return Signal(intbv(0, min=min(lowest, -1), max=max(highest, 1) + 1))


def natural(highest: int) -> Wire:
    return number(0, highest)


def twos_complement(highest: int) -> Wire:
    return number(-highest - 1, highest)


def like(wire: Wire) -> Wire:
    return flag() if isinstance(wire.val, bool) else Signal(intbv(0, min=wire.min, max=wire.max))


def magnitude(wire: Wire) -> int:
    return int(max(-wire.min, wire.max - 1))


def sum_of(*terms: Wire) -> Wire:
    """A wire for the terms added or subtracted in any way."""
    reach = sum(map(magnitude, terms))
    return number(-reach, reach)


def product_of(a: Wire, b: Wire, shift: int) -> Wire:
    """A wire for a * b / 2**shift, rounded."""
    reach = magnitude(a) * magnitude(b) << max(-shift, 0)
    reach = -(-reach >> max(shift, 0))
    return number(-reach, reach)
