"""A grid as a table: known columns, a row a job, and numbers in plain notation."""

import re
import warnings
from typing import NamedTuple

from hopsched.problems.errors import HopschedWarning, InputError, printable, quoted
from hopsched.problems.readers.fields import parse_count
from hopsched.problems.readers.request import Request
from hopsched.problems.readers.tables.grid import Grid, Row
from hopsched.problems.readers.tables.header import split_at_header
from hopsched.problems.readers.tables.headings import Heading, roles_of, unit_of
from hopsched.problems.readers.tables.notation import clocks_to_seconds, looks_numeric, standardise
from hopsched.problems.readers.tables.totals import without_totals

_RULE = re.compile(r"[-=:+ ]*")  # as under the header of a table in Markdown


class Table(NamedTuple):
    """Every row has a cell a heading.

    `durations` has one column, or in a task graph one a machine. `clock` tells whether the times were h:mm:ss.
    """

    grid: Grid
    headings: list[Heading]
    roles: dict[str, int]
    durations: list[int]
    clock: bool | None

    def column(self, at: int) -> list[tuple[str, str]]:
        """Its cells, each with its place for a message."""
        return [(cells[at], self.grid.place(line)) for line, cells in self.grid.rows]

    def cells(self, role: str) -> list[tuple[str, str]]:
        return self.column(self.roles[role]) if role in self.roles else []

    def names(self, repeats: bool = False) -> list[str] | None:
        """Where no heading says which column has them: a first one of distinct words."""
        if (at := self.roles.get("job")) is None:
            first = [cells[0] for _, cells in self.grid.rows]
            taken = 0 in (*self.roles.values(), *self.durations)
            return None if taken or len(set(first) - {""}) < len(first) or all(map(looks_numeric, first)) else first
        seen: dict[str, int] = {}
        for line, cells in self.grid.rows:
            if not cells[at]:
                raise InputError(f"{self.grid.place(line)}: the job has no name; name it, or delete the row")
            if seen.setdefault(cells[at], line) != line and not repeats:
                other = self.grid.place(seen[cells[at]]).rpartition(": ")[2]
                raise InputError(f"{self.grid.place(line)}: {quoted(cells[at])} is also on {other}; rename one")
        return [cells[at] for _, cells in self.grid.rows]

    def machines(self) -> int | None:
        """What a `machines` column says."""
        stated = {parse_count(cell, f"{place}: machines") for cell, place in self.cells("machines") if cell}
        if len(stated) > 1:
            raise InputError(f"{self.grid.source}: the file does not give one number of machines; give --machines")
        return stated.pop() if stated else None


def table_of(grid: Grid, request: Request) -> Table:
    above, headings, line, rows = split_at_header(grid, request.columns)
    place = grid.place(line)
    roles = roles_of(headings, request.columns, place)
    grid = grid._replace(rows=_fitted(grid._replace(rows=rows), headings, roles))
    headings = _with_units(headings, grid.rows)
    if not grid.rows:
        raise InputError(f"{grid.source}: there are no jobs; add a row for each under the header")
    durations = _duration_columns(grid, headings, roles, "duration" in request.columns)
    _warn_of_jobs_above(grid, above, durations[0], len(headings))

    one_machine = request.machines in (None, 1) and "predecessors" not in roles
    used = [role for role in ("due", "weight") if one_machine and "due" in roles] + ["initial"] * request.has_setups
    numeric = {role: roles[role] for role in used if role in roles}
    standardise(grid, [*durations, *numeric.values()], request.decimal)
    units = {at: headings[at].unit for at in (*durations, *(at for role, at in numeric.items() if role != "weight"))}
    clock = clocks_to_seconds(grid, units)
    if not clock and len(stated := {unit for unit in units.values() if unit}) > 1:
        raise InputError(f"{place}: the times are in {' and in '.join(sorted(stated))}; convert them to one unit")
    names = roles.get("job", None if 0 in (*roles.values(), *durations) else 0)
    return Table(grid._replace(rows=without_totals(grid, durations[0], names)), headings, roles, durations, clock)


def _fitted(grid: Grid, headings: list[Heading], roles: dict[str, int]) -> list[Row]:
    """As wide as the header, and without comments, rules and the header again."""
    width, texts, at = len(headings), [one.text for one in headings], roles.get("duration", len(headings))
    some_fit = any(len(cells) <= width for _, cells in grid.rows)
    rows = []
    for line, cells in grid.rows:
        if len(cells) > width:
            # An unquoted 3,5 pushes its fraction into the next column, and an empty last cell past the header.
            split = some_fit and grid.separator == "," and re.fullmatch("[0-9]+,[0-9]+", ",".join(cells[at : at + 2]))
            if split or any(cells[width:]):
                cure = "quote the names and numbers that hold a separator"
                raise InputError(f"{grid.place(line)}: more cells than the {width} of the first row; {cure}")
        comment = cells[0].startswith(("# ", "##")) and not any(map(looks_numeric, cells))
        cells = cells if len(cells) == width else [*cells, *[""] * (width - len(cells))][:width]
        if not (comment or cells == texts or _RULE.fullmatch("".join(cells))):
            rows.append((line, cells))
    return rows


def _with_units(headings: list[Heading], rows: list[Row]) -> list[Heading]:
    """A first row of units is taken out of `rows`."""
    if not rows or any(map(looks_numeric, rows[0][1])):
        return headings
    units = [
        None if one.role in ("job", "predecessors") else unit_of(cell)
        for one, cell in zip(headings, rows[0][1], strict=True)
    ]
    if any(units):
        del rows[0]
    return [one._replace(unit=unit or one.unit) for one, unit in zip(headings, units, strict=True)]


def _duration_columns(grid: Grid, headings: list[Heading], roles: dict[str, int], chosen: bool) -> list[int]:
    """In a task graph: those headed like `m1`, by their numbers; or else every other one that holds a number."""
    named = [at for at, heading in enumerate(headings) if heading.names_a_machine]
    if "duration" in roles and (chosen or "predecessors" not in roles or roles["duration"] not in named):
        return [roles["duration"]]
    if named:
        numbers = {at: re.search("[0-9]{1,9}$", headings[at].words) for at in named}
        return sorted(named, key=lambda at: int(found[0]) if (found := numbers[at]) else 0)
    others = (at for at, one in enumerate(headings) if one.words and not one.role and at not in roles.values())
    if not (numeric := [at for at in others if any(looks_numeric(cells[at]) for _, cells in grid.rows)]):
        raise InputError(f"{grid.source}: no column has durations; head one 'duration', or one a machine m0, m1, ...")
    taken = ", ".join(printable(headings[at].words) for at in numeric)
    note = f"{grid.source}: the columns {taken} are taken as the machines; head them m0, m1, ... to choose"
    warnings.warn(note, HopschedWarning, stacklevel=2)
    return numeric


def _warn_of_jobs_above(grid: Grid, above: list[Row], durations: int, width: int) -> None:
    """As when a sort has moved the header down among the jobs."""
    for line, cells in above:
        if durations < len(cells) <= width and looks_numeric(cells[durations]) and not cells[0].endswith(":"):
            note = f"{grid.place(line)} is above the header, so it is not read as a job"
            warnings.warn(note, HopschedWarning, stacklevel=2)
            return
