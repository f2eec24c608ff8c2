"""The problem in a table. Its columns tell its kind."""

import re
import warnings

from hopsched.problems.errors import HopschedWarning, InputError, quoted
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.problem import Problem
from hopsched.problems.readers.fields import is_number, parse_count, parse_due_date, parse_duration
from hopsched.problems.readers.graphs import edges_by_name
from hopsched.problems.readers.request import Request
from hopsched.problems.readers.shops import Route, numbered_shop
from hopsched.problems.readers.spelling import Spelling, folded, with_accents_alike
from hopsched.problems.readers.tables.table import Table
from hopsched.problems.schedule import Time
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.problems.taskgraph.problem import TaskGraph


def problem_in(table: Table, request: Request) -> Problem:
    if "predecessors" in table.roles:
        return _task_graph(table, request)
    request.refuse_speeds()
    machines = request.machines or table.machines()
    if request.has_setups:
        return _independent(table, machines)
    names = with_accents_alike(table.names(repeats=True) or ())
    if "machine" in table.roles and names and (len(set(names)) < len(names) or not machines):
        return _job_shop(table, names, machines)
    if "due" in table.roles:
        if machines in (None, 1):
            return _tardiness(table)
        note = f"{table.grid.source}: due dates count on one machine only, so this is a makespan problem"
        warnings.warn(note, HopschedWarning, stacklevel=2)
    return _independent(table, machines)


def initial_setups(table: Table) -> list[Time] | None:
    return [parse_duration(*cell, "setup") for cell in table.cells("initial")] or None


def _durations(table: Table, at: int | None = None) -> list[Time]:
    return [parse_duration(*cell) for cell in table.column(table.durations[0] if at is None else at)]


def _independent(table: Table, machines: int | None) -> Makespan:
    durations, names = _durations(table), table.names()
    if not machines:
        raise InputError(f"{table.grid.source}: the file does not give one number of machines; give --machines")
    return Makespan(durations, machines, names, table.grid.source)


def _tardiness(table: Table) -> Tardiness:
    due = [parse_due_date(*cell) for cell in table.cells("due")]
    weights = [parse_duration(*cell, "weight") for cell in table.cells("weight")]
    return Tardiness(_durations(table), due, weights or None, table.names(), table.grid.source)


def _task_graph(table: Table, request: Request) -> TaskGraph:
    source = table.grid.source
    if not (names := table.names()):
        raise InputError(f"{source}: no column is headed 'task'; add one with the names that predecessors use")
    edges = _edges(table, names)
    if table.durations == [table.roles.get("duration")]:
        return TaskGraph(request.on_machines(_durations(table), table.machines()), edges, names, source)
    request.refuse_speeds()
    rows = list(zip(*(_durations(table, at) for at in table.durations), strict=True))
    return TaskGraph(rows, edges, names, source, machine_names=[table.headings[at].text for at in table.durations])


def _edges(table: Table, names: list[str]) -> list[tuple[int, int]]:
    """Predecessors are names; or, as planning programs write them, the values of an `id` column beside the names."""

    def by(keys: list[str]) -> list[tuple[int, int]]:
        known, spelt, cells = set(keys), Spelling(keys), zip(table.cells("predecessors"), keys, strict=True)
        links = [(place, one, key) for (cell, place), key in cells for one in _split(cell, known)]
        return edges_by_name(keys, [(place, one if one in known else spelt(one), key) for place, one, key in links])

    try:
        return by(names)
    except InputError:
        others = (at for at, one in enumerate(table.headings) if one.role == "job" and one.words.endswith("id"))
        ids = [cell for cell, _ in table.column(at)] if (at := next(others, None)) is not None else names
        if ids == names or len(set(ids)) < len(ids) or not {cell for cell, _ in table.cells("predecessors")} & {*ids}:
            raise
        return by(ids)


def _split(cell: str, known: set[str]) -> list[str]:
    """Names may hold spaces, so those separate only what is no name."""
    if cell in known or cell in ("", "-"):
        return [cell] * (cell in known)
    parts = [part.strip() for part in re.split(r"[;,|\n]", cell)]
    return [
        name
        for part in parts
        for name in (part.split() if part not in known and set(part.split()) & known else [part])
        if name
    ]


def _job_shop(table: Table, names: list[str], machines: int | None) -> JobShop:
    """A row an operation, in their order unless a column numbers them. Named machines are numbered as they appear."""
    used, durations = _spelt_alike(table.cells("machine")), table.column(table.durations[0])
    for cell, place in used:
        if not cell:
            raise InputError(f"{place}: the machine is missing; give its number or its name")
    _spelt_alike(table.cells("job"))
    numbers, machine_names = {cell: cell for cell, _ in used}, None
    if not all(map(is_number, numbers)):
        numbers, machine_names = {cell: str(number) for number, cell in enumerate(numbers)}, list(numbers)
    steps = [parse_count(cell, f"{place}: the operation", 0) for cell, place in table.cells("operation")]
    jobs: dict[str, dict[int, tuple[str, str, str]]] = {}
    for at, (name, (machine, place), (duration, _)) in enumerate(zip(names, used, durations, strict=True)):
        route, step = jobs.setdefault(name, {}), steps[at] if steps else at
        if step in route:
            raise InputError(f"{place}: {quoted(name)} has operation {step} twice; renumber one")
        route[step] = place, numbers[machine], duration
    routes: list[Route] = [[route[step] for step in sorted(route)] for route in jobs.values()]
    return numbered_shop(routes, machines, table.grid.source, list(jobs), machine_names)


def _spelt_alike(column: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Equal names join the rows, so `Saw` beside `saw` is refused: it would silently be another machine."""
    cells = list(zip(with_accents_alike(cell for cell, _ in column), (place for _, place in column), strict=True))
    first: dict[str, str] = {}
    for cell, place in cells:
        known = first.setdefault(folded(cell).rstrip("."), cell)
        if known != cell:
            raise InputError(f"{place}: {quoted(cell)} is almost {quoted(known)}; spell them alike, or further apart")
    return cells
