"""What a comparison finds."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any, Literal

import numpy as np

from hopsched.solvers.array.network import Floats, State, neuron_name
from hopsched.solvers.array.penalties import Term


@dataclass(frozen=True)
class Difference:
    """The first value that two models disagree on. `step` counts the updates made, where that has a meaning."""

    step: int | None
    what: str
    expected: float | None
    found: float | None
    allowed: float = 0

    def __str__(self) -> str:
        when = "" if self.step is None else f"step {self.step}, "
        expected, found = ("undefined" if value is None else f"{value:.10g}" for value in (self.expected, self.found))
        margin = f" (allowed: {self.allowed:.3g} apart)" if self.allowed else ""
        return f"{when}{self.what}: expected {expected}, found {found}{margin}"


@dataclass(frozen=True)
class Verdict:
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


def all_agree(verdicts: Iterable[Verdict]) -> bool:
    """A skipped check is no disagreement."""
    return all(verdict.status != "failed" for verdict in verdicts)


def flat(state: State) -> Floats:
    """Every number of a state, in the order of `quantity_name`."""
    return np.concatenate([state.neurons.ravel(), [state.makespan, state.feedback], state.gains])


def quantity_name(position: int, shape: tuple[int, ...]) -> str:
    machines, jobs = shape
    if position < machines * jobs:
        return f"state of {neuron_name(*divmod(position, jobs))}"
    others = ["makespan neuron", "self-feedback", *(f"{term.name.lower()} gain" for term in Term)]
    return others[position - machines * jobs]


def first_difference(step: int, expected: State, found: State, allowed: Floats) -> Difference | None:
    """`allowed` is in the order of `flat`. NaN always differs."""
    wanted, got = flat(expected), flat(found)
    apart = np.flatnonzero(~(np.abs(wanted - got) <= allowed))
    if not apart.size:
        return None
    at = int(apart[0])
    what = quantity_name(at, expected.neurons.shape)
    return Difference(step, what, _finite(wanted[at]), _finite(got[at]), float(allowed[at]))


def _finite(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None
