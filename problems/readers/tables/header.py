"""Finding a table's header, under whatever titles stand above it."""

from collections.abc import Sequence

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.readers.tables.grid import FIRST_ROWS, Grid, Row, trimmed, without_margin
from hopsched.problems.readers.tables.headings import Heading, find_column, heading_of
from hopsched.problems.readers.tables.notation import looks_numeric

_MAX_COLUMNS_SEEN = 200  # of a row that may be the header


def best_header(rows: Sequence[Row], chosen: dict[str, str]) -> tuple[tuple[int, ...], int] | None:
    """The row that has the most known headings, one of them for durations or predecessors."""
    best, best_cells = None, None
    for position, (_, cells) in enumerate(rows[:FIRST_ROWS]):
        words = [cell for cell in cells[:_MAX_COLUMNS_SEEN] if cell and not looks_numeric(cell)]
        headings = [heading_of(word) for word in words]
        roles = {one.role for one in headings if one.role}
        roles |= {role for role, wanted in chosen.items() if find_column(headings, wanted)}
        only_words = len(words) == sum(map(bool, cells[:_MAX_COLUMNS_SEEN]))
        if roles & {"duration", "predecessors"} and (only_words or len(roles) > 1):
            score = len(roles), only_words, len(cells)
            # A title may be a lone known word, so of two such rows the lower wins.
            if best is None or score[:2] > best[0][:2] or (score[:2] == best[0][:2] == (1, 1) and cells != best_cells):
                best, best_cells = (score, position), cells
    return best


def split_at_header(grid: Grid, chosen: dict[str, str]) -> tuple[list[Row], list[Heading], int, list[Row]]:
    """The rows above the table, its headings, their line, and its rows. Missing headings are assumed."""
    rows = grid.rows
    if found := best_header(rows, chosen):
        at = found[1]
    elif chosen.get("duration", "").isdecimal():
        at = _above_first_number(rows, int(chosen["duration"][:9]) - 1)
    else:
        at = _first_bare_row(grid, chosen)
        body = without_margin(rows[at:])
        assumed = ["job", "duration"][-len(trimmed(body[0][1])) :]
        return rows[:at], [heading_of(name) for name in assumed], body[0][0], body
    if at < 0:
        return [], [heading_of("")] * max(len(cells) for _, cells in rows), rows[0][0], rows
    return rows[:at], [heading_of(cell) for cell in rows[at][1]], rows[at][0], rows[at + 1 :]


def _above_first_number(rows: list[Row], column: int) -> int:
    """The header's position, or -1 if there is none."""
    numeric = (at for at, (_, cells) in enumerate(rows) if 0 <= column < len(cells) and looks_numeric(cells[column]))
    return next(numeric, 0) - 1


def _first_bare_row(grid: Grid, chosen: dict[str, str]) -> int:
    """Without a header, a row is a duration, or a name and a duration. `3,5` could be either."""
    filled = [[cell for cell in cells if cell] for _, cells in grid.rows[:FIRST_ROWS]]
    at = next((at for at, cells in enumerate(filled) if any(map(looks_numeric, cells))), 0)
    cells, titled = filled[at], all(len(cells) == 1 for cells in filled[:at])
    named = len(cells) == 2 and looks_numeric(cells[1]) and not looks_numeric(cells[0])
    if "duration" not in chosen and ((named and titled) or (not at and len(cells) == 1 and looks_numeric(cells[0]))):
        return at
    nearest = max(at - 1, 0)
    raise InputError(
        f"{grid.place(grid.rows[nearest][0])}: no column is headed {quoted(chosen.get('duration', 'duration'))} among "
        f"{quoted(', '.join(filled[nearest]))}; give --column with the durations' heading, or their number from 1"
    )
