"""A simulated core that keeps its state between calls."""

import subprocess
import weakref
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Self

import numpy as np

from hopsched.digital.script import FAILED, UNKNOWN, Script, Words, as_replies, replying
from hopsched.problems.support.tools import ToolFailedError

PATIENCE = 1000  # cycles without a response, after which the bus has hung
_BATCH = 2000  # rows whose replies fit a pipe


class Session(ABC):
    """The core's clock runs only during a call."""

    @abstractmethod
    def _responses(self, rows: Words) -> Words:
        """For each row its data, with the AXI response in bits 33:32, or `UNKNOWN`."""

    @abstractmethod
    def close(self) -> None: ...

    def perform(self, rows: Words) -> Words:
        """A reply for every row."""
        raw = np.concatenate([self._responses(rows[at : at + _BATCH]) for at in range(0, len(rows), _BATCH)])
        return np.select([raw == UNKNOWN, raw >> 32 != 0], [UNKNOWN, FAILED], as_replies(raw))

    def play(self, script: Script) -> Words:
        """The replies to the reads and the waits."""
        rows = script.rows
        return self.perform(rows)[replying(rows)]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class Piped(Session):
    """A simulator in a process of its own, which ends with this object."""

    def __init__(self, command: Sequence[str | Path], environment: Mapping[str, str] | None = None) -> None:
        self._name = Path(command[0]).name
        try:
            process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)
        except OSError as error:
            raise ToolFailedError(f"{command[0]} cannot be run ({error.strerror})") from None
        assert process.stdin is not None
        assert process.stdout is not None
        self._to, self._from, self._end = process.stdin, process.stdout, weakref.finalize(self, _end, process)

    def _send(self, data: bytes) -> None:
        with suppress(BrokenPipeError):  # the missing replies will tell
            self._to.write(data)
            self._to.flush()

    def _ended_early(self) -> ToolFailedError:
        return ToolFailedError(f"the simulator ({self._name}) ended early: it was stopped, or the core's bus hung")

    def close(self) -> None:
        self._end()


def _end(process: subprocess.Popen[bytes]) -> None:
    with suppress(BrokenPipeError), process:
        process.kill()
