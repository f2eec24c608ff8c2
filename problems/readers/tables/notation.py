"""Numbers as people write them in tables: decimal commas, thousands separators, and h:mm:ss.

Cells are rewritten in place to the plain notation that `fields` reads. What fits no notation is left for it to refuse.
"""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.readers.fields import ascii_digits, is_number
from hopsched.problems.readers.tables.grid import Grid, Row, Typed

_CLOCK = re.compile(
    r"(?P<sign>[+-]?)(?:(?P<days>[0-9]{1,9}) days?,? )?(?P<first>[0-9]{1,9}):(?P<second>[0-5][0-9])"
    r"(?::(?P<third>[0-5][0-9]))?(?:[.,](?P<fraction>[0-9]{1,9}))?"
)
_SPACERS = " '\u2019"


def _pattern(decimal: str, other: str) -> re.Pattern[str]:
    """Thousands are in threes, or as in India in twos before the last three."""
    grouped = rf"[1-9][0-9]{{0,2}}(?P<mark>[{other}{_SPACERS}])(?:(?:[0-9]{{3}}(?P=mark))*|(?:[0-9]{{2}},)+)[0-9]{{3}}"
    return re.compile(rf"[+-]?(?=[{decimal}]?[0-9])(?:{grouped}|[0-9]*)(?:[{decimal}][0-9]*)?(?:[eE][+-]?[0-9]+)?")


_WRITTEN = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_PLAIN = {".": str.maketrans("", "", "," + _SPACERS), ",": str.maketrans(",", ".", "." + _SPACERS)}


def looks_numeric(cell: str) -> bool:
    """In any notation."""
    text = ascii_digits(cell)
    return is_number(text) or any(pattern.fullmatch(text) for pattern in (_CLOCK, *_WRITTEN.values()))


def standardise(grid: Grid, columns: Iterable[int], decimal: str | None) -> None:
    """All the `columns` have one decimal mark: the user's, or else the one that their numbers show."""
    cells, whole = list[tuple[Row, int]](), False
    for at in columns:
        for row in (row for row in grid.rows if at < len(row[1]) and not isinstance(row[1][at], Typed)):
            row[1][at] = text = ascii_digits(row[1][at])
            if text.isdecimal():
                whole = True
            elif text:
                cells.append((row, at))
    decimal = decimal or _decimal_mark(grid, [(line, texts[at]) for (line, texts), at in cells], whole)
    for (line, texts), at in cells:
        if _WRITTEN[decimal].fullmatch(texts[at]):
            texts[at] = texts[at].translate(_PLAIN[decimal])
        elif any(pattern.fullmatch(texts[at]) for pattern in _WRITTEN.values()):
            fault = f"{quoted(texts[at])} is no number with --decimal '{decimal}'"
            raise InputError(f"{grid.place(line)}: {fault}; correct one of the two")


def _decimal_mark(grid: Grid, cells: list[tuple[int, str]], some_whole: bool) -> str:
    """`1.250` is a little over one or a thousand times that. Another number may tell which."""
    proofs: dict[str, tuple[int, str]] = {}
    doubts = []
    for line, text in cells:
        marks = [mark for mark, pattern in _WRITTEN.items() if pattern.fullmatch(text)]
        if len(marks) == 1:
            proofs.setdefault(marks[0], (line, text))
        elif marks and ("." in text or "," in text):
            doubts.append((line, text))
    if len(proofs) > 1:
        (_, first), (line, second) = sorted(proofs.values())
        fault = f"{quoted(second)} has another decimal mark than {quoted(first)} above"
        raise InputError(f"{grid.place(line)}: {fault}; write all the numbers alike")
    for line, text in doubts if not proofs else ():
        if "," in text or _point_may_group(grid, text, some_whole):
            fault = f"{quoted(text)} is ambiguous, since its mark may be decimal or separate thousands"
            raise InputError(f"{grid.place(line)}: {fault}; give --decimal . or --decimal ,")
    return next(iter(proofs), ".")


def _point_may_group(grid: Grid, text: str, some_whole: bool) -> bool:
    """Countries that write `1.250` for 1250 separate cells by semicolons or tabs. A lone column shows neither."""
    if grid.separator in (";", None):
        return True
    if max(len(cells) for _, cells in grid.rows[:2]) == 1:
        return some_whole and text.endswith("0")
    return some_whole and grid.separator == "\t"


def clocks_to_seconds(grid: Grid, units: Mapping[int, str | None]) -> bool | None:
    """`units` has the columns of times. Tells whether they were clocks; None if they are all 0, which suits both."""
    first: dict[bool, tuple[int, str]] = {}
    for line, cells in grid.rows:
        for at, unit in units.items():
            text = cells[at] if at < len(cells) else ""
            if ":" in text and (clock := _CLOCK.fullmatch(text)):
                first.setdefault(True, (line, text))
                cells[at] = _seconds(clock, unit, grid.place(line))
            elif False not in first and is_number(text) and float(text):
                first[False] = line, text
    if len(first) > 1:
        fault = f"{quoted(first[False][1])} has no unit, beside times like {quoted(first[True][1])}"
        raise InputError(f"{grid.place(first[False][0])}: {fault}; write all as h:mm:ss, or all as numbers")
    return next(iter(first), None)


def _seconds(clock: re.Match[str], unit: str | None, place: str) -> str:
    parts = [clock["first"], clock["second"], clock["third"]]
    if clock["third"] is None and (unit == "m:ss" or clock["fraction"]):
        parts = [0, *parts[:2]]
    elif clock["third"] is None and unit != "h:mm":
        fault = f"{quoted(clock[0])} is ambiguous, since it may be hours or minutes"
        raise InputError(f"{place}: {fault}; write h:mm:ss, or end the heading in (h:mm) or (mm:ss)")
    days, hours, minutes, seconds = (int(part or 0) for part in (clock["days"], *parts))
    whole = ((24 * days + hours) * 60 + minutes) * 60 + seconds
    return clock["sign"] + str(whole + Decimal(f"0.{clock['fraction'] or 0}") if clock["fraction"] else whole)
