"""Task graphs in the Standard Task Graph Set's layout, and workflows in WfFormat."""

from collections.abc import Iterator, Sequence
from typing import Any

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.readers.fields import parse_count, parse_duration
from hopsched.problems.readers.layouts import Word, words_of
from hopsched.problems.readers.request import Request
from hopsched.problems.schedule import JobName
from hopsched.problems.taskgraph.problem import TaskGraph
from hopsched.problems.values import checked_duration, listed

Wait = tuple[str, Any, Any]  # where it stands, a task, and a task that waits for that


def edges_by_name(names: Sequence[JobName], waits: Sequence[Wait]) -> list[tuple[int, int]]:
    positions = {name: task for task, name in enumerate(names)}
    for place, *ends in waits:
        for role, name in zip(("predecessor", "successor"), ends, strict=True):
            if not isinstance(name, str | int) or name not in positions:
                raise InputError(f"{place}: the {role} {quoted(name)} is no task of this file; correct it, or add it")
    return [(positions[before], positions[task]) for _, before, task in waits]


def read_stg(text: str, request: Request) -> TaskGraph:
    """The count, then for each task its number, duration, count of predecessors and their numbers.

    A first and a last task of no duration are dummies, which the count may include or not.
    """
    source, (header, *words) = request.source, words_of(text) or [(1, "")]
    stated = parse_count(header[1], f"{source}: line {header[0]}: the number of tasks")
    rows = list(_stg_rows(words, source))
    if len(rows) not in (stated, stated + 2):
        raise InputError(
            f"{source}: line {header[0]}: the header says {stated} tasks but {len(rows)} follow; correct it"
        )
    awaited = {before for *_, predecessors in rows for before in predecessors}
    (_, entry, lead, before_entry), (_, last, trail, _) = rows[0], rows[-1]
    dummies = {entry} if not lead and not before_entry else set()
    dummies |= {last} if not trail and last not in awaited else set()
    waits = [(place, before, task) for place, task, _, predecessors in rows for before in predecessors]
    edges_by_name([row[1] for row in rows], waits)
    names, durations = (
        [row[1] for row in rows if row[1] not in dummies],
        [row[2] for row in rows if row[1] not in dummies],
    )
    edges = edges_by_name(names, [wait for wait in waits if not dummies & set(wait[1:])])
    return TaskGraph(request.on_machines(durations), edges, names, source)


def _stg_rows(words: list[Word], source: str) -> Iterator[tuple[str, int, Any, list[int]]]:
    lines: dict[int, list[str]] = {}
    for line, word in words:
        lines.setdefault(line, []).append(word)
    for line, cells in lines.items():
        place = f"{source}: line {line}"
        if len(cells) < 3 or parse_count(cells[2], f"{place}: the number of predecessors", 0) != len(cells) - 3:
            raise InputError(
                f"{place}: give the task's number, its duration, a count and that many predecessors, on one line"
            )
        task, *predecessors = (parse_count(cell, f"{place}: a task's number", 0) for cell in (cells[0], *cells[3:]))
        yield place, task, parse_duration(cells[1], place), predecessors


def from_wfformat(data: dict[str, Any], request: Request) -> TaskGraph:
    """Version 1.5 has `specification` and `execution`, joined by id. Before it, one list has both, by name."""
    source, workflow = request.source, data["workflow"]
    split = isinstance(workflow, dict) and "specification" in workflow
    paths = ("specification.tasks", "execution.tasks") if split else ("tasks", "tasks")
    key = "id" if split else "name"
    tasks, runs = (_tasks(workflow, path, key, source) for path in paths)
    waits: list[Wait] = []
    durations = []
    for name, task in tasks.items():
        place, run = f"{source}: task {quoted(name)}", runs.get(name, {})
        durations.append(checked_duration(run.get("runtimeInSeconds", run.get("runtime")), place, "runtimeInSeconds"))
        waits += [(place, one, name) for one in listed(task.get("parents", []), f"{place}: parents", "names")]
        waits += [(place, name, one) for one in listed(task.get("children", []), f"{place}: children", "names")]
    return TaskGraph(request.on_machines(durations), edges_by_name(list(tasks), waits), list(tasks), source)


def _tasks(workflow: Any, path: str, key: str, source: str) -> dict[JobName, dict[str, Any]]:
    for part in path.split("."):
        workflow = workflow.get(part) if isinstance(workflow, dict) else None
    found: dict[JobName, dict[str, Any]] = {}
    for at, task in enumerate(listed(workflow, f"{source}: workflow.{path}", "the tasks")):
        name = task.get(key) if isinstance(task, dict) else None
        if not isinstance(name, str) or name in found:
            raise InputError(f'{source}: workflow.{path}[{at}]: its "{key}" is {quoted(name)}; give each task its own')
        found[name] = task
    return found
