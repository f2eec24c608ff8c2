"""Settings in TOML: one flat table with a version."""

import tomllib
from collections.abc import Collection, Mapping
from difflib import get_close_matches
from typing import Any

from hopsched.problems.errors import InputError, quoted


def settings_in(text: str, place: str, known: Collection[str], version: int, example: str) -> dict[str, Any]:
    """Without the version. `example` is a line for the messages to show."""
    try:
        values = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        cure = f"write lines like {example}" + ", and a path with \\ in single quotes" * ("\\" in text)
        raise InputError(f"{place}: this is not TOML ({error}); {cure}") from None
    if not values:
        raise InputError(f"{place}: it has no values; write lines like {example}")
    if (found := values.pop("version", version)) != version:
        raise InputError(f"{place}: the version is {quoted(found)}; this release reads version = {version}")
    refuse_unknown_keys(values, place, known, example)
    return values


def refuse_unknown_keys(given: Mapping[str, Any], place: str, known: Collection[str], example: str) -> None:
    for name, value in given.items():
        if isinstance(value, dict):
            raise InputError(f"{place}: {quoted(name)} is a table; write each value at the top, like {example}")
        if name not in known:
            nearest = get_close_matches(name[:100].replace("-", "_"), known, 1, 0)[0]
            raise InputError(f"{place}: unknown key {quoted(name)}; the nearest is {nearest}")
