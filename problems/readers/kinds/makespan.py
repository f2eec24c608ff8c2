"""Makespan problems from JSON and from tables."""

from hopsched.problems.errors import InputError
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.readers.kinds.json_layout import EXAMPLE_DURATIONS, JsonFile, JsonLayout
from hopsched.problems.readers.request import Request
from hopsched.problems.readers.tables.table import Table


def _from_json(file: JsonFile, request: Request) -> Makespan:
    request.require_no_speeds()
    return Makespan(file.data["durations"], file.required_machines(request), jobs=file.jobs, source=request.source)


JSON_LAYOUT = JsonLayout(required={"durations": EXAMPLE_DURATIONS}, optional=(), build=_from_json)


def from_table(table: Table, request: Request) -> Makespan:
    """Read any table as independent jobs, one per row."""
    request.require_no_speeds()
    machines = request.machines or table.machines
    durations = table.durations()
    names = table.job_names()
    if not machines:
        raise InputError(f"{table.source}: the file does not give one number of machines; give --machines")
    return Makespan(durations, machines, jobs=names, source=table.source)
