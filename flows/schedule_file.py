"""A result as a file."""

import csv
import io
import json
from pathlib import Path

from hopsched.flows.result import FORMAT_VERSION, Result
from hopsched.problems.support.files import SCHEDULE_EXTENSIONS, checked_extension, write_atomically

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n", "'")


def write_schedule(result: Result, file: Path) -> None:
    as_csv = checked_extension(file, SCHEDULE_EXTENSIONS) == "csv"
    write_atomically(file, _as_csv(result) if as_csv else json.dumps(result.to_dict()) + "\n")


def _as_csv(result: Result) -> str:
    text, names = io.StringIO(), result.machine_names
    # All text is quoted, so that a spreadsheet which splits at semicolons finds no formula inside a name.
    writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    text.write(",".join((*result.schedule[0]._fields, *["machine_name"] * bool(names), "version")) + "\n")
    for entry in result.schedule:
        cells = (*entry, *([names[entry.machine]] if names else []), FORMAT_VERSION)
        writer.writerow(_inert(cell) if isinstance(cell, str) else cell for cell in cells)
    return text.getvalue()


def _inert(name: str) -> str:
    """An apostrophe keeps a spreadsheet from running it. One that the name began with is doubled, to tell the two."""
    return "'" + name if name.lstrip(" ").startswith(_FORMULA_STARTS) else name
