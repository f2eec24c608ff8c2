"""The successor network: the penalty network that sequences jobs with setup times on identical machines.

Neuron (i, j) is on when job j directly follows job i. Jobs count from 1: row 0 is the start of a machine, and column
0 is its end. The diagonal has no neurons. With the output X = 1 / (1 + exp(-y)) and self-feedback z, one step is

    y <- clip((1 - leak) y - dE/dX - z (X - feedback_bias))

Each job also has a real-valued neuron for its completion time C. The network has two modes, both defined in
`energy.py`. With the published energy, C descends E as well. With `multipliers`, each constraint has a Lagrange
multiplier neuron that ascends E, and the timing constraint is enforced by its multiplier alone.
"""

from dataclasses import dataclass

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.successor.decode import decode
from hopsched.solvers.successor.energy import energy, lyapunov_function, outputs_of
from hopsched.solvers.successor.fixed_kernel import FixedRun
from hopsched.solvers.successor.float_kernel import FloatRun
from hopsched.solvers.successor.initial import initial_state
from hopsched.solvers.successor.quantise import FixedSuccessorNetwork, quantise
from hopsched.solvers.successor.state import (
    COLUMN_PRICE,
    REALS,
    ROW_PRICE,
    TIME,
    WEIGHT,
    State,
    Term,
    TimeNeurons,
    neuron_name,
    real_name,
)


@dataclass(frozen=True, eq=False, kw_only=True)
class SuccessorNetwork(PenaltyNetwork[State]):
    """The successor network with every parameter set for one problem. `PenaltyNetwork` describes the other fields.

    Here `time_unit` is the latest completion time that a neuron can hold, `durations` begins with a zero for index 0,
    and `initial.favoured` counts columns.

    Parameters
    ----------
    setups
        Setup times as fractions of `time_unit`, indexed by predecessor and successor.
    times
        The parameters of the completion-time neurons.
    multipliers
        Whether to use Lagrange multipliers instead of the published energy.
    own_weight
        What one job adds to a weight. Times and weights are clamped between 0 and 1.
    price_rate
        The step size of the row and column prices, which are clamped like the neurons' states.
    start_price_rate
        The step size of the price of row 0.
    timing_tolerance
        The largest violation of a timing constraint that the controller ignores.
    """

    terms = Term

    setups: Floats
    times: TimeNeurons
    multipliers: bool = False
    own_weight: float = 1.0
    price_rate: float = 0.0
    start_price_rate: float = 0.0
    timing_tolerance: float = 0.01

    @property
    def jobs(self) -> int:
        return len(self.durations) - 1

    @property
    def neurons(self) -> int:
        return self.jobs * (self.jobs + 1)

    @property
    def neuron_mask(self) -> Floats:
        """A mask of the matrix: 1 where there is a neuron, and 0 on the diagonal."""
        return 1 - np.eye(self.jobs + 1)

    @property
    def real_limits(self) -> tuple[Floats, Floats]:
        """The lower and upper clamps of `State.reals`. An unused entry is clamped to 0."""
        low = np.zeros((len(REALS), self.jobs + 1))
        high = np.zeros_like(low)
        high[TIME, 1:] = 1
        if self.multipliers:
            high[WEIGHT, 1:] = 1
            high[ROW_PRICE] = self.state_limit
            high[COLUMN_PRICE, 1:] = self.state_limit
        # The price of row 0 stays non-negative, because its constraint is an inequality.
        low[ROW_PRICE:, 1:] = -high[ROW_PRICE:, 1:]
        return low, high

    def initial_state(self, seed: int) -> State:
        return initial_state(self, seed)

    def float_run(self, origin: int | State) -> FloatRun:
        return FloatRun(self, origin)

    def quantise(self, widths: Widths) -> FixedSuccessorNetwork:
        return quantise(self, widths)

    def fixed_run(self, quantised: FixedSuccessorNetwork, widths: Widths, seed: int) -> FixedRun:
        return FixedRun(quantised, widths, seed)

    def decode(self, state: State) -> list[int]:
        return decode(state.neurons, self.machines)

    def energy(self, state: State) -> float:
        return energy(self, outputs_of(self, state), state.reals, state.gains)

    def lyapunov_function(self, state: State) -> float:
        return lyapunov_function(self, state)

    def phase_vector(self, state: State) -> Floats:
        return np.concatenate([state.neurons.ravel(), state.reals.ravel()])

    def perturbed(self, state: State, change: Floats) -> State:
        neuron_change, real_change = np.split(change, [state.neurons.size])
        return state._replace(
            neurons=state.neurons + neuron_change.reshape(state.neurons.shape),
            reals=state.reals + real_change.reshape(state.reals.shape),
        )

    def neuron_name(self, row: int, column: int) -> str:
        return neuron_name(before=row, job=column)

    def real_neuron_names(self) -> list[str]:
        return [real_name(row, job) for row in range(len(REALS)) for job in range(self.jobs + 1)]
