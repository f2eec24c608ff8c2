"""The successor network's state, the terms of its energy, and the parameters of its time neurons.

Arrays have one index more than there are jobs. Jobs count from 1, and index 0 stands for the start of a machine
(as a row) or its end (as a column).

Neuron (i, j) is on if job j directly follows job i. `network.py` gives the equations.
"""

from enum import IntEnum
from typing import NamedTuple

from hopsched.problems.support.arrays import Floats


class Term(IntEnum):
    """A term of the network's energy. Each comment says when the controller counts the term's constraint as broken."""

    OBJECTIVE = 0  # never
    STARTS = 1  # row 0 has more neurons on than there are machines; without multipliers, also if it has fewer
    ROWS = 2  # some job does not have exactly one successor
    COLUMNS = 3  # some job does not have exactly one predecessor
    TIMING = 4  # without multipliers: some job ends earlier than a predecessor allows, by more than the tolerance
    BINARY = 5  # some state is within the margin of its threshold


# The rows of `State.reals`, and their names. A job's weight is the Lagrange multiplier of its timing constraint: it
# counts the job itself and the jobs that wait for it. The prices are the multipliers of the row and column sums.
TIME, WEIGHT, ROW_PRICE, COLUMN_PRICE = range(4)
REALS = ("completion time", "weight", "row price", "column price")


class TimeNeurons(NamedTuple):
    """The parameters of the real-valued neurons that hold the jobs' completion times.

    Parameters
    ----------
    rate
        The step size of the times, and of the weights.
    leak
        The fraction of its time that a neuron loses per step. Used only without multipliers.
    feedback_share, feedback_bias
        The fraction of the network's self-feedback that acts on a time, and the time towards which that pulls. Used
        only without multipliers.
    """

    rate: float
    leak: float = 0.0
    feedback_share: float = 0.0
    feedback_bias: float = 0.0


class State(NamedTuple):
    """Everything that one floating-point step of the successor network reads.

    Parameters
    ----------
    neurons
        The neurons' states, indexed by predecessor and successor.
    reals
        The real-valued neurons, indexed by `TIME`, `WEIGHT`, `ROW_PRICE` or `COLUMN_PRICE`, and then by job. At index
        0 they are all zero except the row price, which is the price of starting a machine.
    feedback
        The strength of the self-feedback.
    gains
        The gain of each `Term`.
    """

    neurons: Floats
    reals: Floats
    feedback: float
    gains: Floats


def neuron_name(before: int, job: int) -> str:
    """The name of the neuron in row `before` and column `job`. Names count jobs from 0, as users do."""
    source = f"job {before - 1}" if before else "start"
    target = f"job {job - 1}" if job else "end"
    return f"neuron ({source} to {target})"


def real_name(row: int, job: int) -> str:
    """The name of the real-valued neuron `State.reals[row, job]`. Names count jobs from 0, as users do."""
    owner = f"job {job - 1}" if job else "the start"
    return f"{REALS[row]} of {owner}"
