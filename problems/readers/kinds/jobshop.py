"""Job shops from JSON and from tables, and the numbering of machines that tables share with the text formats."""

from collections.abc import Sequence

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.readers.fields import is_number, parse_count, parse_duration
from hopsched.problems.readers.kinds.json_layout import JsonFile, JsonLayout
from hopsched.problems.readers.request import Request
from hopsched.problems.readers.spelling import folded, unify_accents
from hopsched.problems.readers.tables.table import Cell, Table
from hopsched.problems.support.limits import MAX_SHOP_MACHINES

# An operation as a file gives it: its place for messages, then the unparsed machine number and duration.
RawOperation = tuple[str, str, str]
RawRoute = list[RawOperation]


def shop_from_routes(
    routes: Sequence[RawRoute],
    machines: int | None,
    source: str,
    *,
    job_names: list[str] | None = None,
    machine_names: list[str] | None = None,
) -> JobShop:
    """Parse each job's operations, and renumber the machines from 0. `machines` is None if their number is unknown.

    A file counts its machines from 1 if it has no machine 0, and either uses the last or does not give their number.
    """
    number_of = {
        machine: parse_count(machine, f"{place}: the machine", lowest=0)
        for route in routes
        for place, machine, _ in route
    }
    counts_from_one = 0 not in number_of.values() and max(number_of.values(), default=0) >= (machines or 0)
    first = 1 if counts_from_one else 0
    last = first + (machines or MAX_SHOP_MACHINES) - 1
    for route in routes:
        for place, machine, _ in route:
            if number_of[machine] > last:
                raise InputError(f"{place}: machine {machine} is out of range; give {first} to {last}")

    operations = [
        [(number_of[machine] - first, parse_duration(duration, place)) for place, machine, duration in route]
        for route in routes
    ]
    if machine_names and machines:
        unused_machines = range(len(machine_names), min(machines, MAX_SHOP_MACHINES))
        machine_names = [*machine_names, *map(str, unused_machines)]
    return JobShop(operations, machines or 0, jobs=job_names, source=source, machine_names=machine_names)


def _from_json(file: JsonFile, request: Request) -> JobShop:
    request.require_no_speeds()
    return JobShop(
        operations=file.data["operations"],
        machines=request.machines or file.machines or 0,
        jobs=file.jobs,
        source=request.source,
        machine_names=file.data.get("machine_names"),
    )


JSON_LAYOUT = JsonLayout(required={"operations": "[[[0, 3], [1, 2]]]"}, optional=("machine_names",), build=_from_json)


def from_table(table: Table, request: Request) -> JobShop | None:
    """Read a table with a row per operation, which names its job and its machine. For any other, return None."""
    request.require_no_speeds()
    machines = request.machines or table.machines
    job_names = unify_accents(table.job_names(allow_repeats=True) or ())
    if "machine" not in table.roles or not job_names:
        return None
    if machines and len(set(job_names)) == len(job_names):
        return None  # with one row per job and a number of machines, these are independent jobs

    machine_cells = _with_consistent_spelling(table.cells("machine"))
    for machine, place in machine_cells:
        if not machine:
            raise InputError(f"{place}: the machine is missing; give its number or its name")
    _with_consistent_spelling(table.cells("job"))  # only to check it

    # Named machines are numbered in the order in which they first appear.
    distinct_machines = list(dict.fromkeys(machine for machine, _ in machine_cells))
    machine_names = None if all(map(is_number, distinct_machines)) else distinct_machines
    if machine_names:
        number_of = {name: str(number) for number, name in enumerate(machine_names)}
        machine_cells = [(number_of[name], place) for name, place in machine_cells]

    routes = _routes_by_job(table, job_names, machine_cells)
    return shop_from_routes(
        list(routes.values()), machines, table.source, job_names=list(routes), machine_names=machine_names
    )


def _routes_by_job(table: Table, job_names: list[str], machine_cells: list[Cell]) -> dict[str, RawRoute]:
    """Group the rows by job. A job's operations are in the order of an `operation` column, or else of the rows."""
    steps: Sequence[int] = range(len(job_names))
    if "operation" in table.roles:
        steps = [parse_count(text, f"{place}: the operation", lowest=0) for text, place in table.cells("operation")]
    durations = [text for text, _ in table.column(table.duration_columns[0])]

    operations_by_job: dict[str, dict[int, RawOperation]] = {}
    for job, step, (machine, place), duration in zip(job_names, steps, machine_cells, durations, strict=True):
        operations = operations_by_job.setdefault(job, {})
        if step in operations:
            raise InputError(f"{place}: {quoted(job)} has operation {step} twice; renumber one")
        operations[step] = (place, machine, duration)
    return {job: [operations[step] for step in sorted(operations)] for job, operations in operations_by_job.items()}


def _with_consistent_spelling(cells: list[Cell]) -> list[Cell]:
    """Unify the accents in a column of names, and reject names that differ only in case, spacing or a final dot.

    Rows are grouped by equal names, so `Saw` beside `saw` would silently become a second machine.
    """
    names = unify_accents(text for text, _ in cells)
    places = [place for _, place in cells]
    first_spelling: dict[str, str] = {}
    for name, place in zip(names, places, strict=True):
        earlier = first_spelling.setdefault(folded(name).rstrip("."), name)
        if earlier != name:
            raise InputError(f"{place}: {quoted(name)} is almost {quoted(earlier)}; spell them alike, or further apart")
    return list(zip(names, places, strict=True))
