"""Checksums of source code, for caches that must not outlive an edit to the code behind their entries."""

import ast
import sys
from collections.abc import Iterable
from functools import cache
from hashlib import sha256
from inspect import isclass
from pathlib import Path

import cloudpickle

_INSTALL_FOLDERS = ("site-packages", "dist-packages")


def source_digest(*objects: object) -> str:
    """Return a checksum of the source code behind some classes, functions, modules or instances.

    It covers their `source_files`, which are read again on every call. Code with no file, as in a notebook, is
    covered by its pickle, so its checksum holds only within one process. For code in `__main__`, call this in the
    main process and not in a worker, whose `__main__` is another module.
    """
    checksum = sha256(files_digest(source_files(*objects)).encode())
    for definition in _definitions(objects):
        if _module_file(definition) is None:
            checksum.update(cloudpickle.dumps(definition))
    return checksum.hexdigest()


def source_files(*objects: object) -> list[Path]:
    """Return the Python files behind some classes, functions, modules or instances, in a stable order.

    A class brings its base classes. Code in hopsched counts as its own file, and the standard library is left out.
    Other code counts as its whole top-level package, or as its file if it is in no package, together with the
    modules and packages that it imports from the same folder. Installed libraries that it imports are not followed.
    """
    files: set[Path] = set()
    for definition in _definitions(objects):
        file = _module_file(definition)
        if file is None:
            continue
        if _top_level_name(definition) == "hopsched":
            files.add(file)
        else:
            _add_with_local_imports(_top_level_path(definition, file), files)
    return sorted(files)


def files_digest(files: Iterable[Path]) -> str:
    """Return a checksum of the files' names and contents. It does not depend on where they are installed."""
    file_digests = sorted(f"{file.name} {sha256(file.read_bytes()).hexdigest()}" for file in files)
    return sha256(repr(file_digests).encode()).hexdigest()


def python_files(path: Path) -> list[Path]:
    """Return every Python file below a package's folder, or just `path` if it is a file."""
    if not path.is_dir():
        return [path]
    return sorted(file for file in path.rglob("*.py") if file.is_file())  # an editor's lock is a dangling link


def _definitions(objects: Iterable[object]) -> list[object]:
    """Return the classes, functions and modules that define the objects, without the standard library's."""
    definitions: list[object] = []
    for item in objects:
        if isclass(item):
            definitions.extend(item.__mro__)
        elif hasattr(item, "__name__"):  # a module, or a function with or without a decorator
            definitions.append(item)
        else:
            definitions.extend(type(item).__mro__)
    return [item for item in definitions if _top_level_name(item) not in sys.stdlib_module_names]


def _module_name(definition: object) -> str:
    return getattr(definition, "__module__", None) or getattr(definition, "__name__", "")


def _top_level_name(definition: object) -> str:
    return _module_name(definition).partition(".")[0]


def _module_file(definition: object) -> Path | None:
    file = getattr(sys.modules.get(_module_name(definition)), "__file__", None)
    if file is None or not Path(file).is_file():
        return None
    return Path(file).absolute()


def _top_level_path(definition: object, file: Path) -> Path:
    """Return the folder of the top-level package that holds a definition's file, or the file if it is in none."""
    package = sys.modules[_module_name(definition)].__package__  # also set in a `__main__` run by `python -m`
    if not package:
        return file
    return file.parents[package.count(".")]


def _add_with_local_imports(top_level: Path, files: set[Path]) -> None:
    """Add the files of a top-level module or package, and of those beside it that it imports, directly or not."""
    folder = top_level.parent
    for file in python_files(top_level):
        if file in files:
            continue
        files.add(file)
        if folder.name in _INSTALL_FOLDERS:
            continue
        for name in _imported_names(file.read_bytes()):
            for neighbour in (folder / name, folder / f"{name}.py"):
                if neighbour != top_level and neighbour.exists():
                    _add_with_local_imports(neighbour, files)


@cache
def _imported_names(source: bytes) -> frozenset[str]:
    """Return the top-level names that a file imports, other than hopsched."""
    try:
        tree = ast.parse(source)
    except (SyntaxError, ValueError):
        return frozenset()  # the file cannot be imported either
    modules: list[str] = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            modules.extend(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and node.level == 0:
            modules.append(node.module)
    return frozenset(module.partition(".")[0] for module in modules) - {"hopsched"}
