"""Read a problem file, whichever of the known layouts it has."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate
from os import PathLike, fspath

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.problem import Problem
from hopsched.problems.readers.detect import detect
from hopsched.problems.readers.graphs import read_stg
from hopsched.problems.readers.json_file import read_json
from hopsched.problems.readers.layouts import read_pcmax, read_plain
from hopsched.problems.readers.request import Request, request_of
from hopsched.problems.readers.shops import read_shop
from hopsched.problems.readers.tables.grid import Grid, csv_grid
from hopsched.problems.readers.tables.header import best_header
from hopsched.problems.readers.tables.matrix import row_of_names, with_setups
from hopsched.problems.readers.tables.problems import initial_setups, problem_in
from hopsched.problems.readers.tables.table import Table, table_of
from hopsched.problems.readers.tables.workbook import choice, is_workbook, sheets_of
from hopsched.problems.readers.wt import read_wt
from hopsched.problems.schedule import Time
from hopsched.problems.support.decoding import decode
from hopsched.problems.support.files import STANDARD_INPUT, name_of, read_bytes
from hopsched.problems.support.limits import MAX_VALUES

_LAYOUTS: dict[str, Callable[[str, Request], Problem]] = {
    "json": read_json,
    "plain": read_plain,
    "pcmax": read_pcmax,
    "stg": read_stg,
    "wfformat": read_json,
    "wt": read_wt,
    "jobshop": read_shop,
}
_FORMATS = ("csv", "xlsx", *_LAYOUTS)
_COLLECTIONS = ("wt", "jobshop")  # whose files may hold several problems
_PACKED = (b"\x1f\x8b", b"BZh91", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd")


def read(
    path: str | PathLike[str],
    machines: int | None = None,
    index: int | None = None,
    format: str | None = None,
    *,
    setups: str | PathLike[str] | None = None,
    speeds: Sequence[Time] | str | None = None,
    column: str | Sequence[str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> Problem:
    """Read one problem.

    Parameters
    ----------
    path
        The file, or `-` for standard input.
    machines
        Replaces the file's number of identical machines, or gives it where the file has none.
    index
        Which problem of the file, from 1.
    format
        `json`, `csv`, `xlsx`, `plain`, `pcmax`, `stg`, `wfformat`, `wt` or `jobshop`. By default it is detected.
    setups
        A table of setups between the file's jobs. The problem is then a `Setups`.
    speeds
        One a machine, for a task graph with one duration a task. A speed of 2 halves the durations.
    column
        A table's column of durations, by its heading or its number from 1; or several like `"job=Order"`.
    sheet
        Of a workbook, by name.
    decimal
        A table's decimal mark, `"."` or `","`, where its numbers do not show it.
    encoding
        Of a text that has no byte-order mark and is not UTF-8, like `"cp1251"`. By default it is guessed.
    """
    if not isinstance(path, str | PathLike):
        raise InputError(f"{quoted(path)} is no file's name; give a path, or '-' for standard input")
    if format is not None and format not in _FORMATS:
        raise InputError(f"unknown format {quoted(format)}; choose from {', '.join(_FORMATS)}")
    request = request_of(name_of(path), machines, index, speeds, column, decimal, setups is not None)
    data = read_bytes(path)
    found = _content(data, request, format, sheet, encoding)
    table, problem = (found, problem_in(found, request)) if isinstance(found, Table) else (None, found)
    if machines not in (None, problem.machines):
        fault = f"this {problem.kind} problem has {problem.machines} machines"
        raise InputError(f"{request.source}: {fault}; leave out --machines")
    if setups is None:
        return problem
    if not isinstance(problem, Makespan):
        fault = "has setups of its own" if problem.kind == "setups" else f"holds a {problem.kind} problem"
        raise InputError(f"{request.source}: the file {fault}; leave out --setups")
    if fspath(path) == fspath(setups) == STANDARD_INPUT and not is_workbook(data):
        raise InputError("standard input cannot hold both the jobs and the setups; put one of them in a file")
    content = data if fspath(path) == fspath(setups) else read_bytes(setups)
    matrix = _matrix(content, name_of(setups), encoding, problem)
    initial, clock = (initial_setups(table), table.clock) if table else (None, False)
    return with_setups(problem, initial, matrix, request.decimal, clock)


def _content(
    data: bytes, request: Request, format: str | None, sheet: str | None, encoding: str | None
) -> Table | Problem:
    source = request.source
    if format == "xlsx" or (format is None and is_workbook(data)):
        return table_of(_sheet_of_jobs(sheets_of(data, source, sheet), request), request)
    if sheet is not None:
        raise InputError(f"{source}: this is no workbook; leave out --sheet")
    text = _text(data, source, encoding)
    format = format or detect(text, request)
    if format not in _COLLECTIONS:
        request.pick([text])
    if format == "csv":
        return table_of(csv_grid(text, source, request.decimal, partial(best_header, chosen=request.columns)), request)
    if request.columns or (request.decimal and not request.has_setups):
        raise InputError(f"{source}: --column and --decimal suit CSV and workbooks, not {format}; leave them out")
    if format in ("plain", "pcmax", *_COLLECTIONS):
        request.refuse_speeds()
    return _LAYOUTS[format](text, request)


def _text(data: bytes, source: str, encoding: str | None) -> str:
    if data.startswith(_PACKED):
        raise InputError(f"{source}: this file is compressed; unpack it first")
    text = decode(data, source, encoding)
    if text.startswith("```") and text.rstrip().endswith(
        "\n```"
    ):  # as copied from a page; its lines keep their numbers
        text = text[text.index("\n") :].rstrip().removesuffix("```")
    if not text.strip():
        raise InputError(f"{source}: the file is empty, so there are no jobs; give at least one duration")
    if len(text) > MAX_VALUES and _values(text) > MAX_VALUES:
        raise InputError(f"{source}: it holds over {MAX_VALUES:,} values, the most for a file; split the problem")
    return text


def _values(text: str) -> int:
    """Cells or words, whichever are more, counted in pieces so that they are never all in memory."""
    pieces = (text[at : at + 1_000_000] for at in range(0, len(text), 1_000_000))
    words = accumulate(len(piece.split()) for piece in pieces)
    cells = sum(map(text.count, ",;\t|\n"))
    return cells if cells > MAX_VALUES else next((count for count in words if count > MAX_VALUES), cells)


def _sheet_of_jobs(sheets: dict[str, Grid], request: Request) -> Grid:
    """Of several, those count that have a header."""
    names = [name for name, grid in sheets.items() if best_header(grid.rows, request.columns)] or list(sheets)
    if len(names) > 1 and request.index is None:
        raise InputError(f"{request.source}: several sheets could hold the jobs; {choice(names)}")
    return sheets[request.pick(names)]


def _matrix(data: bytes, source: str, encoding: str | None, jobs: Makespan) -> Grid:
    if not is_workbook(data):
        return csv_grid(_text(data, source, encoding), source, None, partial(row_of_names, names=jobs.jobs or ()))
    sheets = sheets_of(data, source)
    names = [name for name in sheets if len(sheets) == 1 or re.search("set.?up", name, re.IGNORECASE)]
    if len(names) != 1:
        raise InputError(f"{source}: the sheet of setups is unclear; {choice(list(sheets), 'give the name setups to')}")
    return sheets[names[0]]
