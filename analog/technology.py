"""Component values from TOML: the presets, and users' own files."""

from collections.abc import Collection
from importlib.resources import files
from os import PathLike
from pathlib import Path
from typing import Any

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.support.files import read_text
from hopsched.problems.support.toml_file import settings_in

FORMAT_VERSION = 1
PRESETS = ("ideal", "discrete", "cmos", "memristor")


def read_values(source: str | PathLike[str], known: Collection[str]) -> dict[str, Any]:
    """The values of a preset or a file, over those of the preset that it names as its `base`."""
    values = settings_in(_text(source), str(source), [*known, "base"], FORMAT_VERSION, "offset = 1e-3")
    if (base := values.pop("base", None)) is not None and base not in PRESETS:
        raise InputError(f"{source}: the base is {quoted(base)}; give one of {', '.join(PRESETS)}")
    return (read_values(base, known) if base else {}) | values


def _text(source: str | PathLike[str]) -> str:
    if source in PRESETS:
        return (files("hopsched.analog.presets") / f"{source}.toml").read_text(encoding="utf-8")
    path = Path(source)
    if not path.suffix and not path.exists():
        raise InputError(f"no parts are called {quoted(str(source))}; give a TOML file or one of {', '.join(PRESETS)}")
    return read_text(path)
