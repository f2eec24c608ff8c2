"""The base class of the penalty networks, through which generic code uses them.

A penalty network descends an energy: a sum of terms for the objective and the constraints, each times a factor, its
gain. `plan.py` describes how the gains change during a run.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from math import inf
from typing import Any, ClassVar, Generic

import numpy as np

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.annealing.noise import InitialStates
from hopsched.solvers.annealing.plan import Stage, peak_gains, stage_table
from hopsched.solvers.annealing.runs import FixedRun, FloatRun, StateT
from hopsched.solvers.annealing.widths import Widths


@dataclass(frozen=True, eq=False, kw_only=True)
class PenaltyNetwork(ABC, Generic[StateT]):
    """A matrix of sigmoid neurons that descends an energy made of penalty terms, set up for one problem.

    The software kernels, the analog circuit and the digital core are all configured from this one description.
    A neuron with state y has the output v = 1 / (1 + exp(-y)). With energy E and self-feedback z, one step is

        y <- clip((1 - leak) y - dE/dv - z (v - feedback_bias))
        z <- (1 - feedback_decay) z

    Every `interval` steps a controller checks which constraints are broken, and rescales the terms' gains.

    Parameters
    ----------
    name, preset
        The network and the preset, as `--network` and `--preset` name them.
    machines
        Number of machines.
    durations
        The jobs' durations, as fractions of `time_unit`.
    time_unit
        The network's unit of time, in the user's units.
    steps
        Length of a run.
    interval
        Steps between the controller's checks.
    stages
        The annealing plan that the controller follows.
    initial
        The distribution of the initial states.
    ceilings
        The maximum gain of each term that has one.
    leak
        The fraction of its state that a neuron loses per step: 1 - k in the papers.
    feedback, feedback_decay, feedback_bias
        The self-feedback's initial strength, decay per step and bias: z(0) / epsilon, beta and I0 in the papers.
    state_limit
        States are clamped to plus or minus this, so that they cannot wind up without end.
    margin
        The controller counts a neuron as undecided while its state is closer than this to zero.
    """

    terms: ClassVar[type[IntEnum]]  # the terms of the energy, which index the gains

    name: str
    preset: str
    machines: int
    durations: Floats
    time_unit: float
    steps: int
    interval: int
    stages: tuple[Stage, ...]
    initial: InitialStates
    ceilings: Mapping[Any, float] = field(default_factory=dict)
    leak: float = 0.0
    feedback: float = 0.0
    feedback_decay: float = 0.0
    feedback_bias: float = 0.0
    state_limit: float = inf
    margin: float = 4.0

    @property
    @abstractmethod
    def jobs(self) -> int:
        """Number of jobs."""

    @property
    @abstractmethod
    def neurons(self) -> int:
        """Number of sigmoid neurons. Real-valued neurons are not counted."""

    @property
    def table(self) -> Floats:
        """The annealing plan as a new array; see `stage_table`."""
        return stage_table(self.stages, self.ceilings)

    @property
    def stage_checks(self) -> Integers:
        """The length of each stage, in checks."""
        return np.array([stage.checks for stage in self.stages], np.int64)

    @property
    def stage_until(self) -> Integers:
        """For each stage, the bit mask of the terms whose constraints end it early."""
        return np.array([stage.until_mask for stage in self.stages], np.int64)

    @property
    def peak_gains(self) -> Floats:
        """An upper bound on each gain over a whole run."""
        return peak_gains(self.stages, self.ceilings, checks=self.steps // self.interval)

    @abstractmethod
    def initial_state(self, seed: int) -> StateT:
        """The state before the first step. Every back end starts from the same draw."""

    @abstractmethod
    def float_run(self, origin: int | StateT) -> FloatRun[StateT]:
        """Begin a floating-point run from a seed, or from a given state."""

    @abstractmethod
    def quantise(self, widths: Widths) -> Any:
        """Round every parameter to fixed point, for `fixed_run` or the core. The record's type is the network's own.

        A parameter that does not fit its format is clamped, with a warning.
        """

    @abstractmethod
    def fixed_run(self, quantised: Any, widths: Widths, seed: int) -> FixedRun:
        """Begin a fixed-point run. `quantised` is the result of `quantise(widths)`, which many runs can share."""

    @abstractmethod
    def decode(self, state: StateT) -> list[int]:
        """The solution that a state stands for, in the form of `Outcome.assignment`."""

    @abstractmethod
    def energy(self, state: StateT) -> float:
        """The energy E of a state, under that state's gains."""

    @abstractmethod
    def lyapunov_function(self, state: StateT) -> float:
        """E plus the energy stored by the leaks and the self-feedback: what the dynamics descend in continuous time."""

    @abstractmethod
    def phase_vector(self, state: StateT) -> Floats:
        """The variables of a state in which chaos is measured, as one vector."""

    @abstractmethod
    def perturbed(self, state: StateT, change: Floats) -> StateT:
        """A copy of a state with `change` added to its `phase_vector`."""

    @abstractmethod
    def neuron_name(self, row: int, column: int) -> str:
        """The name of one neuron of the matrix, for messages and plots."""

    @abstractmethod
    def real_neuron_names(self) -> list[str]:
        """The names of the real-valued neurons, in the order that a state holds them."""

    def quantity_name(self, position: int, state: StateT) -> str:
        """The name of the number at `position` when a state's fields are flattened and joined in order."""
        if position < state.neurons.size:
            row, column = divmod(position, state.neurons.shape[1])
            return f"state of {self.neuron_name(row, column)}"
        gain_names = [f"{term.name.lower()} gain" for term in self.terms]
        names = [*self.real_neuron_names(), "self-feedback", *gain_names]
        return names[position - state.neurons.size]
