"""Finding a table's header, below any titles, or inferring the columns of a table that has none."""

from collections.abc import Sequence
from typing import NamedTuple

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.readers.tables.grid import (
    HEADER_SEARCH_ROWS,
    Grid,
    HeaderMatch,
    Row,
    without_empty_end,
    without_margin,
)
from hopsched.problems.readers.tables.headings import Heading, find_columns, parse_heading
from hopsched.problems.readers.tables.notation import looks_numeric

_MAX_COLUMNS_EXAMINED = 200  # when testing whether a row is the header
_MAX_COLUMN_DIGITS = 9


class SplitGrid(NamedTuple):
    """A grid's rows, divided at its header.

    Attributes
    ----------
    titles
        The rows above the table.
    headings
        One per column. They are made up if the table has no header.
    header_line
        The header's line, or that of the table's first row if it has no header.
    body
        The rows below the header.
    """

    titles: list[Row]
    headings: list[Heading]
    header_line: int
    body: list[Row]


class _Score(NamedTuple):
    """How much a row looks like a header. `width` only helps to choose between separators."""

    role_count: int
    only_words: bool
    width: int


def best_header(rows: Sequence[Row], chosen: dict[str, str]) -> HeaderMatch | None:
    """Find the row with the most known headings. `chosen` has the headings that the user chose, by role."""
    best = None
    best_strength = (0, False)
    for position, row in enumerate(rows[:HEADER_SEARCH_ROWS]):
        score = _header_score(row.cells, chosen)
        if score is None:
            continue
        strength = (score.role_count, score.only_words)
        # A title may be a lone known word, so of two different rows with one known heading the lower wins.
        is_below_title = (
            best is not None and strength == best_strength == (1, True) and row.cells != rows[best.position].cells
        )
        if strength > best_strength or is_below_title:
            best = HeaderMatch(score, position)
            best_strength = strength
    return best


def _header_score(cells: list[str], chosen: dict[str, str]) -> _Score | None:
    """Score a row as a header. None if it cannot be one: it needs a heading for durations or for predecessors."""
    filled = [cell for cell in cells[:_MAX_COLUMNS_EXAMINED] if cell]
    headings = [parse_heading(cell) for cell in filled if not looks_numeric(cell)]
    roles = {heading.role for heading in headings if heading.role}
    roles |= {role for role, wanted in chosen.items() if find_columns(headings, wanted)}
    only_words = len(headings) == len(filled)
    if roles & {"duration", "predecessors"} and (only_words or len(roles) > 1):
        return _Score(len(roles), only_words, len(cells))
    return None


def split_at_header(grid: Grid, chosen: dict[str, str]) -> SplitGrid:
    """Divide a grid into titles, header and body. `chosen` has the columns that the user chose, by role."""
    if header := best_header(grid.rows, chosen):
        return _split_at(grid.rows, header.position)
    if chosen.get("duration", "").isdecimal():
        column = int(chosen["duration"][:_MAX_COLUMN_DIGITS]) - 1
        return _split_above_first_number(grid.rows, column)

    start = _start_of_bare_table(grid, chosen)
    body = without_margin(grid.rows[start:])
    has_names = len(without_empty_end(body[0].cells)) > 1
    headings = [parse_heading(role) for role in (("job", "duration") if has_names else ("duration",))]
    return SplitGrid(titles=grid.rows[:start], headings=headings, header_line=body[0].line, body=body)


def _split_at(rows: list[Row], position: int) -> SplitGrid:
    header = rows[position]
    headings = [parse_heading(cell) for cell in header.cells]
    return SplitGrid(titles=rows[:position], headings=headings, header_line=header.line, body=rows[position + 1 :])


def _split_above_first_number(rows: list[Row], column: int) -> SplitGrid:
    """Take the row above the first number in the durations' column as the header, if there is such a row."""
    numeric_rows = (
        position
        for position, row in enumerate(rows)
        if 0 <= column < len(row.cells) and looks_numeric(row.cells[column])
    )
    first_numeric = next(numeric_rows, 0)
    if first_numeric > 0:
        return _split_at(rows, first_numeric - 1)
    width = max(len(row.cells) for row in rows)
    return SplitGrid(titles=[], headings=[parse_heading("")] * width, header_line=rows[0].line, body=rows)


def _start_of_bare_table(grid: Grid, chosen: dict[str, str]) -> int:
    """The position of the first job in a table without a header, whose rows are a duration or a name and a duration.

    Anything else is rejected. For example, `3,5` could be either of the two.
    """
    filled_rows = [[cell for cell in row.cells if cell] for row in grid.rows[:HEADER_SEARCH_ROWS]]
    start = next((position for position, cells in enumerate(filled_rows) if any(map(looks_numeric, cells))), 0)
    is_numeric = [looks_numeric(cell) for cell in filled_rows[start]]
    only_titles_above = all(len(cells) == 1 for cells in filled_rows[:start])
    has_name_and_duration = is_numeric == [False, True] and only_titles_above
    has_only_duration = is_numeric == [True] and start == 0
    if "duration" not in chosen and (has_name_and_duration or has_only_duration):
        return start

    likely_header = max(start - 1, 0)
    wanted = quoted(chosen.get("duration", "duration"))
    headings = quoted(", ".join(filled_rows[likely_header]))
    raise InputError(
        f"{grid.place(grid.rows[likely_header].line)}: no column is headed {wanted} among {headings}; "
        "give --column with the durations' heading, or their number from 1"
    )
