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
    return _root(os.environ.get("HOPSCHED_CACHE")) / f"{kind}-{digest}"


@cache
def _root(chosen: str | None) -> Path:
    root = Path(chosen).absolute() if chosen else platformdirs.user_cache_path("hopsched")
    try:
        root.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except OSError:
        root = Path(tempfile.mkdtemp(prefix="hopsched-"))
        atexit.register(shutil.rmtree, root, ignore_errors=True)
    return root
