"""Compilers and synthesis tools, kept away from the user's paths."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from hopsched.problems.support.tools import run_tool


def run_in(folder: Path, command: Sequence[str | Path], settings: Mapping[str, str] | None = None) -> bytes:
    """All that the command prints. Its temporary files go in `folder` too, by relative names.

    iverilog and Yosys paste the temporary folder's name into shell commands, and g++ splits it at white space.
    """
    environment = {**os.environ, **dict.fromkeys(("TMPDIR", "TMP", "TEMP"), "."), **(settings or {})}
    return run_tool(command, folder, environment=environment, errors_too=True)


def write_into(folder: Path, files: Mapping[str, str]) -> None:
    """A tool's inputs, by file name."""
    for name, content in files.items():
        (folder / name).write_text(content, encoding="utf-8")
