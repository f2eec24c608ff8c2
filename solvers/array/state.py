"""The neuron array's state, the terms of its energy, and the parameters of its makespan neuron.

The array has a neuron per machine and job, which is on if the job runs there. `network.py` gives the equations.
"""

from enum import IntEnum
from typing import NamedTuple

from hopsched.problems.support.arrays import Floats


class Term(IntEnum):
    """A term of the array's energy. Each comment says when the controller counts the term's constraint as broken."""

    MAKESPAN = 0  # whenever OVERLOAD is, so that the two gains can keep their ratio
    OVERLOAD = 1  # the machines' overloads add up to more than the tolerance
    ASSIGNMENT = 2  # some job does not have exactly one neuron on
    BINARY = 3  # some state is within the margin of its threshold
    EXCLUSION = 4  # some job has more than one neuron on
    COUNT = 5  # some job has no neuron on


class MakespanNeuron(NamedTuple):
    """The parameters of the array's only real-valued neuron, whose output estimates the makespan.

    Parameters
    ----------
    start
        Its initial state.
    rate
        Its step size down the energy's gradient.
    leak
        The fraction of its state that it loses per step.
    feedback_share, feedback_bias
        The fraction of the network's self-feedback that acts on it, and the output towards which that pulls.
    """

    start: float
    rate: float
    leak: float = 0.0
    feedback_share: float = 0.0
    feedback_bias: float = 0.0


class State(NamedTuple):
    """Everything that one floating-point step of the array reads.

    Parameters
    ----------
    neurons
        The neurons' states, indexed by machine and job.
    makespan
        The makespan neuron's state. Its output is this or 0, whichever is greater.
    feedback
        The strength of the self-feedback.
    gains
        The gain of each `Term`.
    """

    neurons: Floats
    makespan: float
    feedback: float
    gains: Floats


def neuron_name(machine: int, job: int) -> str:
    """The name of the neuron that puts `job` on `machine`, for messages and plots."""
    return f"neuron (machine {machine}, job {job})"
