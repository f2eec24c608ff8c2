"""The project's own problem file."""

import json
import re
from difflib import get_close_matches
from itertools import accumulate
from typing import Any

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.problem import Problem
from hopsched.problems.readers.graphs import from_wfformat
from hopsched.problems.readers.request import Request
from hopsched.problems.setups.problem import Setups
from hopsched.problems.support.limits import MAX_DEPTH
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.problems.taskgraph.problem import TaskGraph
from hopsched.problems.values import checked_duration

FORMAT_VERSION = 1
_COMMON_KEYS = ("kind", "version", "machines", "jobs")
# The keys that each kind needs, and those that it may have.
_KEYS = {
    "makespan": (("durations",), ()),
    "setups": (("durations", "setups"), ("initial_setups",)),
    "taskgraph": (("durations",), ("edges", "machine_names")),
    "tardiness": (("durations", "due"), ("weights",)),
    "jobshop": (("operations",), ("machine_names",)),
}
_SAMPLES = {"durations": "[3, 5, 4]", "setups": "[[0, 1], [2, 0]]", "due": "[4, 6]", "operations": "[[[0, 3], [1, 2]]]"}
_ALL_BUT_BRACKETS = re.compile(r'(?:"(?:[^"\\]++|\\.)*+"?|[^"\[\]{}]++)++', re.DOTALL)
_EXAMPLE = '{"kind": "makespan", "machines": 2, "durations": [3, 5, 4]}'


def read_json(text: str, request: Request) -> Problem:
    """Read an object like `{"kind": "makespan", "machines": 2, "durations": [3, 5, 4]}`, or a WfFormat workflow."""
    source, data = request.source, _parse(text, request.source)
    if "workflow" in data and "kind" not in data:
        return from_wfformat(data, request)
    kind, jobs = _checked_kind(data, source), data.get("jobs")
    if not isinstance(jobs, list | None):
        raise InputError(f'{source}: "jobs" must be a list of names; give one a duration, or leave it out')
    stated = None
    if "machines" in data and not request.machines:
        stated = checked_int(f"{source}: machines", data["machines"], 1)
    if kind == "taskgraph":
        rows = _rows_of_graph(data["durations"], request, stated)
        graph = TaskGraph(rows, data.get("edges", ()), jobs, source, machine_names=data.get("machine_names"))
        return _on_stated(graph, None if request.speeds else stated)
    request.refuse_speeds()
    if kind == "jobshop":
        machines = request.machines or stated or 0
        return JobShop(data["operations"], machines, jobs, source, machine_names=data.get("machine_names"))
    if kind == "tardiness":
        return _on_stated(Tardiness(data["durations"], data["due"], data.get("weights"), jobs, source), stated)
    if not (machines := request.machines or stated or 0):
        raise InputError(f'{source}: "machines" is missing; add it, or give --machines')
    if kind == "makespan":
        return Makespan(data["durations"], machines, jobs, source)
    return Setups(data["durations"], machines, data["setups"], data.get("initial_setups"), jobs, source)


def _rows_of_graph(durations: list[Any], request: Request, stated: int | None) -> list[Any]:
    """The file has a row a task, or one duration a task."""
    if any(isinstance(row, list) for row in durations):
        request.refuse_speeds()
        return durations
    flat = [checked_duration(one, f"{request.source}: durations[{task}]") for task, one in enumerate(durations)]
    return request.on_machines(flat, stated)


def _on_stated(problem: Problem, stated: int | None) -> Problem:
    if stated not in (None, problem.machines):
        fault = f'"machines" is {stated}, but the problem has {problem.machines}'
        raise InputError(f"{problem.source}: {fault}; take it out")
    return problem


def _checked_kind(data: dict[str, Any], source: str) -> str:
    """A misspelt key, or one of another kind, would silently drop data. Other keys are the user's own notes."""
    if data.get("version", FORMAT_VERSION) != FORMAT_VERSION:
        raise InputError(f"{source}: format version {quoted(data['version'])} is unknown; upgrade hopsched")
    if not isinstance(kind := data.get("kind"), str) or kind not in _KEYS:
        found = f"is {quoted(kind)}" if "kind" in data else "is missing"
        raise InputError(f'{source}: "kind" {found}; the kinds that can be read are {", ".join(_KEYS)}')
    needed, optional = _KEYS[kind]
    keys = _COMMON_KEYS + needed + optional
    for key in (key for key in data if key not in keys):
        if owner := next((other for other, own in _KEYS.items() if key in own[0] + own[1]), None):
            raise InputError(f'{source}: a {kind} problem has no "{key}"; make its "kind" "{owner}", or take them out')
        if meant := get_close_matches(key.lower(), [known for known in keys if known not in data], 1, 0.8):
            raise InputError(f'{source}: unknown key {quoted(key)}; did you mean "{meant[0]}"?')
    for key in needed:
        if not isinstance(data.get(key), list):
            fault = "must be a list" if key in data else "is missing"
            raise InputError(f'{source}: "{key}" {fault}; give it like {_SAMPLES[key]}')
    return kind


def _parse(text: str, source: str) -> dict[str, Any]:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise InputError(f"{source}: the key {quoted(key)} appears twice; keep one")
            found[key] = value
        return found

    if _nests_too_deep(text):
        raise InputError(f"{source}: lists nest too deep, past {MAX_DEPTH} levels; see {_EXAMPLE}")
    try:
        data = json.loads(text, object_pairs_hook=without_repeats, parse_float=_whole_if_it_is)
    except InputError:
        raise
    except json.JSONDecodeError as error:
        place = f"{source}: line {error.lineno}, column {error.colno}"
        raise InputError(f"{place}: this is not valid JSON ({error.msg}); correct it there") from None
    except ValueError:
        raise InputError(f"{source}: a number has thousands of digits; give at most 1e100") from None
    if not isinstance(data, dict):
        raise InputError(f"{source}: the file must hold one object, as in {_EXAMPLE}")
    return data


def _nests_too_deep(text: str) -> bool:
    brackets = _ALL_BUT_BRACKETS.sub("", text)
    return any(depth > MAX_DEPTH for depth in accumulate(1 if mark in "[{" else -1 for mark in brackets))


def _whole_if_it_is(text: str) -> float:
    """Some programs write every number with a point, even a count."""
    number = float(text)
    return int(number) if number.is_integer() and abs(number) < 2**53 else number
