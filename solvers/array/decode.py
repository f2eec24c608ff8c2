"""Reads an assignment of jobs to machines from the neuron array's states.

The array has a neuron per machine and job, which is on if the job runs there. `network.py` gives the equations.
"""

import numpy as np

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.outcome import UNPLACED


def decode(states: Floats | Integers) -> list[int]:
    """Each job's machine, or `UNPLACED` if the job does not have exactly one neuron on.

    `states` is indexed by machine and job. A neuron is on when its state is not negative.
    """
    on = states >= 0
    return np.where(on.sum(axis=0) == 1, on.argmax(axis=0), UNPLACED).tolist()
