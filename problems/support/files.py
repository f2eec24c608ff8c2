"""The one place where files are read and written."""

import os
import sys
import uuid
from collections.abc import Iterable, Sequence
from contextlib import nullcontext, suppress
from pathlib import Path

from hopsched.problems.errors import InputError
from hopsched.problems.support.decoding import decode
from hopsched.problems.support.limits import MAX_BYTES

STANDARD_INPUT = "-"
SCHEDULES, PICTURES = ("csv", "json"), ("svg", "png", "pdf")


def name_of(path: str | os.PathLike[str]) -> str:
    """What messages call a file."""
    return "standard input" if os.fspath(path) == STANDARD_INPUT else os.fspath(path)


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """A file, or standard input for `-`. One that never ends is refused like any other that is too large."""
    name, piped = name_of(path), os.fspath(path) == STANDARD_INPUT
    if piped and not hasattr(sys.stdin, "buffer"):
        raise InputError(f"{name}: it is closed; give a file's name")
    try:
        with nullcontext(sys.stdin.buffer) if piped else Path(path).open("rb") as file:
            known_large = not piped and os.fstat(file.fileno()).st_size > MAX_BYTES
            data = b"" if known_large else file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{name}: cannot read it ({getattr(error, 'strerror', error)}); check the path") from None
    if known_large or len(data) > MAX_BYTES:
        raise InputError(f"{name}: it is past the largest file's {MAX_BYTES // 10**6} MB; split the problem")
    return data


def read_text(path: Path) -> str:
    return decode(read_bytes(path), name_of(path))


def ending_of(path: Path, endings: Sequence[str]) -> str:
    """The ending that tells an output's format."""
    if (ending := path.suffix.lower()[1:]) not in endings:
        choice = ", .".join(endings[:-1])
        raise InputError(f"{path}: its ending names no format; end the name in .{choice} or .{endings[-1]}")
    return ending


def refuse_unless_writable(path: Path | None, endings: Sequence[str], inputs: Iterable[str | Path | None]) -> None:
    """Before a run, which may be long. It creates nothing. With no `endings`, any will do."""
    if path is None:
        return
    if endings:
        ending_of(path, endings)
    if any(_same_file(path, given) for given in inputs if given):
        raise InputError(f"{path}: this is an input, and would be lost; write to another file")
    folder = next(filter(os.path.lexists, path.absolute().parents))
    if os.path.isdir(path) or not os.path.isdir(folder) or not os.access(folder, os.W_OK):  # noqa: PTH112
        raise InputError(f"{path}: no file can be written there; choose another place")


def _same_file(path: Path, given: str | Path) -> bool:
    try:
        other = os.fstat(sys.stdin.fileno()) if os.fspath(given) == STANDARD_INPUT else Path(given).stat()
        return os.path.samestat(path.stat(), other)
    except (OSError, ValueError, AttributeError):
        return False


def make_folder(path: Path) -> None:
    """Create an output folder. What it already holds stays."""
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot make this folder ({error.strerror}); choose another") from None


def write_atomically(path: Path, content: str | bytes) -> None:
    """Readers see the old file or the whole new one, whenever this is interrupted."""
    make_folder(path.parent)
    draft = path.with_name(f".{path.name[:40]}.{uuid.uuid4().hex}")
    try:
        with draft.open("wb") as file:
            file.write(content.encode(errors="backslashreplace") if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise InputError(f"{path}: cannot write it ({error.strerror}); choose another place") from None
    finally:
        with suppress(OSError):
            draft.unlink()
