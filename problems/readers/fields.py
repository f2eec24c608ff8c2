"""Numbers as they are written in text files."""

import re
from unicodedata import decimal, normalize

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.schedule import Time
from hopsched.problems.values import checked_due_date, checked_duration

_WHOLE = re.compile(r"([+-]?[0-9]{1,200})(\.0*)?")
_NUMBER = re.compile(r"[+-]?(([0-9]+(\.[0-9]*)?|\.[0-9]+)(e[+-]?[0-9]+)?|nan|inf|infinity)", re.IGNORECASE | re.ASCII)
_DATE = re.compile(r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{1,4}\b")
_SIGNS = str.maketrans("\u2212\u2013\u066b", "--.")  # a minus sign, a dash, and Arabic's decimal mark


def ascii_digits(text: str) -> str:
    """Digits, signs and spaces of any script. A raised 2 or a half is no digit, and stays."""
    if text.isascii():
        return text
    marks = (str(decimal(mark, mark if mark.isnumeric() else normalize("NFKC", mark))) for mark in text)
    return "".join(marks).translate(_SIGNS)


def is_number(text: str) -> bool:
    """NaN and infinity count, so that they are refused as values and never taken for a heading."""
    return _NUMBER.fullmatch(text) is not None


def parse_duration(text: str, place: str, what: str = "duration") -> Time:
    """Read one duration, or refuse it and say where it stands."""
    return checked_duration(_value(text, place), place, what)


def parse_due_date(text: str, place: str) -> Time:
    return checked_due_date(_value(text, place), place)


def _value(given: str, place: str) -> Time | str | None:
    if whole := _WHOLE.fullmatch(text := ascii_digits(given)):
        return int(whole[1])
    if is_number(text):
        return float(text)
    if _DATE.match(text):
        raise InputError(f"{place}: {quoted(given)} is a date; give a number or h:mm:ss, counted from the start")
    if re.fullmatch("[+-]?[0-9.]*,[0-9.,]*", text):
        raise InputError(f"{place}: the comma in {quoted(given)} is ambiguous; write it like 1234.5")
    return given or None


def parse_count(text: str, name: str, lowest: int = 1, highest: int | None = None) -> int:
    """Read a whole number, such as that of the jobs."""
    whole = _WHOLE.fullmatch(ascii_digits(text))
    return checked_int(name, int(whole[1]) if whole else text, lowest, highest)
