"""The states and runs that a `PenaltyNetwork` hands out, as seen by code that serves every penalty network.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""

from collections.abc import Iterator
from typing import Any, Protocol, Self, TypeVar

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.outcome import Outcome


class PenaltyState(Protocol):
    """Everything that one floating-point step reads. Each network's state is a NamedTuple that adds its own fields."""

    @property
    def neurons(self) -> Floats:
        """The matrix of neuron states, before the sigmoid. It is the first field."""

    @property
    def feedback(self) -> float:
        """The strength z of the self-feedback."""

    @property
    def gains(self) -> Floats:
        """The gain of each energy term. It is the last field."""

    def __iter__(self) -> Iterator[Any]: ...

    def _replace(self, *, neurons: Floats = ..., feedback: float = ..., gains: Floats = ...) -> Self: ...


StateT = TypeVar("StateT", bound=PenaltyState)


class FixedPenaltyState(Protocol):
    """Every bit that one fixed-point step hands to the next. Each network's is a NamedTuple with more fields."""

    @property
    def neurons(self) -> Integers:
        """The matrix of neuron states, with `Widths.fraction` fraction bits."""

    @property
    def outputs(self) -> Integers:
        """The matrix of neuron outputs, with `Widths.output` fraction bits."""

    @property
    def feedback(self) -> int:
        """The strength z of the self-feedback."""

    @property
    def gains(self) -> Integers:
        """The gain of each energy term."""

    @property
    def stage(self) -> int:
        """The index of the current stage of the annealing plan."""

    @property
    def saturations(self) -> int:
        """How many values have saturated so far."""

    def _replace(self, *, gains: Integers = ...) -> Self: ...


class FloatRun(Protocol[StateT]):
    """One start of a network in floating point, which can be advanced any number of steps at a time."""

    @property
    def state(self) -> StateT:
        """A copy of the current state. Setting it keeps the run's position in the annealing plan."""

    @state.setter
    def state(self, state: StateT) -> None: ...

    def advance(self, steps: int) -> None:
        """Make `steps` more steps."""

    def outcome(self) -> Outcome:
        """Decode the current state."""


class FixedRun(Protocol):
    """One start of a quantised network, which can be advanced any number of steps at a time."""

    @property
    def state(self) -> FixedPenaltyState:
        """A copy of the current state."""

    @property
    def saturations(self) -> dict[str, int]:
        """How many values have saturated so far, by the name of the site."""

    def advance(self, steps: int) -> None:
        """Make `steps` more steps."""

    def outcome(self) -> Outcome:
        """Decode the current state."""
