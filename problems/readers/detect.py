"""Which layout a text has."""

import warnings
from pathlib import PurePath

from hopsched.problems.errors import HopschedWarning
from hopsched.problems.readers.fields import is_number
from hopsched.problems.readers.layouts import Word, words_of
from hopsched.problems.readers.request import Request
from hopsched.problems.readers.shops import is_shop
from hopsched.problems.readers.wt import is_wt


def detect(text: str, request: Request) -> str:
    suffix, opening = PurePath(request.source).suffix.lower(), text.lstrip()[0]
    # A table may begin with a name or a title in brackets.
    if opening == "{" or (opening == "[" and suffix not in (".csv", ".tsv")) or (suffix == ".json" and "{" in text):
        return "json"
    first = [word for _, word in words_of(text[:100_000])[:2]]
    if first == ["p", "p_cmax"]:
        return "pcmax"
    if suffix in (".csv", ".tsv") or request.columns or request.decimal:
        return "csv"
    if is_shop(text):
        return "jobshop"
    if not first or not all(map(is_number, first)):
        return "csv"
    return _of_numbers(words_of(text), suffix, request)


def _of_numbers(words: list[Word], suffix: str, request: Request) -> str:
    counted, source = words[:2][-1][1] == str(len(words) - 2), request.source
    if not counted and (suffix == ".stg" or (len(words) > 3 and words[1][1] == "0" and _is_stg(words))):
        return "stg"
    if not counted and is_wt(len(words), source):
        return "wt"
    # A number a line may be a list of durations, and is likely so if the user has to give the machines.
    if request.machines and len({line for line, _ in words}) == len(words):
        if counted:
            note = (
                "its first two numbers are read as the machines and the jobs; if they are durations, give --format csv"
            )
        else:
            note = "every number is read as a duration; if the first two are machines and jobs, give --format plain"
        warnings.warn(f"{source}: {note}", HopschedWarning, stacklevel=4)
        return "plain" if counted else "csv"
    return "plain"


def _is_stg(words: list[Word]) -> bool:
    """The count has a line to itself, and the next has at least three numbers."""
    return words[0][0] < words[1][0] == words[3][0]
