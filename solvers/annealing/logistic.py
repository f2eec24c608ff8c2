"""The sigmoid and its integral in numpy, since scipy's would slow every command's start."""

from typing import Any

import numpy as np

from hopsched.problems.support.arrays import Floats


def logistic(states: Any) -> Floats:
    with np.errstate(over="ignore"):
        return 1 / (1 + np.exp(-states))


def negative_entropy(outputs: Floats) -> float:
    """The sum of v ln v + (1 - v) ln(1 - v), whose slope is a neuron's state."""
    shares = np.append(outputs, 1 - outputs)
    return float((shares * np.log(np.where(shares > 0, shares, 1))).sum())
