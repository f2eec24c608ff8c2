"""What a report records so that its study can be repeated: the command, and the versions of the software."""

import os
import platform
from collections.abc import Mapping, Sequence
from importlib.metadata import version
from os import PathLike

from hopsched.problems.errors import printable
from hopsched.problems.problem import Problem
from hopsched.studies.feasibility.inputs.workload import Source
from hopsched.studies.tasks.task import LIBRARIES


def software_versions() -> dict[str, str]:
    """The versions of Python, hopsched and the libraries that its results depend on."""
    return {"python": platform.python_version()} | {name: version(name) for name in ("hopsched", *LIBRARIES)}


def pasteable_command(command: str) -> str:
    r"""Rewrite a shell command from `shlex.join` so that it can be copied from a web page.

    `shlex` leaves control characters as they are, between single quotes. Each is replaced by closing the quotes,
    writing its bytes like `$'\x1b'`, and opening the quotes again.
    """
    pieces = []
    for character in command:
        if character.isprintable():
            pieces.append(character)
        else:
            escapes = "".join(f"\\x{byte:02x}" for byte in os.fsencode(character))
            pieces.append(f"'$'{escapes}''")
    return "".join(pieces)


def python_call(
    sources: Sequence[Source],
    folder: str | PathLike[str],
    config: str | PathLike[str] | None,
    options: Mapping[str, object],
) -> str:
    """Write out a call of `hopsched.study`. A problem that was passed as an object is shown as `<its source>`."""
    names = [
        f"<{printable(source.source)}>" if isinstance(source, Problem) else repr(str(source)) for source in sources
    ]
    arguments = [f"[{', '.join(names)}]", repr(str(folder))]
    if config:
        arguments.append(f"config={str(config)!r}")
    arguments += [f"{name}={value!r}" for name, value in options.items()]
    return f"hopsched.study({', '.join(arguments)})"
