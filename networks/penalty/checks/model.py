"""What the cross-checks of a penalty network need to know about its equations.

A cross-check compares two independent implementations of a network; see docs/reference/checks.md.
"""

from abc import ABC, abstractmethod
from typing import Any, Generic, NamedTuple

import numpy as np

from hopsched.networks.checks import Difference
from hopsched.networks.penalty.entry import N
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.runs import PenaltyState
from hopsched.solvers.annealing.widths import Widths


class StepBound(NamedTuple):
    """How far one step of the fixed-point kernel may be from the float kernel's.

    Attributes
    ----------
    allowed
        The most that rounding can move each number of the next state, in the order of `flat`.
    constraint_in_doubt
        Whether a constraint is too close to its tolerance to say how the controller will judge it.
    """

    allowed: Floats
    constraint_in_doubt: bool


class CheckModel(ABC, Generic[N]):
    """The parts of the checks that depend on the network's energy.

    Each `state` argument is of the network's own type, to which a subclass narrows it.
    """

    @abstractmethod
    def undecided(self, network: N, state: Any, random: np.random.Generator) -> PenaltyState:
        """A state with the same gains, but with every neuron on the sigmoid's slope and every rectifier conducting."""

    @abstractmethod
    def gradient_difference(self, network: N, step: int, state: Any, chosen: list[int]) -> Difference | None:
        """Compare the kernel's update of some neurons with central differences of the energy."""

    @abstractmethod
    def with_step_length(self, network: N, length: float) -> N:
        """Scale the rates that only this network has, for Euler steps of `length` periods."""

    def with_drives(self, state: Any, factor: float) -> Any:
        """Scale everything in a state that drives a neuron directly."""
        return state._replace(gains=state.gains * factor, feedback=state.feedback * factor)

    def descends(self, network: N) -> bool:
        """Whether the network has a Lyapunov function."""
        return True

    @abstractmethod
    def real_state(self, state: Any, widths: Widths) -> PenaltyState:
        """Convert a state of the fixed-point kernel into one of the float kernel."""

    @abstractmethod
    def within_formats(self, network: N, widths: Widths) -> N:
        """Clamp the parameters that do not fit their formats. The user has been warned of those already."""

    @abstractmethod
    def step_bound(self, network: N, widths: Widths, state: Any, outputs: Floats) -> StepBound:
        """Bound the error of the fixed-point step from `state`, in which that kernel's neurons have these `outputs`."""


def flat(state: PenaltyState) -> Floats:
    """Every number of a state in one vector, in the order that `PenaltyNetwork.quantity_name` names them."""
    return np.concatenate([np.ravel(part) for part in state])


def first_difference(
    network: PenaltyNetwork[Any], step: int, expected: PenaltyState, found: PenaltyState, allowed: Floats
) -> Difference | None:
    """The first number in which two states differ by more than `allowed`. NaN always differs."""
    expected_values = flat(expected)
    found_values = flat(found)
    too_far = np.flatnonzero(~(np.abs(expected_values - found_values) <= allowed))
    if not too_far.size:
        return None
    position = int(too_far[0])
    return Difference(
        step=step,
        what=network.quantity_name(position, expected),
        expected=float(expected_values[position]),
        found=float(found_values[position]),
        allowed=float(allowed[position]),
    )
