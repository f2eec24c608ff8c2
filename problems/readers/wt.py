"""OR-Library's weighted tardiness files: n durations, n weights and n due dates, problem after problem."""

import re
from pathlib import PurePath

from hopsched.problems.errors import InputError
from hopsched.problems.readers.fields import parse_due_date, parse_duration
from hopsched.problems.readers.layouts import words_of
from hopsched.problems.readers.request import Request
from hopsched.problems.tardiness.problem import Tardiness

_PROBLEMS, _PUBLISHED_SIZES = 125, (40, 50, 100)


def is_wt(numbers: int, source: str) -> bool:
    return bool(_named_size(source)) or numbers / (3 * _PROBLEMS) in _PUBLISHED_SIZES


def read_wt(text: str, request: Request) -> Tardiness:
    """There is no header. n is in a name like wt40; or the file holds 125 problems, as published; or else one."""
    source, words = request.source, words_of(text)
    size = _named_size(source) or len(words) // (3 if len(words) % (3 * _PROBLEMS) else 3 * _PROBLEMS)
    if not size or not words or len(words) % (3 * size):
        raise InputError(
            f"{source}: {len(words)} numbers are not whole problems of {size} jobs; "
            "give each problem's durations, weights and due dates, and name the file by its jobs, like wt40.txt"
        )
    begin = request.pick(range(0, len(words), 3 * size))
    numbers = [(word, f"{source}: line {line}") for line, word in words[begin : begin + 3 * size]]
    durations = [parse_duration(*one) for one in numbers[:size]]
    weights = [parse_duration(*one, "weight") for one in numbers[size : 2 * size]]
    return Tardiness(durations, [parse_due_date(*one) for one in numbers[2 * size :]], weights, source=source)


def _named_size(source: str) -> int:
    found = re.match(r"wt([0-9]{1,6})(?![0-9])", PurePath(source).name.lower())
    return int(found[1]) if found else 0
