"""The declaration of one register or table of a plug-in's core.

A plug-in is a user's own network; see docs/reference/plugins.md.
"""

import keyword
import re
from dataclasses import KW_ONLY, dataclass
from numbers import Integral

import numpy as np

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.support.arrays import Integers

_MAX_BITS = 32  # a value must fit in one bus word
_MAX_LENGTH = 1 << 18  # MyHDL makes an object for each word
_NAME = re.compile(r"[a-z][a-z0-9_]{0,39}")


@dataclass(frozen=True)
class Port:
    """An input or an output of a `SimpleCore`: a register, or with a `length` a table of words.

    Parameters
    ----------
    name
        Its name in the MyHDL block, in the register map and in the C header.
    bits
        The width of a word, from 1 to 32.
    length
        The number of words that a table has room for. None makes it a single register.
    signed
        Whether the words are in two's complement.
    meaning
        Its description in the exported C header and page.
    """

    name: str
    bits: int
    length: int | None = None
    _: KW_ONLY
    signed: bool = False
    meaning: str = ""

    def __post_init__(self) -> None:
        if not (isinstance(self.name, str) and _NAME.fullmatch(self.name)) or keyword.iskeyword(self.name):
            raise InputError(
                f"a Port's name is {quoted(self.name)}; "
                "give a small letter, then up to 39 small letters, digits or _, and no Python keyword"
            )
        min_bits = 2 if self.signed else 1
        object.__setattr__(self, "bits", checked_int(f"Port {self.name}: bits", self.bits, min_bits, _MAX_BITS))
        if self.length is not None:
            object.__setattr__(self, "length", checked_int(f"Port {self.name}: length", self.length, 1, _MAX_LENGTH))


def value_range(port: Port) -> range:
    """Return the values that a word of the port can hold."""
    if port.signed:
        return range(-(1 << (port.bits - 1)), 1 << (port.bits - 1))
    return range(1 << port.bits)


def checked_words(port: Port, value: object, source: str) -> Integers:
    """Return the user's value for a port as an array, or raise `InputError` if it does not fit.

    The array has no axis for a register, and one for a table. `source` names the method that gave the value.
    """
    words = np.asarray(value, dtype=object)
    if port.length is None and words.ndim != 0:
        raise InputError(f"{source}: {port.name} is a single register; give one number, or give its Port a length")
    if port.length is not None and words.ndim != 1:
        raise InputError(f"{source}: {port.name} is a table; give a flat list or array of numbers")
    if port.length is not None and len(words) > port.length:
        raise InputError(
            f"{source}: {port.name} has {len(words):,} words, but its table holds {port.length:,}; "
            "lengthen its Port, or raise --max-jobs or --max-machines"
        )

    allowed = value_range(port)
    for index, word in enumerate(words.flat):
        is_whole = isinstance(word, Integral | np.bool_)
        if is_whole and int(word) in allowed:
            continue
        place = port.name if port.length is None else f"{port.name}[{index}]"
        if not is_whole:
            raise InputError(f"{source}: {place} is {quoted(word)}; give a whole number of an integer type")
        raise InputError(
            f"{source}: {place} is {word}, but its {port.bits} bits hold {allowed[0]} to {allowed[-1]}; "
            "scale the value, or widen its Port"
        )
    return words.astype(np.int64)
