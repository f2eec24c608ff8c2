"""What a comparison finds."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from enum import IntEnum
from math import isfinite
from typing import Any, Literal

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.array.state import State, Term, neuron_name
from hopsched.solvers.successor import state as successor

AnyState = State | successor.State


@dataclass(frozen=True)
class Difference:
    """The first value that two models disagree on. `step` counts the updates made, where that has a meaning.

    A number that is not finite becomes None, which JSON can hold.
    """

    step: int | None
    what: str
    expected: float | None
    found: float | None
    allowed: float | None = 0

    def __post_init__(self) -> None:
        for name in ("expected", "found", "allowed"):
            if not isfinite(getattr(self, name) or 0):
                object.__setattr__(self, name, None)

    def __str__(self) -> str:
        when = "" if self.step is None else f"step {self.step}, "
        expected, found = ("undefined" if value is None else f"{value:.10g}" for value in (self.expected, self.found))
        margin = f" (allowed: {self.allowed:.3g} apart)" if self.allowed else ""
        return f"{when}{self.what}: expected {expected}, found {found}{margin}"


@dataclass(frozen=True)
class CheckResult:
    """`detail` says what was run, or why nothing was."""

    check: str
    network: str
    detail: str
    difference: Difference | None = None
    skipped: bool = False

    @property
    def status(self) -> Literal["passed", "failed", "skipped"]:
        return "skipped" if self.skipped else "failed" if self.difference else "passed"

    def to_dict(self) -> dict[str, Any]:
        difference = self.difference and asdict(self.difference)
        names = {"check": self.check, "network": self.network}
        return names | {"status": self.status, "detail": self.detail, "difference": difference}


def all_agree(verdicts: Iterable[CheckResult]) -> bool:
    """A skipped check is no disagreement."""
    return all(verdict.status != "failed" for verdict in verdicts)


def flat(state: AnyState) -> Floats:
    """Every number of a state, in the order of `quantity_name`."""
    return np.concatenate([np.ravel(part) for part in state])


def quantity_name(position: int, state: AnyState) -> str:
    place, past = divmod(position, state.neurons.shape[1]), position - state.neurons.size
    if isinstance(state, State):
        neuron, others = neuron_name(*place), ["makespan neuron", "self-feedback", *_gains(Term)]
    else:
        reals = (successor.real_name(*at) for at in np.ndindex(state.reals.shape))
        neuron, others = successor.neuron_name(*place), [*reals, "self-feedback", *_gains(successor.Term)]
    return f"state of {neuron}" if past < 0 else others[past]


def _gains(terms: Iterable[IntEnum]) -> list[str]:
    return [f"{term.name.lower()} gain" for term in terms]


def first_difference(step: int, expected: AnyState, found: AnyState, allowed: Floats) -> Difference | None:
    """`allowed` is in the order of `flat`. NaN always differs."""
    wanted, got = flat(expected), flat(found)
    apart = np.flatnonzero(~(np.abs(wanted - got) <= allowed))
    if not apart.size:
        return None
    at = int(apart[0])
    what = quantity_name(at, expected)
    return Difference(step, what, float(wanted[at]), float(got[at]), float(allowed[at]))
