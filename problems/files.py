"""The one place where files are read and written."""

import os
import sys
import uuid
from contextlib import nullcontext, suppress
from pathlib import Path

from hopsched.problems.decoding import decode
from hopsched.problems.errors import InputError
from hopsched.problems.limits import MOST_BYTES

STANDARD_INPUT = "-"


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
            known_large = not piped and os.fstat(file.fileno()).st_size > MOST_BYTES
            data = b"" if known_large else file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{name}: cannot read it ({getattr(error, 'strerror', error)}); check the path") from None
    if known_large or len(data) > MOST_BYTES:
        raise InputError(f"{name}: it is past the largest file's {MOST_BYTES // 10**6} MB; split the problem")
    return data


def read_text(path: Path) -> str:
    return decode(read_bytes(path), name_of(path))


def make_folder(path: Path) -> None:
    """Create an output folder. What it already holds stays."""
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot make this folder ({error.strerror}); choose another") from None


def write_atomically(path: Path, content: str | bytes) -> None:
    """Readers see the old file or the whole new one, whenever this is interrupted."""
    make_folder(path.parent)
    draft = path.with_name(f".{path.name}.{uuid.uuid4().hex}")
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
