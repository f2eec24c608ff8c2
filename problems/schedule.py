"""A schedule is a sequence of entries."""

from typing import NamedTuple

Time = int | float
JobName = str | int


class Entry(NamedTuple):
    """One job on one machine (counted from 0), with times in the user's unit."""

    job: JobName
    machine: int
    start: Time
    end: Time
