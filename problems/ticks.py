"""Times as whole numbers, for kernels that work in integers."""

from fractions import Fraction
from math import frexp
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hopsched.problems.support.arrays import Integers

_MAX_DECIMALS = 9


class Ticks(NamedTuple):
    """`counts` of `unit`. Unless `exact`, they are rounded down, so that a bound on them is a bound on the times."""

    counts: Integers
    unit: Fraction
    exact: bool


def as_ticks(times: ArrayLike, span: float, bits: int) -> Ticks:
    """The longest unit that divides all the times, if `span` is under 2**bits of it. No time may exceed `span`."""
    values = np.asarray(times, np.float64)
    for scale in (10**decimals for decimals in range(_MAX_DECIMALS + 1)):
        whole = np.rint(values * scale)
        if np.abs(whole).max() >= 2**53:
            break
        if np.array_equal(whole / scale, values):
            divisor = int(np.gcd.reduce(whole.astype(np.int64), axis=None)) or 1
            if span * scale / divisor < 2**bits:
                return Ticks(whole.astype(np.int64) // divisor, Fraction(divisor, scale), True)
            break
    shift = bits - frexp(span)[1]
    return Ticks(np.floor(np.ldexp(values, shift)).astype(np.int64), Fraction(2) ** -shift, False)
