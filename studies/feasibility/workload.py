"""The problems of a study: from files, folders, objects or a generator."""

import os
import re
import warnings
from collections.abc import Iterable, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from hopsched.problems.errors import HopschedWarning, InputError, quoted
from hopsched.problems.kinds import GENERATORS
from hopsched.problems.problem import Problem
from hopsched.problems.readers import read
from hopsched.studies.feasibility.inputs.settings import READING, Settings

Source = Problem | str | PathLike[str]

_MAX_GENERATED = 20_000_000  # numbers, in all the problems
# Hidden files, editors' locks and backups, Windows' own files, and settings.
_NEVER_PROBLEMS = re.compile(r"\..*|~\$.*|.*~|thumbs\.db|desktop\.ini|.*\.toml", re.IGNORECASE | re.DOTALL)


def gather(sources: Iterable[Source], settings: Settings, output: Path) -> dict[str, list[Problem]]:
    """The problems by kind. A file in a folder that cannot be read is left out with a warning."""
    found: list[Problem] = _generated(settings) if settings.generate else []
    for source in sources:
        if isinstance(source, Problem):
            found.append(source)
        elif not isinstance(source, str | PathLike):
            raise InputError(f"a study cannot take {quoted(source)}; give problems, files or folders")
        else:
            is_folder = os.path.isdir(source)  # noqa: PTH112 - pathlib's raises on a path that it may not look at
            found += _folder(Path(source), settings, output) if is_folder else [_read(source, settings)]
    if not found:
        raise InputError("there is nothing to study; give a file, a folder, or a generator like --generate yu-gu:5x50")
    return {kind: [one for one in found if one.kind == kind] for kind in dict.fromkeys(one.kind for one in found)}


def _read(file: str | PathLike[str], settings: Settings) -> Problem:
    return read(file, **{name: getattr(settings, name) for name in READING})


def _folder(folder: Path, settings: Settings, output: Path) -> list[Problem]:
    if os.path.exists(output) and folder.samefile(output):  # noqa: PTH110
        raise InputError(f"{folder}: a study would read its own files there; give another folder to -o")
    problems, faults = [], []
    try:
        files = sorted(one for one in folder.iterdir() if _may_be_a_problem(one, settings))
    except OSError as error:
        raise InputError(f"{folder}: cannot read it ({error.strerror}); check the path") from None
    for file in files:
        try:
            problems.append(_read(file, settings))
        except InputError as reason:
            faults.append(str(reason))
    if not problems:
        raise InputError(f"{folder}: no file in it is a problem; {faults[0] if faults else 'put some there'}")
    for fault in faults:
        warnings.warn(f"left out {fault}", HopschedWarning, stacklevel=4)
    return problems


def _may_be_a_problem(file: Path, settings: Settings) -> bool:
    """Any ending may be. A link to nothing is tried, so that it is reported."""
    if _NEVER_PROBLEMS.fullmatch(file.name) or (file.exists() and not file.is_file()):
        return False
    return settings.setups is None or os.path.realpath(file) != os.path.realpath(settings.setups)


def _generated(settings: Settings) -> list[Problem]:
    match = re.fullmatch(r"([a-z-]+):([1-9][0-9]{0,8})x([1-9][0-9]{0,8})", settings.generate or "")
    if not match or match[1] not in GENERATORS:
        raise InputError(
            f"--generate is {quoted(settings.generate)}; give NAME:MACHINESxJOBS, with one of {', '.join(GENERATORS)}"
        )
    name, machines, jobs, count = match[1], int(match[2]), int(match[3]), settings.problems
    if count * GENERATORS[name].value_count(machines, jobs) > _MAX_GENERATED:
        raise InputError(f"--generate would draw over {_MAX_GENERATED:,} numbers; give fewer jobs or --problems")
    return [GENERATORS[name].draw(machines, jobs, settings.seed * count + number) for number in range(count)]


def thinned(problems: Sequence[Any], most: int) -> list[Any]:
    """Evenly spaced, from the first."""
    return list(problems[:: -(-len(problems) // most)])
