"""Job shops in OR-Library's and in Taillard's layout, one to a file or several."""

import re
from collections.abc import Sequence

from hopsched.problems.errors import InputError
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.readers.fields import is_number, parse_count, parse_duration
from hopsched.problems.readers.request import Request
from hopsched.problems.support.limits import MAX_SHOP_MACHINES

Line = tuple[int, list[str]]
Route = list[tuple[str, str, str]]  # the place in the file, the machine and the duration of each operation

_TITLE = re.compile(r"^[ \t]*(nb of jobs|instance[ \t]+\S+[ \t]*$)", re.IGNORECASE | re.MULTILINE)


def is_shop(text: str) -> bool:
    """By its titles, or by a header and rows that no list of durations would have."""
    if _TITLE.search(text) and re.search(r"^[ \t]*(times[ \t]*$|\+\+\+)", text, re.IGNORECASE | re.MULTILINE):
        return True
    (_, header), *rows = _lines(text) or [(0, [])]
    if not rows or len(header) not in (2, 6) or not all(re.fullmatch("[0-9]{1,9}", word) for word in header[:2]):
        return False
    jobs, machines, widths = int(header[0]), int(header[1]), [len(words) for _, words in rows]
    if sum(widths) + len(header) - 2 == machines or not is_number(rows[0][1][0]):
        return False
    if (widths[0] == 2 * machines and len(rows) >= min(jobs, 2)) or (widths[0] == machines and len(rows) == 2 * jobs):
        return True
    return len(rows) == jobs and len({word for _, words in rows for word in words[::2]}) >= min(
        machines, sum(widths) / 2 + 1
    )


def read_shop(text: str, request: Request) -> JobShop:
    """`JOBS MACHINES`, then a row of (machine, duration) pairs a job; or the jobs' durations, then their machines."""
    source, lines = request.source, _lines(text)
    titles = [at for at, (_, words) in enumerate(lines) if _TITLE.match(" ".join(words))]
    if titles:
        begin, end = request.pick(list(zip(titles, [*titles[1:], len(lines)], strict=True)))
        lines = lines[begin:end]
        lines = lines[next((at for at, (_, words) in enumerate(lines) if all(map(is_number, words))), len(lines)) :]
    else:
        request.pick([lines])
    lines = [
        (line, words)
        for line, words in lines
        if words[0].lower() not in ("times", "machines") and words[0][:3] != "+++"
    ]
    if not lines or len(lines[0][1]) < 2:
        raise InputError(f"{source}: the header is incomplete; begin with the numbers of jobs and machines")
    (line, header), *rows = lines
    jobs = parse_count(header[0], f"{source}: line {line}: the number of jobs")
    machines = parse_count(header[1], f"{source}: line {line}: the number of machines", 1, MAX_SHOP_MACHINES)
    if len(rows) == 2 * jobs and (len(rows[0][1]) != 2 * machines):
        routes = [_joined(times, order, source) for times, order in zip(rows[:jobs], rows[jobs:], strict=True)]
    elif len(rows) == jobs:
        routes = [_paired(row, source) for row in rows]
    else:
        raise InputError(f"{source}: line {line}: the header says {jobs} jobs but {len(rows)} rows follow; correct it")
    return numbered_shop(routes, machines, source)


def numbered_shop(
    routes: Sequence[Route],
    machines: int | None,
    source: str,
    names: list[str] | None = None,
    machine_names: list[str] | None = None,
) -> JobShop:
    """Machines count from 1 in a file that has no machine 0, and uses the last or does not say how many there are."""
    used = {word: parse_count(word, f"{place}: the machine", 0) for route in routes for place, word, _ in route}
    first = int(0 not in used.values() and max(used.values(), default=0) >= (machines or 0))
    last = first + (machines or MAX_SHOP_MACHINES) - 1
    for place, word, _ in (operation for route in routes for operation in route):
        if used[word] > last:
            raise InputError(f"{place}: machine {word} is out of range; give {first} to {last}")
    operations = [[(used[word] - first, parse_duration(time, place)) for place, word, time in one] for one in routes]
    if machine_names:
        machine_names += map(str, range(len(machine_names), min(machines or 0, MAX_SHOP_MACHINES)))
    return JobShop(operations, machines or 0, names, source, machine_names=machine_names)


def _lines(text: str) -> list[Line]:
    lines = ((number, line.split()) for number, line in enumerate(text.split("\n"), start=1))
    return [(number, words) for number, words in lines if words and not words[0].startswith("#")]


def _paired(row: Line, source: str) -> Route:
    line, words = row
    while words[-2:] == ["-1", "-1"]:  # some collections end or pad a row so
        del words[-2:]
    if len(words) % 2:
        raise InputError(
            f"{source}: line {line}: {len(words)} numbers; give a machine and a duration for each operation"
        )
    return [(f"{source}: line {line}", *pair) for pair in zip(words[::2], words[1::2], strict=True)]


def _joined(times: Line, order: Line, source: str) -> Route:
    if len(times[1]) != len(order[1]):
        counts = f"{len(order[1])} machines for the {len(times[1])} durations of line {times[0]}"
        raise InputError(f"{source}: line {order[0]}: {counts}; give one each")
    for word in times[1]:
        parse_duration(word, f"{source}: line {times[0]}")
    return [(f"{source}: line {order[0]}", *pair) for pair in zip(order[1], times[1], strict=True)]
