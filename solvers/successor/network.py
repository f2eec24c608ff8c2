"""One description of the successor network, from which the reference, the circuit and the core are all set up.

Neuron (i, j) says that job j directly follows job i. Jobs count from 1: row 0 is a machine's beginning, and column 0
its end. The diagonal is not fitted. The neuron is the makespan networks': with X = 1 / (1 + exp(-y)),

    y <- clip((1 - leak) y - dE/dX - z (X - feedback_bias))

Each job also has a completion time C. In the published energy it descends E as well. With `multipliers`, each
constraint has a neuron that climbs E, and the timing constraint is met by its multiplier alone. `energy.py` has both.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.network import InitialStates, PenaltyNetwork
from hopsched.solvers.annealing.plan import START, Stage
from hopsched.solvers.array.initial import NOISE_FRACTION, noise


class Term(IntEnum):
    """A term of the energy. The comments say when the controller finds its constraint broken."""

    OBJECTIVE = 0  # never
    STARTS = 1  # more neurons of row 0 are on than there are machines; without multipliers, also fewer
    ROWS = 2  # some job has not exactly one successor
    COLUMNS = 3  # some job has not exactly one predecessor
    TIMING = 4  # without multipliers, some job ends sooner than a predecessor allows, by more than the tolerance
    BINARY = 5  # some state is within the margin of its threshold


# The rows of `State.reals`. A job's weight is the multiplier of its timing: the jobs that wait for it, and itself.
TIME, WEIGHT, ROW_PRICE, COLUMN_PRICE = range(4)
REALS = ("completion time", "weight", "row price", "column price")


class TimeNeurons(NamedTuple):
    """The rate of the times and the weights. The rest acts only without multipliers."""

    rate: float
    leak: float = 0.0
    feedback_share: float = 0.0
    feedback_bias: float = 0.0


class State(NamedTuple):
    """Everything that one step reads. Place 0 of `reals` is 0, but for the price of a start."""

    neurons: Floats
    reals: Floats
    feedback: float
    gains: Floats


@dataclass(frozen=True, eq=False)
class SuccessorNetwork(PenaltyNetwork):
    """A network with every parameter set for one problem. Those not described are as in `array.network.Network`.

    Parameters
    ----------
    durations, setups
        As shares of `time_unit`, the latest completion time that a neuron can hold. Place 0 takes no time.
    own_weight
        What one job adds to a weight. Times and weights are clamped between 0 and 1.
    price_rate, start_price_rate
        Of the multipliers of the rows and columns, and of that of row 0. They are clamped like the states.
    initial
        Its `favoured` are columns.
    """

    name: str
    preset: str
    machines: int
    durations: Floats
    setups: Floats
    time_unit: float
    steps: int
    interval: int
    stages: tuple[Stage, ...]
    times: TimeNeurons
    initial: InitialStates
    state_limit: float
    multipliers: bool = False
    own_weight: float = 1.0
    price_rate: float = 0.0
    start_price_rate: float = 0.0
    ceilings: Mapping[Any, float] = field(default_factory=dict)
    leak: float = 0.0
    feedback: float = 0.0
    feedback_decay: float = 0.0
    feedback_bias: float = 0.0
    timing_tolerance: float = 0.01
    margin: float = 4.0

    @property
    def jobs(self) -> int:
        return len(self.durations) - 1

    @property
    def neurons(self) -> int:
        """Of the matrix, without its diagonal."""
        return self.jobs * (self.jobs + 1)

    @property
    def fitted(self) -> Floats:
        """1 for each neuron, and 0 on the diagonal."""
        return 1 - np.eye(self.jobs + 1)

    @property
    def real_limits(self) -> tuple[Floats, Floats]:
        """The clamps of `State.reals`. A neuron that is not fitted is held at 0."""
        high = np.zeros((len(REALS), self.jobs + 1))
        high[TIME, 1:] = 1
        if self.multipliers:
            high[WEIGHT, 1:], high[ROW_PRICE], high[COLUMN_PRICE, 1:] = 1, self.state_limit, self.state_limit
        low = np.zeros_like(high)
        low[ROW_PRICE:, 1:] = -high[ROW_PRICE:, 1:]
        return low, high


def neuron_name(before: int, job: int) -> str:
    """With jobs from 0, as users count them."""
    return f"neuron ({f'job {before - 1}' if before else 'start'} to {f'job {job - 1}' if job else 'end'})"


def real_name(row: int, job: int) -> str:
    return f"{REALS[row]} of {f'job {job - 1}' if job else 'the start'}"


def initial_state(network: SuccessorNetwork, seed: int) -> State:
    """The same draw on every back end. The diagonal is held at the lower clamp."""
    size, (offset, spread, tilt, favoured) = network.jobs + 1, network.initial
    neurons = offset + spread / (1 << NOISE_FRACTION) * noise(seed, size, size).T
    neurons[:, :favoured] += tilt
    np.fill_diagonal(neurons, -np.inf)
    neurons = np.ascontiguousarray(neurons.clip(-network.state_limit, network.state_limit))
    return State(neurons, np.zeros((len(REALS), size)), network.feedback, network.table[0, START])
