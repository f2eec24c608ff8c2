"""Converted Verilog and compiled simulators, kept by what they were made from."""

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
    root = _root(os.environ.get("HOPSCHED_CACHE"))
    folder = root / f"{kind}-{hashlib.sha256(repr(ingredients).encode()).hexdigest()[:24]}"
    if not folder.is_dir():
        with tempfile.TemporaryDirectory(dir=root, prefix="draft-") as scratch:
            draft = Path(scratch, kind)
            draft.mkdir()
            make(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.is_dir():  # otherwise another process was quicker, with the same content
                    raise
    return folder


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
