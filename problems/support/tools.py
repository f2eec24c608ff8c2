"""Finding and running external programs. No command goes through a shell."""

import shutil
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

from hopsched.problems.errors import HopschedError, MissingToolError

_LINES_SHOWN = 4  # from the end of a failed program's output


class ToolFailedError(HopschedError):
    """An external program could not be started, or ended with an error."""


def find_tool(name: str, package: str) -> str:
    """The path of a program. If it is missing, the error says how to install `package` on Debian."""
    path = shutil.which(name)
    if path is None:
        raise MissingToolError(f"{name} is not installed; install it with: apt-get install {package}")
    return path


def run_tool(
    command: Sequence[str | Path],
    folder: Path | None = None,
    stdin: bytes = b"",
    environment: Mapping[str, str] | None = None,
    with_stderr: bool = False,
) -> bytes:
    """Run a program to completion and return its standard output.

    Parameters
    ----------
    folder
        Its working directory; by default, ours.
    stdin
        Its standard input.
    environment
        All of its environment variables; by default, ours.
    with_stderr
        Whether to append its standard error to the result.
    """
    try:
        process = subprocess.run(command, cwd=folder, input=stdin, env=environment, capture_output=True, check=False)
    except OSError as error:
        raise ToolFailedError(f"{command[0]} cannot be run ({error.strerror})") from None
    if process.returncode:
        name = Path(command[0]).name
        output = (process.stderr or process.stdout).decode(errors="replace")
        last_lines = output.strip().splitlines()[-_LINES_SHOWN:]
        raise ToolFailedError(f"{name} failed with status {process.returncode}: {' | '.join(last_lines)}")
    return process.stdout + process.stderr if with_stderr else process.stdout
