"""One description of a penalty network, from which the reference, the circuit and the core are all set up.

Neuron (i, j) says that job j runs on machine i. Its state y is measured in widths of the sigmoid, so its
output is v = 1 / (1 + exp(-y)). Times are measured in longest durations. One step is

    y <- clip((1 - leak) y - dE/dv - z (v - feedback_bias))
    c <- (1 - makespan.leak) c - makespan.rate dE/dC - makespan.feedback_share z (C - makespan.feedback_bias)
    z <- (1 - feedback_decay) z

where c is the makespan neuron's state, C = max(c, 0), and E is given in `energy.py`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from math import inf
from typing import NamedTuple

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.network import InitialStates, PenaltyNetwork
from hopsched.solvers.annealing.plan import Stage


class Term(IntEnum):
    """A term of the energy. The comments say when the controller finds its constraint broken."""

    MAKESPAN = 0  # with OVERLOAD, so that the two can keep their ratio
    OVERLOAD = 1  # the overloads add up to more than the tolerance
    ASSIGNMENT = 2  # some job has not exactly one neuron on
    BINARY = 3  # some state is within the margin of its threshold
    EXCLUSION = 4  # some job has more than one neuron on
    COUNT = 5  # some job has no neuron on


class MakespanNeuron(NamedTuple):
    """The one neuron with a real-valued output."""

    start: float
    rate: float
    leak: float = 0.0
    feedback_share: float = 0.0
    feedback_bias: float = 0.0


@dataclass(frozen=True, eq=False)
class ArrayNetwork(PenaltyNetwork):
    """A network with every parameter set for one problem.

    Parameters
    ----------
    durations
        p, as shares of the longest.
    weights
        w, from 0 to 1: how strongly the binary and exclusion terms act on each job.
    time_unit
        The longest duration in the user's unit.
    interval
        Steps between the controller's checks.
    leak
        The papers' 1 - k.
    feedback, feedback_decay, feedback_bias
        The papers' z(0) / epsilon, beta and I0.
    tie_break
        A bias against higher-numbered machines. Without it a job of no duration never chooses.
    state_limit
        States are clamped here, so that they cannot wind up without end.
    overload_tolerance, margin
        The controller's thresholds; see `Term`.
    """

    name: str
    preset: str
    machines: int
    durations: Floats
    weights: Floats
    time_unit: float
    steps: int
    interval: int
    stages: tuple[Stage, ...]
    makespan: MakespanNeuron
    initial: InitialStates
    ceilings: Mapping[Term, float] = field(default_factory=dict)
    leak: float = 0.0
    feedback: float = 0.0
    feedback_decay: float = 0.0
    feedback_bias: float = 0.0
    tie_break: float = 0.0
    state_limit: float = inf
    overload_tolerance: float = 0.01
    margin: float = 4.0

    @property
    def jobs(self) -> int:
        return len(self.durations)

    @property
    def neurons(self) -> int:
        """Assignment neurons; the makespan neuron is not counted."""
        return self.jobs * self.machines


def neuron_name(machine: int, job: int) -> str:
    return f"neuron (machine {machine}, job {job})"


class State(NamedTuple):
    """Everything that one step reads. `neurons` has a row a machine, and `gains` is indexed by `Term`."""

    neurons: Floats
    makespan: float
    feedback: float
    gains: Floats
