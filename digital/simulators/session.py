"""The base classes of the simulators. A session is a simulated core that keeps its state between calls."""

import subprocess
import weakref
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Self

import numpy as np

from hopsched.digital.script import FAILED, UNKNOWN, Script, Words, as_replies, has_reply
from hopsched.problems.support.tools import ToolFailedError

PATIENCE = 1000  # cycles without a response, after which the bus counts as hung
RESPONSE_SHIFT = 32  # the position of the 2-bit AXI response code in a raw reply, above the data
_BATCH_ROWS = 2000  # few enough that their replies fit a pipe's buffer


class Session(ABC):
    """A simulated core behind an AXI4-Lite master. Its clock runs only during a call. Close it after use."""

    @abstractmethod
    def _responses(self, rows: Words) -> Words:
        """Perform a script's rows, and return a raw reply for each: the response code above the data, or `UNKNOWN`."""

    @abstractmethod
    def close(self) -> None:
        """End the simulation."""

    def perform(self, rows: Words) -> Words:
        """Perform a script's rows, and return a reply for every one: its data, `FAILED` or `UNKNOWN`."""
        batches = [rows[first : first + _BATCH_ROWS] for first in range(0, len(rows), _BATCH_ROWS)]
        raw = np.concatenate([self._responses(batch) for batch in batches])
        failed = (raw >> RESPONSE_SHIFT) != 0
        return np.select([raw == UNKNOWN, failed], [UNKNOWN, FAILED], default=as_replies(raw))

    def play(self, script: Script) -> Words:
        """Perform a script, and return the replies to its reads and waits."""
        rows = script.rows
        return self.perform(rows)[has_reply(rows)]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class PipedSession(Session):
    """A simulator in a child process, which is killed when this object is closed or garbage-collected."""

    def __init__(self, command: Sequence[str | Path], environment: Mapping[str, str] | None = None) -> None:
        self._program_name = Path(command[0]).name
        try:
            process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)
        except OSError as error:
            raise ToolFailedError(f"{command[0]} cannot be run ({error.strerror})") from None
        assert process.stdin is not None
        assert process.stdout is not None
        self._stdin = process.stdin
        self._stdout = process.stdout
        self._finalizer = weakref.finalize(self, _kill, process)

    def _send(self, data: bytes) -> None:
        with suppress(BrokenPipeError):  # reported when the replies turn out to be missing
            self._stdin.write(data)
            self._stdin.flush()

    def _ended_early(self) -> ToolFailedError:
        return ToolFailedError(
            f"the simulator ({self._program_name}) ended early: it was stopped, or the core's bus hung"
        )

    def close(self) -> None:
        self._finalizer()


def _kill(process: subprocess.Popen[bytes]) -> None:
    with suppress(BrokenPipeError), process:  # leaving the context closes the pipes and waits
        process.kill()
