"""Integer arithmetic for sizing hardware. It does not import MyHDL."""


def ceil_div(dividend: int, divisor: int) -> int:
    """The quotient, rounded up. It is exact for integers of any size."""
    return -(-dividend // divisor)
