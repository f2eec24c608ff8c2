"""The logistic sigmoid and the integral of its inverse, in numpy. Importing scipy's would slow every command."""

import numpy as np

from hopsched.problems.support.arrays import Floats


def logistic(states: Floats) -> Floats:
    """The neurons' outputs, 1 / (1 + exp(-states))."""
    with np.errstate(over="ignore"):
        return 1 / (1 + np.exp(-states))


def negative_entropy(outputs: Floats) -> float:
    """The sum of v ln v + (1 - v) ln(1 - v) over the outputs v. Its derivative by an output is that neuron's state."""
    probabilities = np.append(outputs, 1 - outputs)
    logarithms = np.log(np.where(probabilities > 0, probabilities, 1))  # 0 ln 0 counts as 0
    return float((probabilities * logarithms).sum())
