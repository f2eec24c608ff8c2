"""The array's summing amplifiers, as closed loops with finite open-loop gain.

The array is the circuit for makespan problems. Its neurons form a matrix with a row per machine and a column per job.
An amplifier adds up neurons' outputs and drives a shared wire, its *line*. There is one for each row, which gives that
machine's load, one for each column, and one for the total, which counts all the neurons that are on.
"""

from typing import NamedTuple

import numpy as np

from hopsched.analog.array.parts import Parts
from hopsched.problems.support.arrays import Floats


class Summers(NamedTuple):
    """The closed-loop behaviour of one group of summing amplifiers.

    Attributes
    ----------
    weights
        The gain from each neuron's output to its line.
    noise_gain
        Per amplifier, the gain from its input offset to its line.
    noise_resistance
        Per amplifier, the resistance whose thermal noise appears on its line, in ohms.
    """

    weights: Floats
    noise_gain: Floats
    noise_resistance: Floats


def summers(parts: Parts, open_loop_gain: float) -> tuple[Summers, Summers, Summers]:
    """The summing amplifiers of the loads, of the columns and of the total."""
    return (
        _close_loops(parts.load_inputs, parts.load_feedback[:, None], open_loop_gain, axis=1),
        _close_loops(parts.column_inputs, parts.column_feedback, open_loop_gain, axis=0),
        _close_loops(parts.count_inputs, parts.count_feedback, open_loop_gain, axis=None),
    )


def _close_loops(inputs: Floats, feedback: Floats, open_loop_gain: float, axis: int | None) -> Summers:
    """Amplifiers with these input and feedback conductances, each of which sums its inputs along `axis`."""
    noise_gain = 1 + inputs.sum(axis, keepdims=True) / feedback
    gain_error = 1 / (1 + noise_gain / open_loop_gain)  # the actual gain over the ideal one
    return Summers(
        weights=inputs / feedback * gain_error,
        noise_gain=np.ravel(noise_gain * gain_error),
        noise_resistance=np.ravel(noise_gain / feedback * gain_error**2),
    )
