"""The on-disk cache of converted Verilog, compiled simulators and routed designs.

An entry is a folder, named after a checksum of everything that it was made from.
"""

import atexit
import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path

import platformdirs

_DIGEST_LENGTH = 24  # hexadecimal digits in an entry's name


def cached(kind: str, ingredients: list[str], make: Callable[[Path], None]) -> Path:
    """Return the folder of a cache entry, creating it if necessary. It appears atomically, so never half made.

    Parameters
    ----------
    kind
        What the entry holds, as the prefix of the folder's name.
    ingredients
        Everything that its contents depend on.
    make
        Called with an empty folder to fill, if there is no such entry yet.
    """
    folder = _entry_folder(kind, ingredients)
    if not folder.is_dir():
        with tempfile.TemporaryDirectory(dir=folder.parent, prefix="draft-") as scratch:
            draft = Path(scratch, kind)
            draft.mkdir()
            make(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.is_dir():  # otherwise another process has just made the same entry
                    raise
    return folder


def find_cached(kind: str, ingredients: list[str]) -> Path | None:
    """Return the folder of a cache entry, or None if it has not been made."""
    folder = _entry_folder(kind, ingredients)
    return folder if folder.is_dir() else None


def _entry_folder(kind: str, ingredients: list[str]) -> Path:
    digest = hashlib.sha256(repr(ingredients).encode()).hexdigest()[:_DIGEST_LENGTH]
    return cache_folder() / f"{kind}-{digest}"


def cache_folder() -> Path:
    """Return `HOPSCHED_CACHE` or the user's cache, or a temporary folder if that is not writable."""
    return _or_temporary(_preferred_folder())


def is_persistent() -> bool:
    """Return whether the cache outlives this process."""
    return cache_folder() == _preferred_folder()


def _preferred_folder() -> Path | None:
    chosen = os.environ.get("HOPSCHED_CACHE")
    return Path(chosen).absolute() if chosen else user_cache_folder("hopsched")


def user_cache_folder(program: str) -> Path | None:
    """Return a program's folder in the user's cache, or None if there is no writable home."""
    try:
        folder = platformdirs.user_cache_path(program, appauthor=False)
    except RuntimeError:
        return None
    return folder if folder.is_absolute() and _is_writable(folder) else None


@cache
def _or_temporary(folder: Path | None) -> Path:
    """Return `folder` if it is writable, and otherwise a temporary one that lasts until the process ends."""
    if folder is None or not _is_writable(folder):
        folder = Path(tempfile.mkdtemp(prefix="hopsched-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def _is_writable(folder: Path) -> bool:
    """Create the folder if necessary, and try to write a file in it."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True
