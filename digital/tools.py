"""Run compilers and synthesis tools in a working folder, so that odd characters in the user's paths do no harm."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from hopsched.problems.support.tools import run_tool


def run_in(folder: Path, command: Sequence[str | Path], settings: Mapping[str, str] | None = None) -> bytes:
    """Run a command in `folder`, with `settings` added to its environment, and return its output and errors.

    Its temporary folder is set to `.`, because iverilog and Yosys paste that name into shell commands, and g++ splits
    it at white space.
    """
    environment = dict(os.environ, TMPDIR=".", TMP=".", TEMP=".")
    environment.update(settings or {})
    return run_tool(command, folder, environment=environment, with_stderr=True)


def write_into(folder: Path, files: Mapping[str, str]) -> None:
    """Write text files into a folder. `files` has their contents by name."""
    for name, content in files.items():
        (folder / name).write_text(content, encoding="utf-8")
