"""Small compiled helpers and compiler options that all the circuit kernels share."""

from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

# Values for numba's `fastmath`. With both, infinities and NaN keep their meaning.
FUSE_MULTIPLY_ADD = {"contract"}
REORDER_SUMS = {"reassoc", "contract"}


@kernel()
def saturate(value: float, limit: float) -> float:
    """Clip a value to the range from `-limit` to `limit`."""
    return min(max(value, -limit), limit)


@kernel()
def copy_into(source: Floats, destination: Floats) -> None:
    """Copy `source` to the start of `destination`. In numba this loop is faster than a slice assignment."""
    for index in range(source.size):
        destination[index] = source[index]
