"""The disk cache of compiled kernels.

numba's own cache (`cache=True`) watches only the file that defines a kernel, so it keeps serving old machine code after
an edit to a constant, a kernel or an intrinsic in another file. It also fails if none of its folders is writable.
numba has no public way to change either for one library alone, so this module extends the classes in
`numba.core.caching` and sets the dispatcher's private `_cache`. The differences from numba's cache are:

- The names of a kernel's files include a digest of all its sources (see `sources`).
- Saving a kernel deletes the files that its module left under any other digest, so they do not pile up.
- If numba has nowhere to write, the cache is in `HOPSCHED_CACHE`. Failing that, kernels are compiled in every run.
"""

import hashlib
import os
import tempfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar, TypeAlias

from numba import types
from numba.core import caching

from hopsched.problems.support.compiled.sources import Sources, find_sources

_Function: TypeAlias = Callable[..., Any]
_Signature: TypeAlias = Iterable[types.Type]  # the types of a call's arguments


def enable_cache(dispatcher: Any, function: _Function) -> None:
    """Give a disk cache to the numba dispatcher of a function."""
    dispatcher._cache = _KernelCache(function)


def kernel_folder() -> str | None:
    """The folder in which this package's compiled kernels would be kept, or None if no folder is writable."""
    return _KernelCache(kernel_folder).cache_path


class _KernelCache(caching.NullCache):
    """The cache of one kernel. It touches no file until the kernel is called, which keeps imports fast."""

    def __init__(self, function: _Function) -> None:
        self._function = function

    @cached_property
    def _disk_cache(self) -> "_DiskCache | None":
        try:
            return _DiskCache(self._function)
        except (RuntimeError, OSError):  # there is no writable folder, or no source to read
            return None

    @property
    def cache_path(self) -> str | None:
        return self._disk_cache.cache_path if self._disk_cache else None

    def _usable_disk_cache(self) -> "_DiskCache | None":
        """None if the digest may not describe the code that this process is running."""
        if self._disk_cache is None or _sources_of(self._function).edited_while_running():
            return None
        return self._disk_cache

    def load_overload(self, signature: _Signature, target_context: object) -> object:
        disk_cache = self._usable_disk_cache()
        if disk_cache is None:
            return None
        try:
            return disk_cache.load_overload(signature, target_context)
        except (AttributeError, ImportError):
            # The pickled index names the class of some caller's argument, which has since been renamed or moved.
            disk_cache.flush()
            return None

    def save_overload(self, signature: _Signature, compiled: object) -> None:
        disk_cache = self._usable_disk_cache()
        if disk_cache is not None:
            disk_cache.save_overload(signature, compiled)
            _delete_outdated_files(self._function, Path(disk_cache.cache_path))


def _sources_of(function: _Function) -> Sources:
    return find_sources(function.__code__.co_filename, function.__globals__.get("__package__") or "")


def _delete_outdated_files(function: _Function, folder: Path) -> None:
    """Delete the index (.nbi) and data (.nbc) files of every kernel of a function's module that has another digest."""
    module_name = Path(function.__code__.co_filename).stem
    digest = _sources_of(function).digest
    for file in folder.glob(f"{module_name}.*.nb[ic]"):
        if digest not in file.name:
            with suppress(OSError):  # another process may be using it, or have deleted it
                file.unlink()


class _LastResortLocator:
    """A numba cache locator for `HOPSCHED_CACHE`, which serves a read-only install with no writable home folder."""

    def __init__(self, function: _Function, source_file: str, cache_root: str) -> None:
        self._py_file = source_file  # numba's warnings read this attribute
        self._line = function.__code__.co_firstlineno
        source_folder = Path(source_file).absolute().parent
        path_digest = hashlib.blake2b(os.fsencode(source_folder), digest_size=8).hexdigest()
        self._folder = Path(cache_root).absolute() / "kernels" / f"{source_folder.name}_{path_digest}"

    @classmethod
    def from_function(cls, function: _Function, source_file: str) -> "_LastResortLocator | None":
        cache_root = os.environ.get("HOPSCHED_CACHE")
        if not cache_root:
            return None
        locator = cls(function, source_file, cache_root)
        try:
            locator.ensure_cache_path()
        except OSError:
            return None
        return locator

    def ensure_cache_path(self) -> None:
        """Create the folder, and raise `OSError` unless it is writable."""
        self._folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=self._folder).close()

    def get_cache_path(self) -> str:
        return str(self._folder)

    def get_disambiguator(self) -> str:
        return str(self._line)

    def get_source_stamp(self) -> None:
        """No stamp is needed, as the digest in the files' names covers the source."""


class _DiskCacheLayout(caching.CompileResultCacheImpl):
    """Decides the folder and the names of a kernel's files."""

    _locator_classes: ClassVar[list[type]] = [*caching.CompileResultCacheImpl._locator_classes, _LastResortLocator]

    def __init__(self, function: _Function) -> None:
        self._digest = _sources_of(function).digest
        super().__init__(function)

    def get_filename_base(self, full_name: str, abi_flags: str) -> str:
        return f"{super().get_filename_base(full_name, abi_flags)}.{self._digest}"


class _DiskCache(caching.FunctionCache):
    """Reads and writes a kernel's files. They hold machine code for each signature that it has been called with."""

    _impl_class = _DiskCacheLayout

    def _index_key(self, signature: _Signature, codegen: object) -> tuple[object, ...]:
        # An argument's class can come from a module that the kernel does not import. numba's key would miss a change
        # in the order of its fields.
        return *super()._index_key(signature, codegen), _field_names(signature)


def _field_names(numba_types: Iterable[types.Type]) -> tuple[str, ...]:
    """The names of the fields of all the named tuples among some types, including nested ones."""
    names: list[str] = []
    for numba_type in numba_types:
        if isinstance(numba_type, types.BaseNamedTuple):
            names += numba_type.fields
        if isinstance(numba_type, types.BaseTuple):
            names += _field_names(numba_type.types)
    return tuple(names)
