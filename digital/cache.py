"""Converted Verilog, compiled simulators and routed designs, kept by what they were made from."""

import atexit
import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path

import platformdirs


def cached(kind: str, ingredients: list[str], make: Callable[[Path], None]) -> Path:
    """The folder that `make` has filled for these ingredients. It appears whole or not at all."""
    folder = _place(kind, ingredients)
    if not folder.is_dir():
        with tempfile.TemporaryDirectory(dir=folder.parent, prefix="draft-") as scratch:
            draft = Path(scratch, kind)
            draft.mkdir()
            make(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.is_dir():  # otherwise another process was quicker, with the same content
                    raise
    return folder


def find_cached(kind: str, ingredients: list[str]) -> Path | None:
    folder = _place(kind, ingredients)
    return folder if folder.is_dir() else None


def _place(kind: str, ingredients: list[str]) -> Path:
    digest = hashlib.sha256(repr(ingredients).encode()).hexdigest()[:24]
    return cache_folder() / f"{kind}-{digest}"


def cache_folder() -> Path:
    """`HOPSCHED_CACHE`, or the user's cache. If that cannot be written, a temporary folder for this process."""
    return _or_temporary(_wanted())


def is_lasting() -> bool:
    return cache_folder() == _wanted()


def _wanted() -> Path | None:
    chosen = os.environ.get("HOPSCHED_CACHE")
    return Path(chosen).absolute() if chosen else users_cache("hopsched")


def users_cache(program: str) -> Path | None:
    """A program's folder in the user's cache, if there is a home and it can be written."""
    try:
        folder = platformdirs.user_cache_path(program, appauthor=False)
    except RuntimeError:
        return None
    return folder if folder.is_absolute() and _writable(folder) else None


@cache
def _or_temporary(folder: Path | None) -> Path:
    if folder is None or not _writable(folder):
        folder = Path(tempfile.mkdtemp(prefix="hopsched-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def _writable(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True
