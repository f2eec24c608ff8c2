"""The project's own JSON format. This module parses it and checks its keys; `readers/kinds/` builds the problems."""

import json
import re
from difflib import get_close_matches
from itertools import accumulate
from typing import Any

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.problem import Problem
from hopsched.problems.readers.formats.wfformat import read_workflow
from hopsched.problems.readers.kinds import JSON_LAYOUTS
from hopsched.problems.readers.kinds.json_layout import JsonFile
from hopsched.problems.readers.request import Request
from hopsched.problems.support.limits import MAX_DEPTH
from hopsched.problems.values import EXACT_FLOAT_LIMIT

FORMAT_VERSION = 1
_COMMON_KEYS = ("kind", "version", "machines", "jobs")
_MISSPELLING_SIMILARITY = 0.8  # from 0 to 1; a key this similar to a missing one is taken for a misspelling of it
_STRINGS_AND_NON_BRACKETS = re.compile(r'(?:"(?:[^"\\]++|\\.)*+"?|[^"\[\]{}]++)++', re.DOTALL)
_EXAMPLE = '{"kind": "makespan", "machines": 2, "durations": [3, 5, 4]}'


def read_json(text: str, request: Request) -> Problem:
    """Read an object like `{"kind": "makespan", "machines": 2, "durations": [3, 5, 4]}`, or a WfFormat workflow."""
    source = request.source
    data = _parse_object(text, source)
    if "workflow" in data and "kind" not in data:
        return read_workflow(data["workflow"], request)

    if data.get("version", FORMAT_VERSION) != FORMAT_VERSION:
        raise InputError(f"{source}: format version {quoted(data['version'])} is unknown; upgrade hopsched")
    kind = _checked_kind(data, source)
    _check_unknown_keys(data, kind, source)
    _check_required_keys(data, kind, source)
    jobs = data.get("jobs")
    if not isinstance(jobs, list | None):
        raise InputError(f'{source}: "jobs" must be a list of names; give one per duration, or leave it out')
    machines = None
    if "machines" in data and not request.machines:
        machines = checked_int(f"{source}: machines", data["machines"], lowest=1)
    return JSON_LAYOUTS[kind].build(JsonFile(data, jobs, machines), request)


def _checked_kind(data: dict[str, Any], source: str) -> str:
    kind = data.get("kind")
    if not isinstance(kind, str) or kind not in JSON_LAYOUTS:
        fault = f"is {quoted(kind)}" if "kind" in data else "is missing"
        raise InputError(f'{source}: "kind" {fault}; the kinds that can be read are {", ".join(JSON_LAYOUTS)}')
    return kind


def _check_unknown_keys(data: dict[str, Any], kind: str, source: str) -> None:
    """Reject a misspelt key or another kind's key, whose data would be lost. Any other key is the user's own note."""
    known_keys = _COMMON_KEYS + JSON_LAYOUTS[kind].keys
    absent_keys = [key for key in known_keys if key not in data]
    for key in data:
        if key in known_keys:
            continue
        for other_kind, layout in JSON_LAYOUTS.items():
            if key in layout.keys:
                cure = f'make its "kind" "{other_kind}", or take them out'
                raise InputError(f'{source}: a {kind} problem has no "{key}"; {cure}')
        similar = get_close_matches(key.lower(), absent_keys, n=1, cutoff=_MISSPELLING_SIMILARITY)
        if similar:
            raise InputError(f'{source}: unknown key {quoted(key)}; did you mean "{similar[0]}"?')


def _check_required_keys(data: dict[str, Any], kind: str, source: str) -> None:
    for key, example in JSON_LAYOUTS[kind].required.items():
        if not isinstance(data.get(key), list):
            fault = "must be a list" if key in data else "is missing"
            raise InputError(f'{source}: "{key}" {fault}; give it like {example}')


def _parse_object(text: str, source: str) -> dict[str, Any]:
    """Parse a JSON text that must hold one object, with no repeated keys at any level."""

    def object_with_unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members: dict[str, Any] = {}
        for key, value in pairs:
            if key in members:
                raise InputError(f"{source}: the key {quoted(key)} appears twice; keep one")
            members[key] = value
        return members

    if _nests_too_deep(text):
        raise InputError(f"{source}: lists nest too deep, past {MAX_DEPTH} levels; see {_EXAMPLE}")
    try:
        data = json.loads(text, object_pairs_hook=object_with_unique_keys, parse_float=_parse_float)
    except InputError:
        raise  # it is a ValueError too
    except json.JSONDecodeError as error:
        place = f"{source}: line {error.lineno}, column {error.colno}"
        raise InputError(f"{place}: this is not valid JSON ({error.msg}); correct it there") from None
    except ValueError:  # Python limits the length of an integer literal
        raise InputError(f"{source}: a number has thousands of digits; give at most 1e100") from None
    if not isinstance(data, dict):
        raise InputError(f"{source}: the file must hold one object, as in {_EXAMPLE}")
    return data


def _nests_too_deep(text: str) -> bool:
    """Checked before parsing, since the parser is recursive."""
    brackets = _STRINGS_AND_NON_BRACKETS.sub("", text)
    depths = accumulate(1 if bracket in "[{" else -1 for bracket in brackets)
    return any(depth > MAX_DEPTH for depth in depths)


def _parse_float(text: str) -> float:
    """A whole number becomes an int, because some programs write every number with a point, even a count."""
    number = float(text)
    return int(number) if number.is_integer() and abs(number) < EXACT_FLOAT_LIMIT else number
