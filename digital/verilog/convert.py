"""Convert a design from MyHDL to Verilog, with the same bytes every time, and cache the result.

MyHDL's output depends on Python's hash seed and on what the process has converted before. So each conversion runs in a
fresh child process, whose side is in `converter_process.py`.
"""

import io
import linecache
import marshal
import os
import pickle
import sys
from dataclasses import replace
from functools import cache
from hashlib import sha256
from importlib.resources import files
from pathlib import Path
from types import CodeType
from typing import Any

import cloudpickle
import myhdl

from hopsched.digital.bus.shell import shell
from hopsched.digital.cache import cached
from hopsched.digital.design import DEFAULT_NAME, Design
from hopsched.problems.support.sources import files_digest, python_files
from hopsched.problems.support.tools import run_tool

_CHILD_MODULE = "hopsched.digital.verilog.converter_process"
_BLOCK_TYPE = type(shell)  # of what `@block` returns; MyHDL has no public name for it


def verilog(design: Design) -> str:
    """Return the design, with its bus interface, as one Verilog-2001 module."""
    unnamed = replace(design, name=DEFAULT_NAME)  # designs that differ only in name share a conversion
    pickled = _pickle_design(unnamed)
    folder = cached("verilog", _cache_key(unnamed, pickled), lambda draft: _convert_in_child(pickled, draft))
    text = (folder / f"{unnamed.module}.v").read_text(encoding="utf-8")
    header = f"// Generated; do not edit.\n// hopsched export {design.summary}\n\n"
    return header + text.replace(f"module {unnamed.module} (", f"module {design.module} (", 1)


def _cache_key(design: Design, pickled: bytes) -> list[str]:
    """Return everything that the Verilog depends on, so that an edit never meets a stale conversion."""
    key = [
        type(design).__module__,
        repr(design),
        myhdl.__version__,
        _hopsched_digest(),
        files_digest(design.source_files),
    ]
    # A pickle refers to cloudpickle only if it carries code that the child cannot import, as from a script or a
    # notebook. That code, and the globals that it uses, can change without any file changing.
    if b"cloudpickle" in pickled:
        key.append(sha256(pickled).hexdigest())
    return key


@cache
def _hopsched_digest() -> str:
    """Return a checksum of the parts of hopsched that any design may be built from."""
    folders = [Path(str(files(package))) for package in ("hopsched.digital", "hopsched.solvers")]
    return files_digest(file for folder in folders for file in python_files(folder))


def _convert_in_child(pickled_design: bytes, folder: Path) -> None:
    """Write the design's Verilog into `folder`. See `converter_process.main` for what the child is sent."""
    import_state = pickle.dumps((sys.path, _sources_in_memory()))
    command: list[str | Path] = [sys.executable, "-P", "-m", _CHILD_MODULE, folder]
    run_tool(command, None, import_state + pickled_design, os.environ | {"PYTHONHASHSEED": "0"})


def _sources_in_memory() -> dict[str, Any]:
    """Return linecache's entries that have no file behind them, such as a notebook's cells. MyHDL parses source."""
    entries = dict(linecache.cache)
    # A loaded entry is (size, modification time, lines, path).
    return {name: entry for name, entry in entries.items() if len(entry) == 4 and entry[1] is None}


def _pickle_design(design: Design) -> bytes:
    buffer = io.BytesIO()
    _DesignPickler(buffer).dump(design)
    return buffer.getvalue()


class _DesignPickler(cloudpickle.Pickler):
    """cloudpickle, adapted to MyHDL code that the child cannot import."""

    def reducer_override(self, item: Any) -> Any:
        if isinstance(item, CodeType):
            # cloudpickle would drop the file name, by which MyHDL finds the source.
            return marshal.loads, (marshal.dumps(item),)
        if isinstance(item, _BLOCK_TYPE):
            return _reduce_block(item)
        return super().reducer_override(item)


def _reduce_block(block: Any) -> Any:
    """Pickle a block without its count of instances so far, which would change the names in the Verilog."""
    name = block.__name__
    module = sys.modules.get(block.__module__)
    if block.__module__ != "__main__" and getattr(module, name, None) is block:
        return name  # pickled by name, so that the child imports it
    attributes = {key: value for key, value in vars(block).items() if key not in ("calls", "bound_functions")}
    return type(block), (block.func,), attributes
