"""Arithmetic shared by the floating-point kernels."""

from typing import Any

from numba import types
from numba.extending import intrinsic

from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

# The sigmoid is flat to the last bit of 1 beyond this, and stopping here keeps subnormals out of the sums.
_FLAT = 40.0

_SPENT = 1e-100  # a self-feedback this small is dropped, before it becomes subnormal and slow

_LOG2_E = 1.4426950408889634

_LN_2 = 0.6931471805599453

_TO_WHOLE = 1.5 * 2.0**52  # adding this rounds a small float to a whole number, left in the low bits


@intrinsic
def _two_to_the(_context: Any, _shifted: Any) -> Any:
    """2**k, for the whole number k in the low bits of `k + _TO_WHOLE`."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        bits = builder.bitcast(arguments[0], context.get_value_type(types.int64))
        exponent = builder.shl(builder.add(bits, bits.type(1023)), bits.type(52))
        return builder.bitcast(exponent, arguments[0].type)

    return types.float64(types.float64), generate


@kernel(fastmath={"contract", "nnan", "nsz"})
def sigmoid(states: Floats, outputs: Floats) -> None:
    """1 / (1 + exp(-y)) over a flat array, to 1e-14 of the value.

    libm's exp would keep the loop scalar. Here exp(x) = 2**k exp(r) with |r| <= ln(2) / 2, and exp(r) is the
    Padé ratio (even + odd) / (even - odd), whose division merges with the sigmoid's own.
    """
    for at in range(states.size):
        x = -min(max(states[at], -_FLAT), _FLAT)
        shifted = x * _LOG2_E + _TO_WHOLE
        r = x - (shifted - _TO_WHOLE) * _LN_2
        square = r * r
        even = 30240.0 + square * (3360.0 + square * 30.0)
        odd = r * (15120.0 + square * (420.0 + square))
        below = even - odd
        outputs[at] = below / (below + _two_to_the(shifted) * (even + odd))


@kernel(inline="always")
def decayed(feedback: float, decay: float) -> float:
    return feedback * (1 - decay) if feedback > _SPENT else 0.0
