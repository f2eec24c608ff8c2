"""What the user has said about a file."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TypeVar

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.readers.fields import parse_duration
from hopsched.problems.readers.tables.headings import chosen_columns
from hopsched.problems.schedule import Time, exact, inexact
from hopsched.problems.support.limits import MAX_LINKS
from hopsched.problems.values import checked_duration, listed

_MIN_SPEED = 1e-9

Item = TypeVar("Item")


@dataclass(frozen=True)
class Request:
    """`source` names the file in messages. `columns` has a heading or a number for each role that the user chose."""

    source: str
    machines: int | None = None
    index: int | None = None
    speeds: Sequence[Time] | None = None
    columns: dict[str, str] = field(default_factory=dict)
    decimal: str | None = None
    has_setups: bool = False

    def pick(self, problems: Sequence[Item]) -> Item:
        count = len(problems)
        if self.index is None and count > 1:
            raise InputError(f"{self.source}: the file holds {count} problems; choose one with --index 1 to {count}")
        if not 1 <= (index := 1 if self.index is None else self.index) <= count:
            held, cure = (f"{count} problems", f"give 1 to {count}") if count > 1 else ("one problem", "leave it out")
            raise InputError(f"{self.source}: the file holds {held}, so --index {index} names none; {cure}")
        return problems[index - 1]

    def on_machines(self, durations: Sequence[Time], stated: int | None = None) -> list[list[Time]]:
        """A row a task, for a file with one duration a task. That is its time at a speed of 1."""
        if not (machines := len(self.speeds) if self.speeds else self.machines or stated):
            raise InputError(f"{self.source}: the file names no machines; give --machines, or --speeds like 1,1,2")
        if machines * max(len(durations), 1) > MAX_LINKS:
            raise InputError(f"{self.source}: tasks times machines pass {MAX_LINKS:,}; give fewer machines")
        if not self.speeds:
            return [[duration] * machines for duration in durations]
        speeds = {speed: Fraction(exact(speed)) for speed in self.speeds}
        times = {one: {key: inexact(exact(one) / speed) for key, speed in speeds.items()} for one in set(durations)}
        return [[times[duration][speed] for speed in self.speeds] for duration in durations]

    def refuse_speeds(self) -> None:
        if self.speeds:
            raise InputError(f"{self.source}: --speeds suits a task graph with one duration a task; leave it out")


def request_of(
    source: str,
    machines: int | None,
    index: int | None,
    speeds: Sequence[Time] | str | None,
    column: str | Sequence[str] | None,
    decimal: str | None,
    has_setups: bool,
) -> Request:
    """From the options as they were given."""
    for name, count in (("machines", machines), ("index", index)):
        if count is not None:
            checked_int(f"{source}: --{name}", count, 1)
    if decimal not in (None, ".", ","):
        raise InputError(f"{source}: --decimal is {quoted(decimal)}; give . or ,")
    checked = None if speeds is None else _speeds(speeds, f"{source}: --speeds")
    return Request(source, machines, index, checked, chosen_columns(column, source), decimal, has_setups)


def _speeds(given: Sequence[Time] | str, place: str) -> list[Time]:
    if isinstance(given, str):
        given = [parse_duration(word.strip(), place, "speed") for word in given.split(",")]
    speeds = [checked_duration(speed, place, "speed") for speed in listed(given, place, "a speed a machine")]
    if min(speeds, default=0) < _MIN_SPEED:
        raise InputError(f"{place}: give a speed above 0 for each machine, like 1,1,2")
    return speeds
