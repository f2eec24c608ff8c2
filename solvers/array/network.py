"""The neuron array: the penalty network that assigns jobs to identical machines to minimise the makespan.

Neuron (i, j) is on when job j runs on machine i. Its state y is measured in widths of the sigmoid, so its output is
v = 1 / (1 + exp(-y)). Times are fractions of the longest duration. One step is

    y <- clip((1 - leak) y - dE/dv - z (v - feedback_bias))
    c <- (1 - makespan.leak) c - makespan.rate dE/dC - makespan.feedback_share z (C - makespan.feedback_bias)
    z <- (1 - feedback_decay) z

where c is the makespan neuron's state, C = max(c, 0) is its output, z is the self-feedback, and the energy E is
defined in `energy.py`. The presets in `hopfield.py` and `chaotic.py` choose the parameters.
"""

from dataclasses import dataclass

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.logistic import logistic
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.energy import energy, lyapunov_function
from hopsched.solvers.array.fixed_kernel import FixedRun
from hopsched.solvers.array.float_kernel import FloatRun
from hopsched.solvers.array.initial import initial_state
from hopsched.solvers.array.quantise import FixedArrayNetwork, quantise
from hopsched.solvers.array.state import MakespanNeuron, State, Term, neuron_name


@dataclass(frozen=True, eq=False, kw_only=True)
class ArrayNetwork(PenaltyNetwork[State]):
    """The neuron array with every parameter set for one problem. `PenaltyNetwork` describes the other fields.

    Parameters
    ----------
    weights
        For each job, from 0 to 1: how strongly the binary and exclusion terms act on it.
    makespan
        The makespan neuron's parameters.
    tie_break
        A small bias against higher-numbered machines. Without it a job of zero duration never chooses a machine.
    overload_tolerance
        The total overload above which the controller counts the overload constraint as broken.
    """

    terms = Term

    weights: Floats
    makespan: MakespanNeuron
    tie_break: float = 0.0
    overload_tolerance: float = 0.01

    @property
    def jobs(self) -> int:
        return len(self.durations)

    @property
    def neurons(self) -> int:
        return self.jobs * self.machines

    def initial_state(self, seed: int) -> State:
        return initial_state(self, seed)

    def float_run(self, origin: int | State) -> FloatRun:
        return FloatRun(self, origin)

    def quantise(self, widths: Widths) -> FixedArrayNetwork:
        return quantise(self, widths)

    def fixed_run(self, quantised: FixedArrayNetwork, widths: Widths, seed: int) -> FixedRun:
        return FixedRun(quantised, widths, seed)

    def decode(self, state: State) -> list[int]:
        return decode(state.neurons)

    def energy(self, state: State) -> float:
        return energy(self, outputs=logistic(state.neurons), makespan=max(state.makespan, 0), gains=state.gains)

    def lyapunov_function(self, state: State) -> float:
        return lyapunov_function(self, state)

    def phase_vector(self, state: State) -> Floats:
        return state.neurons.flatten()

    def perturbed(self, state: State, change: Floats) -> State:
        return state._replace(neurons=state.neurons + change.reshape(state.neurons.shape))

    def neuron_name(self, row: int, column: int) -> str:
        return neuron_name(machine=row, job=column)

    def real_neuron_names(self) -> list[str]:
        return ["makespan neuron"]
