"""The interface of a random problem generator. Each kind's own generators are in its `generators.py`."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from hopsched.problems.problem import Problem


class Generator(NamedTuple):
    """A source of random problems of one kind.

    Attributes
    ----------
    draw
        `draw(machines, jobs, seed)` returns a problem, always the same one for the same arguments.
    value_count
        `value_count(machines, jobs)` is roughly how many numbers such a problem holds, so that a caller can
        refuse a size before the memory is taken.
    """

    draw: Callable[[int, int, int], "Problem"]
    value_count: Callable[[int, int], int]
