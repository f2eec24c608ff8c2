"""A matrix of setups, beside a file of jobs: a row for the job before, and a column for the job after."""

from collections.abc import Sequence
from itertools import dropwhile

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.readers.fields import parse_duration
from hopsched.problems.readers.spelling import Spelling
from hopsched.problems.readers.tables.grid import Grid, Row, trimmed, without_margin
from hopsched.problems.readers.tables.headings import heading_of
from hopsched.problems.readers.tables.notation import clocks_to_seconds, looks_numeric, standardise
from hopsched.problems.schedule import Time
from hopsched.problems.setups.problem import Setups


def with_setups(
    jobs: Makespan, initial: Sequence[Time] | None, grid: Grid, decimal: str | None, clock: bool | None
) -> Setups:
    """Names may stand above and beside the matrix, in any order. `initial` and `clock` are of the jobs' file."""
    names, own_names = [str(name) for name in jobs.names], jobs.jobs
    grid = grid._replace(rows=_without_titles(grid.rows, names))
    if not _is_header(grid.rows, names):
        if len(grid.rows) != len(names):
            place = grid.place(grid.rows[min(len(names), len(grid.rows) - 1)][0])
            raise InputError(
                f"{place}: {len(grid.rows)} rows for the {len(names)} jobs of {jobs.source}; give one a job"
            )
        matrix = _setups(grid, names, names, decimal, clock)
        return Setups(jobs.durations, jobs.machines, matrix, initial, own_names, jobs.source)

    (header_line, headings), *rows = grid.rows
    columns = headings if sorted(headings) == sorted(names) else headings[1:]  # the corner's cell may be missing
    if own_names is None and len(columns) == len(names) and sorted(columns) != sorted(names):
        own_names = names = columns  # jobs without names take the matrix's, in the order of its columns
    _match([(header_line, name) for name in columns], names, "column", grid, jobs.source)
    known, labels = set(names), [(line, cells[0]) for line, cells in rows]
    first = next((label for label in labels if label[1] not in known and _means_initial(label[1])), None)
    _match([label for label in labels if label is not first], names, "row", grid, jobs.source)
    if first and initial is not None:
        raise InputError(f"{grid.place(first[0])}: {jobs.source} has initial setups too; keep one of the two")
    values, befores = grid._replace(rows=[(line, cells[1:]) for line, cells in rows]), [name for _, name in labels]
    position = {name: at for at, name in enumerate(columns)}
    found = dict(zip(befores, _setups(values, befores, columns, decimal, clock), strict=True))
    ordered = {before: [row[position[name]] for name in names] for before, row in found.items()}
    initial = ordered[first[1]] if first else initial
    return Setups(jobs.durations, jobs.machines, [ordered[name] for name in names], initial, own_names, jobs.source)


def row_of_names(rows: Sequence[Row], names: Sequence[str | int]) -> tuple[tuple[int], int] | None:
    """A `HeaderSearch` for the row that names every job. It settles the separator, which a name may hold."""
    known = set(map(str, names))
    return next(
        (((1,), at) for at, (_, cells) in enumerate(rows) if len(cells) > 1 and known and known <= set(cells)), None
    )


def _means_initial(label: str) -> bool:
    return heading_of(label).role == "initial" or label.lower() == "start"


def _without_titles(rows: list[Row], names: list[str]) -> list[Row]:
    """And with the names above and beside it spelt as the jobs' are."""
    spelt, known = Spelling(names), set(names)

    def is_title(row: Row) -> bool:
        filled = [cell for cell in row[1] if cell]
        short = len(filled) < max(len(names) - 1, 2)
        return short and not looks_numeric(filled[0]) and not any(spelt(cell) in known for cell in filled)

    rows = [(line, trimmed(cells)) for line, cells in without_margin(list(dropwhile(is_title, rows)) or rows)]
    (line, headings), *rest = rows
    labels = spelt.of_labels([cells[0] for _, cells in rest])
    below = [(line, [label, *cells[1:]]) for label, (line, cells) in zip(labels, rest, strict=True)]
    return [(line, spelt.of_labels(headings)), *below]


def _is_header(rows: list[Row], names: list[str]) -> bool:
    """Names make a matrix a row longer. A bare one's first cell is on the diagonal, and may be anything."""
    first, known = rows[0][1], set(names)
    words = sum(not looks_numeric(cell) for cell in first[1:] if cell)
    labelled = all(cells[0] in known for _, cells in rows[1:]) and known >= set(first[1:]) and len(first) > len(names)
    longer = len(rows) > len(names) and (len(first) > len(names) or known == set(first))
    return longer or labelled or 2 * words >= len(first)


def _match(given: list[tuple[int, str]], names: list[str], what: str, grid: Grid, other: str) -> None:
    left, known = dict.fromkeys(names), set(names)
    for line, name in given:
        if name not in left:
            fault = "is there twice" if name in known else f"is no job of {other}"
            raise InputError(
                f"{grid.place(line)}: the {what} {quoted(name)} {fault}; spell the names as there, once each"
            )
        del left[name]
    for name in left:
        place = grid.place((given or grid.rows)[-1][0])
        raise InputError(f"{place}: no {what} is there for the job {quoted(name)} of {other}; add it")


def _setups(
    grid: Grid, befores: list[str], afters: list[str], decimal: str | None, clock: bool | None
) -> list[list[Time]]:
    """Of a grid that holds the numbers alone."""
    position = {name: at for at, name in enumerate(afters)}
    for (line, cells), before in zip(grid.rows, befores, strict=True):
        if len(cells) == len(afters) - 1 == position.get(before):
            cells.append("")  # an empty diagonal at the row's end
        if len(cells) != len(afters):
            fault = f"the row of {quoted(before)} has {len(cells)} setups for {len(afters)} jobs"
            raise InputError(f"{grid.place(line)}: {fault}; give one a job, and quote those with a comma")
        if before in position:
            cells[position[before]] = "0"
    standardise(grid, range(len(afters)), decimal)
    if {clock, clocks_to_seconds(grid, dict.fromkeys(range(len(afters))))} == {True, False}:
        raise InputError(f"{grid.source}: of the durations and the setups only one is in h:mm:ss; write both alike")
    tos = [f" to {quoted(after)}" for after in afters]
    froms = [f"{grid.place(line)}, from {quoted(before)}" for (line, _), before in zip(grid.rows, befores, strict=True)]
    return [
        [parse_duration(cell, place + to, "setup") for cell, to in zip(cells, tos, strict=True)]
        for (_, cells), place in zip(grid.rows, froms, strict=True)
    ]
