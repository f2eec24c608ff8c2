"""The interface between a runner and a pool of workers."""

from concurrent.futures import Future
from typing import Protocol

from hopsched.studies.tasks.task import Submission


class WorkerLost(Exception):
    """A worker died before it finished a task, which may be submitted again."""


class Workers(Protocol):
    """A pool of workers that call `task.perform`."""

    @property
    def max_pending(self) -> int:
        """How many tasks to have running or waiting for a worker at one time."""

    def submit(self, submission: Submission) -> Future[str]:
        """Hand a task to the pool."""

    def result(self, future: Future[str]) -> str:
        """Return what `perform` returned for a finished task, or raise `WorkerLost`."""

    def close(self) -> None:
        """Release the pool, and drop any unfinished tasks."""
