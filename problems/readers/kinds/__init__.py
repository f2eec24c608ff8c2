"""How each kind of problem is built from the two formats that can hold any kind: JSON and tables.

To make a new kind readable, give it a module here and a line in `JSON_LAYOUTS`. If a table can hold it, also give it
a line in `_TABLE_READERS`, and add its columns to `SYNONYMS` in `tables/headings.py`.
"""

from collections.abc import Callable

from hopsched.problems.problem import Problem
from hopsched.problems.readers.kinds import jobshop, makespan, setups, tardiness, taskgraph
from hopsched.problems.readers.kinds.json_layout import JsonLayout
from hopsched.problems.readers.request import Request
from hopsched.problems.readers.tables.table import Table

# By the value of a file's "kind".
JSON_LAYOUTS: dict[str, JsonLayout] = {
    "makespan": makespan.JSON_LAYOUT,
    "setups": setups.JSON_LAYOUT,
    "taskgraph": taskgraph.JSON_LAYOUT,
    "tardiness": tardiness.JSON_LAYOUT,
    "jobshop": jobshop.JSON_LAYOUT,
}

# Tried in this order. Each returns None if the table does not hold its kind.
_TABLE_READERS: tuple[Callable[[Table, Request], Problem | None], ...] = (
    taskgraph.from_table,
    setups.jobs_from_table,
    jobshop.from_table,
    tardiness.from_table,
)


def problem_from_table(table: Table, request: Request) -> Problem:
    """The problem in a table, whose columns determine its kind. Any other table is a list of independent jobs."""
    for read_table in _TABLE_READERS:
        problem = read_table(table, request)
        if problem is not None:
            return problem
    return makespan.from_table(table, request)
