"""The form in which every paper's module returns its results."""

from collections.abc import Callable
from typing import NamedTuple

Cell = str | float | None
Row = tuple[Cell, ...]

# Is called with the fraction of a table's work that has just been done.
OnProgress = Callable[[float], None]


class Table(NamedTuple):
    """A paper's published figures beside our measurements.

    Attributes
    ----------
    paper
        The paper's name on the command line.
    rows
        Numbers are percentages unless a heading says otherwise. None stands for a figure that was not published, or
        that no valid start gave.
    note
        How our figures were measured.
    """

    paper: str
    title: str
    headings: tuple[str, ...]
    rows: list[Row]
    note: str
