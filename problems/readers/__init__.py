"""Read a problem file, whichever of the known layouts it has."""

from collections.abc import Callable
from os import PathLike
from pathlib import Path

from hopsched.problems.errors import InputError, shown, whole_number
from hopsched.problems.files import read_text
from hopsched.problems.makespan import Makespan
from hopsched.problems.readers.fields import is_number
from hopsched.problems.readers.json_file import read_json
from hopsched.problems.readers.layouts import read_pcmax, read_plain, words_of
from hopsched.problems.readers.table import read_csv

_READERS: dict[str, Callable[[str, str, int | None], Makespan]] = {
    "json": read_json,
    "csv": read_csv,
    "plain": read_plain,
    "pcmax": read_pcmax,
}


def read(
    path: str | PathLike[str], machines: int | None = None, index: int | None = None, format: str | None = None
) -> Makespan:
    """Read one problem.

    Parameters
    ----------
    path
        The file.
    machines
        Replaces the file's number of machines. A CSV file needs it, unless it has a `machines` column.
    index
        Which problem of the file, from 1.
    format
        `json`, `csv`, `plain` or `pcmax`. By default it is detected from the content.
    """
    if format is not None and format not in _READERS:
        raise InputError(f"unknown format {shown(format)}; choose from {', '.join(_READERS)}")
    if machines is not None:
        whole_number(f"{path}: --machines", machines, 1)
    if index not in (None, 1):
        raise InputError(f"{path}: the file holds one problem, so --index {index} names none; leave it out")
    text = read_text(Path(path))
    if not text.strip():
        raise InputError(f"{path}: the file is empty, so there are no jobs; give at least one duration")
    return _READERS[format or _detect(text, Path(path))](text, str(path), machines)


def _detect(text: str, path: Path) -> str:
    if text.lstrip()[0] in "{[" or (path.suffix.lower() == ".json" and "{" in text):
        return "json"
    words = [word for _, word in words_of(text)[:2]]
    if words == ["p", "p_cmax"]:
        return "pcmax"
    # A bare column of numbers could be either layout. There the file's name decides.
    if words and all(map(is_number, words)) and path.suffix.lower() not in (".csv", ".tsv"):
        return "plain"
    return "csv"
