"""Rows of cells, from separated text or from a sheet."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from hopsched.problems.errors import InputError

Row = tuple[int, list[str]]  # its number in the file, and its cells
# Among the first rows: how sure it is of a header, and that one's position. None if there is none.
HeaderSearch = Callable[[Sequence[Row]], tuple[tuple[int, ...], int] | None]

FIRST_ROWS = 100  # a header is looked for among so many
_SEPARATORS = "\t;,|"
_SAMPLE = 1 << 20


class Typed(str):
    """A cell that a workbook stores as a number, so that its point is a decimal point in any country."""


class Grid(NamedTuple):
    """No row is empty. A sheet has no `separator`."""

    rows: list[Row]
    source: str
    separator: str | None = None

    def place(self, line: int) -> str:
        return f"{self.source}: {'line' if self.separator else 'row'} {line}"


def csv_grid(text: str, source: str, decimal: str | None, search: HeaderSearch = lambda rows: None) -> Grid:
    """The separator is what Excel's `sep=` line names, or what gives the best header, or what most lines have."""
    if declared := re.match(r'"?sep=([^"\n])"?[\t;,]*\n', text, re.IGNORECASE):
        text = text[declared.end() - 1 :]
    samples = {mark: _first_rows(text, mark) for mark in (declared[1] if declared else _SEPARATORS)}
    headers = {mark: found for mark, rows in samples.items() if (found := search(rows))}
    if headers:
        separator = max(headers, key=lambda mark: headers[mark][0])
        above = samples[separator][: headers[separator][1]]
    elif decimal == "," and re.match(r"\s*[0-9.]+(,[0-9]+)?\n", text):
        separator, above = "\t", []  # a lone column
    else:
        separator, above = declared[1] if declared else _usual_separator(samples), []
    # A title may hold quotes that the table's rules forbid.
    skipped = above[-1][0] if above else 0
    reader = _reader(text.split("\n", skipped)[-1], separator, strict=True)
    rows, whole = list(above), 0
    try:
        for cells in reader:
            whole, cells = reader.line_num, [cell.strip() for cell in cells]
            if any(cells):
                rows.append((skipped + whole, cells))
    except csv.Error as error:
        raise InputError(f"{source}: line {skipped + whole + 1}: bad CSV ({error}); check its quotes") from None
    if not rows:
        raise InputError(f"{source}: there are no jobs; add a row for each")
    return Grid(rows, source, separator)


def _reader(text: str, separator: str, strict: bool) -> Any:
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict)


def _first_rows(text: str, separator: str) -> list[Row]:
    reader, rows = _reader(text[:_SAMPLE], separator, strict=False), list[Row]()
    stripped = ((reader.line_num, [cell.strip() for cell in cells]) for cells in reader)
    with suppress(csv.Error):
        rows.extend(islice((row for row in stripped if any(row[1])), FIRST_ROWS))
    return rows


def _usual_separator(samples: dict[str, list[Row]]) -> str:
    """Commas may be decimal, so tabs and semicolons come before them."""
    return next((mark for mark, rows in samples.items() if 2 * sum(len(one) > 1 for _, one in rows) > len(rows)), ",")


def without_margin(rows: list[Row]) -> list[Row]:
    """A table need not begin in the first column."""
    margin = min((next(at for at, cell in enumerate(cells) if cell) for _, cells in rows), default=0)
    return [(line, cells[margin:]) for line, cells in rows] if margin else rows


def trimmed(cells: list[str]) -> list[str]:
    """Without the empty cells at its end."""
    return cells[: next(at for at in range(len(cells), 0, -1) if cells[at - 1])]
