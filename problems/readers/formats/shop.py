"""The two text layouts of the public job shop benchmarks, `jobshop`, with one problem per file or several.

Both begin with `JOBS MACHINES`. OR-Library's layout then has a row of (machine, duration) pairs per job. Taillard's
has a row of durations per job, and then a row of machines per job.
"""

import re
from itertools import dropwhile, pairwise
from typing import NamedTuple

from hopsched.problems.errors import InputError
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.readers.fields import is_number, parse_count, parse_duration
from hopsched.problems.readers.kinds.jobshop import RawRoute, shop_from_routes
from hopsched.problems.readers.request import Request
from hopsched.problems.support.limits import MAX_SHOP_MACHINES

# In a collection, Taillard's problems begin with "Nb of jobs" and OR-Library's with "instance NAME".
_TITLE = re.compile(r"^[ \t]*(nb of jobs|instance[ \t]+\S+[ \t]*$)", re.IGNORECASE | re.MULTILINE)
# Taillard's heading above the durations, or OR-Library's rule of plus signs.
_DIVIDER = re.compile(r"^[ \t]*(times[ \t]*$|\+\+\+)", re.IGNORECASE | re.MULTILINE)
_HEADER_LENGTHS = (2, 6)  # Taillard adds two seeds and two bounds
_PADDING = ["-1", "-1"]  # some collections end or pad a row with this pair


class _Line(NamedTuple):
    """A line that is neither empty nor a comment."""

    number: int
    words: list[str]


def looks_like_shop(text: str) -> bool:
    """Whether a text has a collection's titles, or a header and rows that no list of durations would have."""
    if _TITLE.search(text) and _DIVIDER.search(text):
        return True
    lines = _lines_of(text)
    if len(lines) < 2:
        return False
    header = lines[0].words
    rows = [line.words for line in lines[1:]]
    if len(header) not in _HEADER_LENGTHS or not all(re.fullmatch("[0-9]{1,9}", word) for word in header[:2]):
        return False
    jobs = int(header[0])
    machines = int(header[1])
    word_count = sum(map(len, rows))

    # In the `plain` format the second number counts all the numbers after it.
    is_plain = word_count + len(header) - 2 == machines
    if is_plain or not is_number(rows[0][0]):
        return False
    has_full_pair_rows = len(rows[0]) == 2 * machines and len(rows) >= min(jobs, 2)
    has_taillard_rows = len(rows[0]) == machines and len(rows) == 2 * jobs
    if has_full_pair_rows or has_taillard_rows:
        return True
    if len(rows) != jobs:
        return False
    # Jobs may differ in length. Then the pairs should name about as many machines as the header does.
    machines_named = len({word for row in rows for word in row[::2]})
    return machines_named >= min(machines, word_count / 2 + 1)


def read_shop(text: str, request: Request) -> JobShop:
    """Read the job shop that the request selects from a file in either layout."""
    source = request.source
    lines = [line for line in _selected_problem(_lines_of(text), request) if not _is_divider(line)]
    if not lines or len(lines[0].words) < 2:
        raise InputError(f"{source}: the header is incomplete; begin with the numbers of jobs and machines")
    header, *rows = lines
    place = f"{source}: line {header.number}"
    jobs = parse_count(header.words[0], f"{place}: the number of jobs")
    machines = parse_count(header.words[1], f"{place}: the number of machines", highest=MAX_SHOP_MACHINES)
    if len(rows) == 2 * jobs and len(rows[0].words) != 2 * machines:
        row_pairs = zip(rows[:jobs], rows[jobs:], strict=True)
        routes = [_taillard_route(duration_row, machine_row, source) for duration_row, machine_row in row_pairs]
    elif len(rows) == jobs:
        routes = [_or_library_route(row, source) for row in rows]
    else:
        raise InputError(f"{place}: the header says {jobs} jobs but {len(rows)} rows follow; correct it")
    return shop_from_routes(routes, machines, source)


def _lines_of(text: str) -> list[_Line]:
    lines = []
    for number, line in enumerate(text.split("\n"), start=1):
        words = line.split()
        if words and not words[0].startswith("#"):
            lines.append(_Line(number, words))
    return lines


def _selected_problem(lines: list[_Line], request: Request) -> list[_Line]:
    """The lines of the problem that the request selects, from its header on."""
    titles = [index for index, line in enumerate(lines) if _TITLE.match(" ".join(line.words))]
    if not titles:
        request.check_index(problem_count=1)
        return lines
    start, end = request.select(list(pairwise([*titles, len(lines)])))
    # A description may stand between the title and the header, which is the first line with only numbers.
    return list(dropwhile(lambda line: not all(map(is_number, line.words)), lines[start:end]))


def _is_divider(line: _Line) -> bool:
    first_word = line.words[0]
    return first_word.lower() in ("times", "machines") or first_word.startswith("+++")


def _or_library_route(row: _Line, source: str) -> RawRoute:
    place = f"{source}: line {row.number}"
    words = list(row.words)
    while words[-2:] == _PADDING:
        del words[-2:]
    if len(words) % 2:
        raise InputError(f"{place}: {len(words)} numbers; give a machine and a duration for each operation")
    return [(place, machine, duration) for machine, duration in zip(words[::2], words[1::2], strict=True)]


def _taillard_route(durations: _Line, machines: _Line, source: str) -> RawRoute:
    place = f"{source}: line {machines.number}"
    if len(durations.words) != len(machines.words):
        fault = f"{len(machines.words)} machines for the {len(durations.words)} durations of line {durations.number}"
        raise InputError(f"{place}: {fault}; give one each")
    # The route records only the machines' line, so bad durations are reported here, with their own.
    for duration in durations.words:
        parse_duration(duration, f"{source}: line {durations.number}")
    return [(place, machine, duration) for machine, duration in zip(machines.words, durations.words, strict=True)]
