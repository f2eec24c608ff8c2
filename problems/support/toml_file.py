"""Settings files in TOML, which hold one flat table and an optional version number."""

import tomllib
from collections.abc import Collection, Mapping
from difflib import get_close_matches
from typing import Any

from hopsched.problems.errors import InputError, quoted

_MAX_KEY_COMPARED = 100  # characters; bounds the time that the search for a similar key takes


def parse_settings(text: str, place: str, known: Collection[str], version: int, example: str) -> dict[str, Any]:
    """Parse a settings file, check its version and its keys, and return its values without the version.

    Parameters
    ----------
    place
        The file's name, for messages.
    known
        The allowed keys.
    version
        The only format version that can be read.
    example
        A valid line, to show in messages.
    """
    try:
        values = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        cure = f"write lines like {example}"
        if "\\" in text:
            cure += ", and a path with \\ in single quotes"
        raise InputError(f"{place}: this is not TOML ({error}); {cure}") from None
    if not values:
        raise InputError(f"{place}: it has no values; write lines like {example}")
    file_version = values.pop("version", version)
    if file_version != version:
        raise InputError(f"{place}: the version is {quoted(file_version)}; this release reads version = {version}")
    check_known_keys(values, place, known, example)
    return values


def check_known_keys(given: Mapping[str, Any], place: str, known: Collection[str], example: str) -> None:
    """Check that every key is `known` and that no value is a nested table. `example` is a valid line for messages."""
    for key, value in given.items():
        if isinstance(value, dict):
            raise InputError(f"{place}: {quoted(key)} is a table; write each value at the top, like {example}")
        if key not in known:
            nearest = get_close_matches(key[:_MAX_KEY_COMPARED].replace("-", "_"), known, n=1, cutoff=0)[0]
            raise InputError(f"{place}: unknown key {quoted(key)}; the nearest is {nearest}")
