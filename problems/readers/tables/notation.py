"""Numbers as people write them in tables: decimal commas, thousands separators, and clock times like h:mm:ss.

Cells are rewritten in place to the plain notation that `readers.fields` parses. A cell that fits no notation is left
as it is, for that module to reject.
"""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.readers.fields import ascii_digits, is_number
from hopsched.problems.readers.tables.grid import Grid, NumberCell, Row

_CLOCK_TIME = re.compile(
    r"(?P<sign>[+-]?)(?:(?P<days>[0-9]{1,9}) days?,? )?(?P<first>[0-9]{1,9}):(?P<second>[0-5][0-9])"
    r"(?::(?P<third>[0-5][0-9]))?(?:[.,](?P<fraction>[0-9]{1,9}))?"
)
_GROUP_SPACERS = " '\N{RIGHT SINGLE QUOTATION MARK}"  # these may separate thousands with either decimal mark


def _number_pattern(decimal_mark: str, thousands_mark: str) -> re.Pattern[str]:
    """The pattern of a number. Digits are grouped in threes or, as in India, in twos before the last three."""
    first_group = rf"[1-9][0-9]{{0,2}}(?P<mark>[{thousands_mark}{_GROUP_SPACERS}])"
    middle_groups = r"(?:(?:[0-9]{3}(?P=mark))*|(?:[0-9]{2},)+)"
    integer_part = rf"(?:{first_group}{middle_groups}[0-9]{{3}}|[0-9]*)"
    has_a_digit = rf"(?=[{decimal_mark}]?[0-9])"
    fraction = rf"(?:[{decimal_mark}][0-9]*)?"
    exponent = r"(?:[eE][+-]?[0-9]+)?"
    return re.compile(rf"[+-]?{has_a_digit}{integer_part}{fraction}{exponent}")


# By decimal mark: the pattern of a number, and the translation to plain notation.
_NUMBER_PATTERNS = {".": _number_pattern(".", ","), ",": _number_pattern(",", ".")}
_TO_PLAIN = {".": str.maketrans("", "", "," + _GROUP_SPACERS), ",": str.maketrans(",", ".", "." + _GROUP_SPACERS)}


class _Example(NamedTuple):
    """A cell to quote in a message."""

    line: int
    text: str


def looks_numeric(cell: str) -> bool:
    """Whether a cell is a number or a clock time, in any notation."""
    text = ascii_digits(cell)
    return is_number(text) or any(pattern.fullmatch(text) for pattern in (_CLOCK_TIME, *_NUMBER_PATTERNS.values()))


def standardise_numbers(grid: Grid, columns: Iterable[int], decimal: str | None) -> None:
    """Rewrite the numbers in `columns` in plain notation.

    They all have one decimal mark: `decimal` if the user gave it, or else the one that the numbers themselves show.
    """
    to_convert: list[tuple[Row, int]] = []  # the row and column of each cell that is more than just digits
    has_integers = False
    for column in columns:
        for row in grid.rows:
            cells = row.cells
            if column >= len(cells) or isinstance(cells[column], NumberCell):
                continue
            text = ascii_digits(cells[column])
            cells[column] = text
            if text.isdecimal():
                has_integers = True
            elif text:
                to_convert.append((row, column))

    decimal = decimal or _infer_decimal_mark(grid, to_convert, has_integers)
    for (line, cells), column in to_convert:
        text = cells[column]
        if _NUMBER_PATTERNS[decimal].fullmatch(text):
            cells[column] = text.translate(_TO_PLAIN[decimal])
        elif any(pattern.fullmatch(text) for pattern in _NUMBER_PATTERNS.values()):
            fault = f"{quoted(text)} is not a number with --decimal '{decimal}'"
            raise InputError(f"{grid.place(line)}: {fault}; correct one of the two")


def _infer_decimal_mark(grid: Grid, locations: list[tuple[Row, int]], has_integers: bool) -> str:
    """The decimal mark of the cells at `locations`. `1.250` could be 1.25 or 1250, but another cell may settle it."""
    evidence: dict[str, _Example] = {}  # for each mark, the first number that is valid only with it
    ambiguous = []
    for (line, cells), column in locations:
        text = cells[column]
        marks = [mark for mark, pattern in _NUMBER_PATTERNS.items() if pattern.fullmatch(text)]
        if len(marks) == 1:
            if marks[0] not in evidence:
                evidence[marks[0]] = _Example(line, text)
        elif marks and ("." in text or "," in text):
            ambiguous.append(_Example(line, text))

    if len(evidence) > 1:
        first, second = sorted(evidence.values())
        fault = f"{quoted(second.text)} has a different decimal mark from {quoted(first.text)} above"
        raise InputError(f"{grid.place(second.line)}: {fault}; write all the numbers alike")
    if evidence:
        return next(iter(evidence))
    for line, text in ambiguous:
        if "," in text or _point_may_separate_thousands(grid, text, has_integers):
            fault = f"{quoted(text)} is ambiguous, since its mark may be decimal or separate thousands"
            raise InputError(f"{grid.place(line)}: {fault}; give --decimal . or --decimal ,")
    return "."


def _point_may_separate_thousands(grid: Grid, text: str, has_integers: bool) -> bool:
    """Whether a number like `1.250` could plausibly mean 1250. Locales that write it so use semicolons or tabs."""
    if grid.separator in (";", None):
        return True
    # A single column shows no separator. There, a trailing zero beside plain integers is suspicious.
    is_single_column = max(len(row.cells) for row in grid.rows[:2]) == 1
    if is_single_column:
        return has_integers and text.endswith("0")
    return has_integers and grid.separator == "\t"


def convert_clock_times(grid: Grid, units: Mapping[int, str | None]) -> bool | None:
    """Rewrite clock times as seconds. `units` maps each column of times to the unit in its heading, if any.

    Returns whether the times were clock times, or None if they were all 0, which is compatible with either.
    """
    first_clock_time = None
    first_number = None
    for line, cells in grid.rows:
        for column, unit in units.items():
            text = cells[column] if column < len(cells) else ""
            clock_time = _CLOCK_TIME.fullmatch(text) if ":" in text else None
            if clock_time:
                first_clock_time = first_clock_time or _Example(line, text)
                cells[column] = _as_seconds(clock_time, unit, grid.place(line))
            elif first_number is None and is_number(text) and float(text) != 0:
                first_number = _Example(line, text)

    if first_clock_time and first_number:
        fault = f"{quoted(first_number.text)} has no unit, beside times like {quoted(first_clock_time.text)}"
        raise InputError(f"{grid.place(first_number.line)}: {fault}; write all as h:mm:ss, or all as numbers")
    if first_clock_time or first_number:
        return first_clock_time is not None
    return None


def _as_seconds(clock_time: re.Match[str], unit: str | None, place: str) -> str:
    """A clock time as a number of seconds. With only two fields, the unit or a fraction must show what they are."""
    first = int(clock_time["first"])
    second = int(clock_time["second"])
    fraction = clock_time["fraction"]
    if clock_time["third"] is not None:
        seconds = (first * 60 + second) * 60 + int(clock_time["third"])
    elif unit == "m:ss" or fraction:
        seconds = first * 60 + second
    elif unit == "h:mm":
        seconds = (first * 60 + second) * 60
    else:
        fault = f"{quoted(clock_time[0])} is ambiguous, since it may be hours or minutes"
        raise InputError(f"{place}: {fault}; write h:mm:ss, or end the heading in (h:mm) or (mm:ss)")
    seconds += int(clock_time["days"] or 0) * 24 * 60 * 60
    total = seconds + Decimal(f"0.{fraction}") if fraction else seconds
    return f"{clock_time['sign']}{total}"
