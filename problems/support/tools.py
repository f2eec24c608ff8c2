"""Outside programs. No command goes through a shell."""

import shutil
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

from hopsched.problems.errors import HopschedError, MissingToolError


class ToolFailedError(HopschedError):
    """An outside program ended with an error."""


def find_tool(name: str, package: str) -> str:
    """The program's path, or an error with the command that installs it on Debian."""
    found = shutil.which(name)
    if found is None:
        raise MissingToolError(f"{name} is not installed; install it with: apt-get install {package}")
    return found


def run_tool(
    command: Sequence[str | Path],
    folder: Path | None = None,
    given: bytes = b"",
    environment: Mapping[str, str] | None = None,
    errors_too: bool = False,
) -> bytes:
    """Run a program to its end and return what it printed."""
    name = Path(command[0]).name
    try:
        done = subprocess.run(command, cwd=folder, input=given, env=environment, capture_output=True, check=False)
    except OSError as error:
        raise ToolFailedError(f"{command[0]} cannot be run ({error.strerror})") from None
    if done.returncode:
        last_lines = (done.stderr or done.stdout).decode(errors="replace").strip().splitlines()[-4:]
        raise ToolFailedError(f"{name} failed with status {done.returncode}: {' | '.join(last_lines)}")
    return done.stdout + done.stderr * errors_too
