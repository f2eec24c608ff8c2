"""From neuron states to an assignment."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from hopsched.solvers.outcome import UNPLACED


def decode(states: NDArray[Any]) -> list[int]:
    """A neuron is on when its state is not negative. A job is placed when exactly one of its neurons is."""
    on = states >= 0
    return np.where(on.sum(axis=0) == 1, on.argmax(axis=0), UNPLACED).tolist()
