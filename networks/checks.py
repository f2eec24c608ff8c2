"""The result of a cross-check between two models of a network."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from math import isfinite
from typing import Literal


@dataclass(frozen=True)
class Difference:
    """The first value on which two models disagree.

    A number that is not finite is stored as None, which JSON can hold.

    Attributes
    ----------
    step
        The number of steps made before the value was read, where that has a meaning.
    what
        The name of the value.
    allowed
        How far apart the two values may be.
    """

    step: int | None
    what: str
    expected: float | None
    found: float | None
    allowed: float | None = 0

    def __post_init__(self) -> None:
        for name in ("expected", "found", "allowed"):
            value = getattr(self, name)
            if value is not None and not isfinite(value):
                object.__setattr__(self, name, None)

    def __str__(self) -> str:
        text = f"{self.what}: expected {_number(self.expected)}, found {_number(self.found)}"
        if self.step is not None:
            text = f"step {self.step}, {text}"
        if self.allowed:
            text += f" (allowed: {self.allowed:.3g} apart)"
        return text


def _number(value: float | None) -> str:
    return "undefined" if value is None else f"{value:.10g}"


@dataclass(frozen=True)
class CheckResult:
    """The outcome of one cross-check of one network.

    Attributes
    ----------
    check
        What was compared with what.
    detail
        What was run, or why the check was skipped.
    difference
        The first disagreement, if there is one.
    """

    check: str
    network: str
    detail: str
    difference: Difference | None = None
    skipped: bool = False

    @property
    def status(self) -> Literal["passed", "failed", "skipped"]:
        """The outcome in one word."""
        if self.skipped:
            return "skipped"
        return "failed" if self.difference else "passed"

    def to_dict(self) -> dict[str, object]:
        """The check's entry in the JSON of `hopsched verify`."""
        return {
            "check": self.check,
            "network": self.network,
            "status": self.status,
            "detail": self.detail,
            "difference": asdict(self.difference) if self.difference else None,
        }


def all_agree(results: Iterable[CheckResult]) -> bool:
    """Whether no check failed. A skipped check does not count as a failure."""
    return all(result.status != "failed" for result in results)
