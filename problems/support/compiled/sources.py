"""Finds the source files that a kernel depends on, so that `cache` can tell when its machine code is out of date.

numba builds into a kernel every constant, kernel and intrinsic that it uses, from whatever module. So a kernel depends
on its own module and on all that this imports, directly or indirectly. Only imports from hopsched and from the
kernel's own package are followed. Data files are not: a kernel must take what comes from one as an argument.
"""

import hashlib
import re
import sys
import time
from collections.abc import Iterator
from functools import cache
from importlib.machinery import ModuleSpec
from importlib.util import resolve_name
from pathlib import Path
from typing import NamedTuple

_IMPORTED_AT = time.time()  # before any kernel is defined
_DIGEST_BYTES = 8

# Imports are found by pattern because parsing every file with `ast` would add noticeably to a warm start.
# A false match, as in a docstring, only adds a dependency.
_COMMENT_OR_LINE_CONTINUATION = re.compile(r"#.*|\\\r?\n")
_IMPORT = re.compile(r"\n[ \t]*(?:from +(?P<origin>[\w.]+) +)?import\b *(?P<names>\([^)]*\)|.*)")


class Sources(NamedTuple):
    """The source files that a kernel depends on, and a hexadecimal digest of their contents."""

    files: tuple[Path, ...]
    digest: str

    def edited_while_running(self) -> bool:
        """Whether a file has changed during this process, so that it may not be the code that was imported."""
        try:
            modification_times = [file.stat().st_mtime for file in self.files]
        except OSError:
            return True
        now = time.time()  # a time in the future comes from a wrong clock, and must not disable the cache for good
        return any(_IMPORTED_AT < modified <= now for modified in modification_times)


class _Module(NamedTuple):
    file: Path
    package: str  # what its relative imports are relative to; empty for a top-level module


@cache
def find_sources(file: str, package: str) -> Sources:
    """Find the sources of the kernels in one file, whose module has this `__package__`.

    Raises `OSError` if one of them cannot be read.
    """
    followed_packages = frozenset({_top_level(__name__), _top_level(package)})
    modules = [_Module(Path(file), package)]
    seen = set(modules)
    digest = hashlib.blake2b(digest_size=_DIGEST_BYTES)
    for module in modules:  # a breadth-first search: the list grows as it is read
        digest.update(_read(module.file))
        for imported in _imported_modules(module, followed_packages):
            if imported not in seen:
                seen.add(imported)
                modules.append(imported)
    return Sources(tuple(module.file for module in modules), digest.hexdigest())


@cache
def _read(file: Path) -> bytes:
    return file.read_bytes()


@cache
def _imported_modules(module: _Module, followed_packages: frozenset[str]) -> list[_Module]:
    """The modules of the followed packages that a module imports directly."""
    imported = []
    for name in _imported_names(module):
        if _top_level(name) not in followed_packages:
            continue
        # A name that is not a module is defined in its parent.
        spec = _find_spec(name) or _find_spec(_parent(name))
        if spec is not None and spec.origin is not None:
            imported.append(_Module(Path(spec.origin), spec.parent or ""))
    return imported


def _imported_names(module: _Module) -> Iterator[str]:
    """The full dotted name of everything that a module imports, at any level of indentation."""
    text = _COMMENT_OR_LINE_CONTINUATION.sub("", _read(module.file).decode(errors="replace"))
    for statement in _IMPORT.finditer("\n" + text):
        items = statement["names"].strip("()").split(",")
        names = [item.split()[0] for item in items if item.strip()]  # without any `as alias`
        if statement["origin"] is None:
            for name in names:
                while name:  # `import a.b` gives access to all of `a` as well
                    yield name
                    name = _parent(name)
            continue
        try:
            origin = resolve_name(statement["origin"], module.package)
        except ImportError:
            continue
        yield from (f"{origin}.{name}" for name in names)


@cache
def _find_spec(name: str) -> ModuleSpec | None:
    """Locate a module. Unlike `importlib.util.find_spec`, this does not import the packages that contain it."""
    if name in sys.modules:
        return getattr(sys.modules[name], "__spec__", None)
    search_path = None
    if _parent(name):
        parent_spec = _find_spec(_parent(name))
        if parent_spec is None or parent_spec.submodule_search_locations is None:
            return None
        search_path = parent_spec.submodule_search_locations
    for finder in sys.meta_path:
        spec = finder.find_spec(name, search_path)
        if spec is not None:
            return spec
    return None


def _parent(dotted_name: str) -> str:
    return dotted_name.rpartition(".")[0]


def _top_level(dotted_name: str) -> str:
    return dotted_name.partition(".")[0]
