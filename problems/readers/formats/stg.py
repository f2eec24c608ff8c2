"""The format of the Standard Task Graph Set, `stg`.

It has the number of tasks, then a line per task with its number, duration, count of predecessors and their numbers.
A first and a last task of zero duration are dummies, which the number of tasks may or may not include.
"""

from typing import NamedTuple

from hopsched.problems.errors import InputError
from hopsched.problems.readers.fields import parse_count, parse_duration
from hopsched.problems.readers.kinds.taskgraph import Dependency, edges_by_name
from hopsched.problems.readers.request import Request
from hopsched.problems.readers.text import Word, words_of
from hopsched.problems.schedule import Time
from hopsched.problems.taskgraph.problem import TaskGraph

_FIXED_FIELDS = 3  # on a task's line, before its predecessors
_MAX_DUMMIES = 2


class _Task(NamedTuple):
    """One task's line. `place` locates it in messages."""

    place: str
    number: int
    duration: Time
    predecessors: list[int]


def looks_like_stg(words: list[Word]) -> bool:
    """Whether the first word has a line to itself, and the next line could be that of task 0."""
    if len(words) < 1 + _FIXED_FIELDS:
        return False
    header_line, _ = words[0]
    task_line, task_number = words[1]
    last_field_line, _ = words[_FIXED_FIELDS]
    return task_number == "0" and header_line < task_line == last_field_line


def read_stg(text: str, request: Request) -> TaskGraph:
    """Read a task graph in the `stg` format, without its dummy tasks."""
    source = request.source
    words = words_of(text)
    header_line, header = words[0] if words else (1, "")
    header_place = f"{source}: line {header_line}"
    declared = parse_count(header, f"{header_place}: the number of tasks")
    tasks = _parse_tasks(words[1:], source)
    if len(tasks) not in (declared, declared + _MAX_DUMMIES):
        raise InputError(f"{header_place}: the header says {declared} tasks but {len(tasks)} follow; correct it")

    dependencies: list[Dependency] = [
        (task.place, predecessor, task.number) for task in tasks for predecessor in task.predecessors
    ]
    edges_by_name([task.number for task in tasks], dependencies)  # only to check them, the dummies' included

    dummies = _dummies(tasks)
    real_tasks = [task for task in tasks if task.number not in dummies]
    real_dependencies = [
        (place, predecessor, successor)
        for place, predecessor, successor in dependencies
        if predecessor not in dummies and successor not in dummies
    ]
    names = [task.number for task in real_tasks]
    edges = edges_by_name(names, real_dependencies)
    durations = request.durations_per_machine([task.duration for task in real_tasks])
    return TaskGraph(durations, edges, jobs=names, source=source)


def _parse_tasks(words: list[Word], source: str) -> list[_Task]:
    lines: dict[int, list[str]] = {}
    for line, word in words:
        lines.setdefault(line, []).append(word)
    return [_parse_task(fields, f"{source}: line {line}") for line, fields in lines.items()]


def _parse_task(fields: list[str], place: str) -> _Task:
    malformed = f"{place}: give the task's number, its duration, a count and that many predecessors, on one line"
    if len(fields) < _FIXED_FIELDS:
        raise InputError(malformed)
    number_field, duration_field, count_field, *predecessor_fields = fields
    if parse_count(count_field, f"{place}: the number of predecessors", lowest=0) != len(predecessor_fields):
        raise InputError(malformed)
    name = f"{place}: a task's number"
    number = parse_count(number_field, name, lowest=0)
    predecessors = [parse_count(field, name, lowest=0) for field in predecessor_fields]
    return _Task(place, number, parse_duration(duration_field, place), predecessors)


def _dummies(tasks: list[_Task]) -> set[int]:
    """The numbers of the dummy entry and exit tasks, as far as the graph has them."""
    dummies = set()
    first = tasks[0]
    if first.duration == 0 and not first.predecessors:
        dummies.add(first.number)
    last = tasks[-1]
    if last.duration == 0 and not any(last.number in task.predecessors for task in tasks):
        dummies.add(last.number)
    return dummies
