"""Read component values from TOML: the built-in presets, and users' own parts files."""

from collections.abc import Collection
from importlib.resources import files
from os import PathLike
from pathlib import Path
from typing import Any

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.support.files import read_text
from hopsched.problems.support.toml_file import parse_settings

FORMAT_VERSION = 1
PRESETS = ("ideal", "discrete", "cmos", "memristor")

_EXAMPLE_LINE = "offset = 1e-3"  # shown in messages about a malformed file


def read_values(source: str | PathLike[str], known: Collection[str]) -> dict[str, Any]:
    """The unchecked values of a preset or a file, merged over those of the preset that it names as its `base`.

    `known` lists the keys that are allowed.
    """
    values = parse_settings(_read_source(source), str(source), [*known, "base"], FORMAT_VERSION, _EXAMPLE_LINE)
    base = values.pop("base", None)
    if base is None:
        return values
    if base not in PRESETS:
        raise InputError(f"{source}: the base is {quoted(base)}; give one of {', '.join(PRESETS)}")
    return read_values(base, known) | values


def _read_source(source: str | PathLike[str]) -> str:
    if source in PRESETS:
        return (files("hopsched.analog.presets") / f"{source}.toml").read_text(encoding="utf-8")
    path = Path(source)
    if not path.suffix and not path.exists():  # probably a misspelt preset
        raise InputError(f"no parts are called {quoted(str(source))}; give a TOML file or one of {', '.join(PRESETS)}")
    return read_text(path)
