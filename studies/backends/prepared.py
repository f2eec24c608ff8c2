"""What every back end is given and gives back."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from hopsched.solvers.outcome import Outcome


class Budget(NamedTuple):
    """`deadline` is a `perf_counter` value. `advanced` is told of progress, in starts."""

    seeds: Iterator[int]
    threads: int
    deadline: float
    advanced: Callable[[float], None]


class Prepared(NamedTuple):
    """A back end that is ready to run, with all compiling done. `details` go into the result."""

    run: Callable[[Budget], list[Outcome]]
    default_starts: int
    details: dict[str, Any]
