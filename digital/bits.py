"""Bit widths. This module does not import MyHDL, so that build parameters can be checked without loading it."""


def index_bits(count: int) -> int:
    """Return the width of an index from 0 to `count - 1`. It is at least 1."""
    return max(1, (count - 1).bit_length())
