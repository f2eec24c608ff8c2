"""The rows of a table that add up others, and are no jobs."""

import re
import warnings
from math import isclose

from hopsched.problems.errors import HopschedWarning, InputError, quoted
from hopsched.problems.readers.fields import is_number
from hopsched.problems.readers.tables.grid import Grid, Row
from hopsched.problems.readers.tables.notation import looks_numeric

_WORDS = "(?:sub ?-?|grand )?totals?|sum|average|mean|summe|gesamt|somme|suma|totale|totaal|итого|合计|合計|总计|합계"
_MENTIONS = re.compile(rf"\b(?:{_WORDS})\b", re.IGNORECASE)
_LABEL = re.compile(rf"\W*(?:{_WORDS})\W*", re.IGNORECASE)
_ALSO_JOBS = ("sum", "suma", "somme", "average", "mean")  # usual names of a computation's tasks
_SHOWN_DIGITS = 2e-3  # a sheet adds exact values, and may save rounded ones


def without_totals(grid: Grid, durations: int, names: int | None) -> list[Row]:
    """A total has the sum of the durations above it, or since the last total, and a label like `Total` or none."""
    jobs: list[Row] = []
    overall, group, closed = 0.0, 0.0, 0
    for row in grid.rows:
        line, cells = row
        value = float(cells[durations]) if is_number(cells[durations]) else None
        label = _label(cells) if jobs and _MENTIONS.search(" ".join(cells)) else ""
        unnamed = names is not None and not cells[names] and len(jobs) > 1 and bool(jobs[-1][1][names])
        plainly = bool(_LABEL.fullmatch(label)) and (row is grid.rows[-1] or label.lower() not in _ALSO_JOBS)
        if value is None and (plainly or (jobs and closed == len(jobs) and sum(map(bool, cells)) == 1)):
            continue  # the total of another column, or a note under the total
        if value and (unnamed or label) and any(isclose(value, one, rel_tol=_SHOWN_DIGITS) for one in (overall, group)):
            if len(jobs) == 1 or not (plainly or unnamed):
                _warn(f"{grid.place(line)}: {quoted(label)} is left out as a totals row; rename it if it is a job")
            group, closed = 0.0, len(jobs)
        elif plainly:
            fault = f"{quoted(label)} looks like a totals row, but is not the sum of the durations above"
            raise InputError(f"{grid.place(line)}: {fault}; delete it, or rename the job")
        else:
            jobs.append(row)
            overall, group = overall + (value or 0), group + (value or 0)
    if closed < len(jobs) > 3 and value and isclose(2 * value, overall):
        _warn(
            f"{grid.place(line)} has the sum of the durations above, and is read as a job; delete it if it is a total"
        )
    return jobs


def _label(cells: list[str]) -> str:
    """A row's only text, if that speaks of a total."""
    words = [cell for cell in cells if cell and not looks_numeric(cell)]
    return words[0] if len(words) == 1 and _MENTIONS.search(words[0]) else ""


def _warn(message: str) -> None:
    warnings.warn(message, HopschedWarning, stacklevel=3)
