"""Checks on the values that problems are made of."""

from collections.abc import Sequence
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import numpy as np

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.schedule import JobName, Time

LONGEST_DURATION = 10**100  # far past real use; keeps every sum and square a finite float


def checked_duration(value: object, place: str, what: str = "duration") -> Time:
    """Return `value` as an int where it is whole and as a float otherwise, or refuse it."""
    if type(value) is int and 0 <= value <= LONGEST_DURATION:
        return value
    if value is None:
        raise InputError(f"{place}: the {what} is missing; give a number, 0 or more")
    number = _number(value, place, what)
    if number < 0:
        raise InputError(f"{place}: the {what} {quoted(number)} is negative; give a number, 0 or more")
    return _finite(number, place, what)


def checked_due_date(value: object, place: str) -> Time:
    """The same, for a time that may be in the past."""
    if value is None:
        raise InputError(f"{place}: the due date is missing; give a number, counted from the schedule's start")
    return _finite(_number(value, place, "due date"), place, "due date")


def _number(value: object, place: str, what: str) -> Time:
    if isinstance(value, str) and value.replace(".", "", 1).isdecimal():
        raise InputError(f"{place}: the {what} {quoted(value)} is text, not a number; drop its quotes")
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise InputError(f"{place}: the {what} {quoted(value)} is not a number; write it like 12 or 3.5")
    return int(value) if isinstance(value, Integral) else float(value)


def _finite(number: Time, place: str, what: str) -> Time:
    if not abs(number) <= LONGEST_DURATION:
        raise InputError(f"{place}: the {what} is {quoted(number)}; give a finite number, at most 1e100")
    return int(number) if number == int(number) and abs(number) < 2**53 else number


def listed(values: Any, place: str, content: str) -> Sequence[Any]:
    values = values.tolist() if isinstance(values, np.ndarray) else values
    if not isinstance(values, list | tuple | range):
        raise InputError(f"{place} is {quoted(values)}; give a list with {content}")
    return values


def one_a_job(given: Any, jobs: int, place: str, items: str = "numbers") -> list[tuple[Any, str]]:
    """Each with its place for a message."""
    values = listed(given, place, f"{jobs} {items}, one a job")
    if len(values) != jobs:
        raise InputError(f"{place} has {len(values)} {items} for {jobs} jobs; give one a job")
    return [(value, f"{place}[{job}]") for job, value in enumerate(values)]


def checked_names(given: Sequence[JobName] | None, jobs: int, source: str) -> tuple[JobName, ...] | None:
    if given is None:
        return None
    if len(names := tuple(given)) != jobs:
        raise InputError(f"{source}: {len(names)} job names for {jobs} jobs; give one each")
    seen = set()
    for position, name in enumerate(names):
        if isinstance(name, bool) or not isinstance(name, str | int):
            raise InputError(f"{source}: jobs[{position}] is {quoted(name)}; give a name in quotes")
        if name in seen:
            raise InputError(f"{source}: two jobs are called {quoted(name)}; rename one")
        seen.add(name)
    return names


def checked_labels(given: Sequence[str] | None, machines: int, source: str) -> tuple[str, ...] | None:
    if given is None:
        return None
    labels = listed(given, f"{source}: machine_names", "a name a machine")
    if len(labels) != machines or not all(isinstance(label, str) for label in labels):
        raise InputError(f"{source}: machine_names is {quoted(given)}; give {machines} names in quotes, one a machine")
    return tuple(labels)
