"""How every kernel is compiled."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any
from zlib import crc32

import numba
from numba.core import event
from numba.extending import is_jitted


def kernel(**options: Any) -> Callable[[Callable[..., Any]], Any]:
    """Compile without the interpreter's lock, and cache on disk wherever numba finds a place to write."""

    def compile_lazily(function: Callable[..., Any]) -> Any:
        settings = {"nogil": True, "error_model": "numpy", **options}
        _name_after_imports(function)
        for folder in (numba.config.CACHE_DIR, _last_resort()):
            with suppress(RuntimeError), _caching_in(folder):
                return numba.njit(cache=True, **settings)(function)
        return numba.njit(**settings)(function)

    return compile_lazily


def _last_resort() -> str:
    """For a read-only install with no writable home."""
    chosen = os.environ.get("HOPSCHED_CACHE")
    return str(Path(chosen).absolute() / "kernels") if chosen else ""


@contextmanager
def _caching_in(folder: str) -> Iterator[None]:
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder
    try:
        yield
    finally:
        numba.config.CACHE_DIR = usual


def kernel_folder() -> str | None:
    """Where this layer's compiled kernels are kept, if anywhere."""
    return kernel()(kernel_folder).stats.cache_path


@contextmanager
def when_compiling(tell: Callable[[], None]) -> Iterator[None]:
    """Call `tell` before the first kernel that is not in the cache is compiled."""
    pending = [tell]

    class Listener(event.Listener):
        def on_start(self, _event: event.Event) -> None:
            while pending:
                pending.pop()()

        def on_end(self, _event: event.Event) -> None:
            pass

    with event.install_listener("numba:compile", Listener()):
        yield


def _name_after_imports(function: Any) -> None:
    """numba's cache watches only a kernel's own file, and goes by its name.

    So the name gets a checksum of the kernels that its file imports, and a change to one of them is not missed.
    """
    imported = [one.py_func for one in function.__globals__.values() if is_jitted(one)]
    sources = {one.__code__.co_filename: one.__qualname__ for one in imported if one.__module__ != function.__module__}
    checksum = 0
    for file, name in sorted(sources.items()):
        with suppress(OSError):
            checksum = crc32(Path(file).read_bytes() + name.encode(), checksum)
    if checksum:
        function.__qualname__ += f"_{checksum:08x}"
