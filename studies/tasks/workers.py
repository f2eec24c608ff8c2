"""What a runner needs of the place where tasks run."""

from concurrent.futures import Future
from typing import Protocol

from hopsched.studies.tasks.task import Task


class WorkerLost(Exception):
    """The task may be tried again."""


class Workers(Protocol):
    @property
    def room(self) -> int:
        """How many tasks to have under way, or waiting for a worker."""

    def submit(self, task: Task) -> "Future[str]": ...

    def result(self, future: "Future[str]") -> str: ...

    def close(self) -> None: ...
