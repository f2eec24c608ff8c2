"""Widths that a build needs before any signal exists, and so without MyHDL."""


def index_bits(count: int) -> int:
    """Bits of an index below `count`, and never none."""
    return max(1, (count - 1).bit_length())
