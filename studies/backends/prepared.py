"""What every back end is given and gives back."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.schedule import Time
from hopsched.problems.setups.problem import Setups
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.problems.taskgraph.problem import TaskGraph
from hopsched.solvers.outcome import Outcome

# Problems to compile on.
SMALL: dict[str, Any] = {
    "setups": Setups([1, 2], 1, [[0, 1], [1, 0]]),
    "taskgraph": TaskGraph([[3, 3], [3, 3], [2, 2], [2, 2], [3, 3]], [(2, 3)]),
    "tardiness": Tardiness([3, 2, 4], [1, 6, 5], [1, 3, 2]),
    "jobshop": JobShop([[(0, 3), (1, 2)], [(0, 2), (1, 4)], [(1, 1), (0, 3)]]),
}


class Budget(NamedTuple):
    """`deadline` is a `perf_counter` value. `advanced` is told of progress, in starts."""

    seeds: Iterator[int]
    threads: int
    deadline: float
    advanced: Callable[[float], None]


class Finished(NamedTuple):
    """All the starts of a run."""

    outcomes: list[Outcome]
    seconds: float
    details: dict[str, Any]
    bound: Time


class Prepared(NamedTuple):
    """A back end that is ready to run, with all compiling done. `details` go into the result."""

    run: Callable[[Budget], list[Outcome]]
    default_starts: int
    details: dict[str, Any]
