"""Arithmetic shared by the floating-point kernels: a vectorisable sigmoid and the decay of the self-feedback.

The self-feedback is a neuron's negative feedback from its own output, which makes a run's early steps chaotic.
"""

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

# The fast-math flags of the networks' step loops. Reassociation lets sums be vectorised. It also means that
# rearranging a loop's arithmetic can change the last bits of a state, and with them the result of a chaotic run.
STEP_FASTMATH = {"contract", "reassoc", "nnan", "nsz"}

# Beyond this state the sigmoid is flat to the last bit of 1. Stopping here keeps subnormals out of the sums.
_SIGMOID_REACH = 40.0
_NEGLIGIBLE_FEEDBACK = 1e-100  # a self-feedback this small is dropped, before it becomes subnormal and slow

_LOG2_E = 1.4426950408889634
_LN_2 = 0.6931471805599453
# The layout of an IEEE 754 double.
_MANTISSA_BITS = 52
_EXPONENT_BIAS = 1023
# Adding this to a small float rounds it to an integer, which is left in the low bits of the sum's mantissa.
_ROUNDING_OFFSET = 1.5 * 2.0**_MANTISSA_BITS


@kernel(fastmath=STEP_FASTMATH - {"reassoc"})  # reassociation would cancel `_ROUNDING_OFFSET`
def sigmoid(states: Floats, outputs: Floats) -> None:
    """Set `outputs` to 1 / (1 + exp(-states)), with a relative error below 1e-14. Both arrays are one-dimensional.

    A call of libm's exp would keep the loop scalar. Instead exp(x) = 2**k exp(r), with an integer k and
    |r| <= ln(2) / 2. exp(r) is the Padé approximant (even + odd) / (even - odd), whose division merges with the
    sigmoid's own.
    """
    for index in range(states.size):
        x = -min(max(states[index], -_SIGMOID_REACH), _SIGMOID_REACH)
        offset_k = x * _LOG2_E + _ROUNDING_OFFSET
        r = x - (offset_k - _ROUNDING_OFFSET) * _LN_2
        square = r * r
        even = 30240.0 + square * (3360.0 + square * 30.0)
        odd = r * (15120.0 + square * (420.0 + square))
        denominator = even - odd
        outputs[index] = denominator / (denominator + _power_of_two(offset_k) * (even + odd))


@kernel(inline="always")
def _power_of_two(offset_k: float) -> np.float64:
    """2**k, given `k + _ROUNDING_OFFSET`: the integer k is moved from the mantissa into the exponent field."""
    bits = np.float64(offset_k).view(np.int64)
    return np.int64((bits + _EXPONENT_BIAS) << _MANTISSA_BITS).view(np.float64)


@kernel(inline="always")
def decayed(feedback: float, decay: float) -> float:
    """The self-feedback after one more step, in which it loses the fraction `decay`."""
    return feedback * (1 - decay) if feedback > _NEGLIGIBLE_FEEDBACK else 0.0
