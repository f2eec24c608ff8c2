"""Write a result to a file: its schedule as CSV, or all of it as JSON."""

import csv
import io
import json
from pathlib import Path

from hopsched.flows.result import FORMAT_VERSION, Result
from hopsched.problems.support.files import SCHEDULE_EXTENSIONS, checked_extension, write_atomically

# A spreadsheet may run a cell that begins with one of these as a formula. The apostrophe is the escape itself.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n", "'")


def write_schedule(result: Result, file: Path) -> None:
    """Write the result in the format that the file's extension names."""
    if checked_extension(file, SCHEDULE_EXTENSIONS) == "csv":
        text = _as_csv(result)
    else:
        text = json.dumps(result.to_dict()) + "\n"
    write_atomically(file, text)


def _as_csv(result: Result) -> str:
    """A header and a row per entry of the schedule. The last column repeats the version of the file format."""
    machine_names = result.machine_names
    columns = list(result.schedule[0]._fields)
    if machine_names:
        columns.append("machine_name")
    columns.append("version")

    text = io.StringIO()
    text.write(",".join(columns) + "\n")
    # All text is quoted, so that a spreadsheet which splits at semicolons finds no formula inside a name.
    writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    for entry in result.schedule:
        cells: list[object] = list(entry)
        if machine_names:
            cells.append(machine_names[entry.machine])
        cells.append(FORMAT_VERSION)
        writer.writerow(_escape_formula(cell) if isinstance(cell, str) else cell for cell in cells)
    return text.getvalue()


def _escape_formula(name: str) -> str:
    """Put an apostrophe before a name that a spreadsheet would run.

    A name that already begins with an apostrophe gets a second one, so that the escape can be undone.
    """
    return "'" + name if name.lstrip(" ").startswith(_FORMULA_STARTS) else name
