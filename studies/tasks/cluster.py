"""Workers on a Dask cluster."""

import logging
import time
from asyncio import CancelledError as Dropped
from concurrent.futures import CancelledError, Future
from typing import Any

from hopsched.problems.errors import HopschedError, MissingToolError, quoted
from hopsched.studies.tasks.task import Task, edition, perform
from hopsched.studies.tasks.workers import WorkerLost

CONNECT_SECONDS = 10


class Cluster:
    """Arguments and results travel through the scheduler, so no file system is shared."""

    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
            from distributed.comm import get_address_host_port
        except ImportError:
            raise MissingToolError("--scheduler needs Dask; install it with: pip install distributed") from None
        self._where = f"the scheduler at {quoted(address)}"
        try:
            get_address_host_port(address)  # a client that fails on this cannot be closed
            self._client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            reason = "no answer" if isinstance(error, OSError) else "that is no address"
            raise HopschedError(
                f"cannot reach {self._where} ({reason}); give the one that `dask scheduler` prints"
            ) from None
        try:
            self._client.wait_for_workers(1, timeout=CONNECT_SECONDS)
        except TimeoutError:
            self.close()
            raise HopschedError(f"{self._where} has no workers; start some with `dask worker ADDRESS`") from None
        self._executor, self._room, self._counted = self._client.get_executor(pure=False), 0, 0.0

    @property
    def room(self) -> int:
        """Workers may come and go."""
        if not self._room or time.monotonic() > self._counted + CONNECT_SECONDS:
            self._room, self._counted = 4 * max(len(self._asked(self._client.nthreads)), 1), time.monotonic()
        return self._room

    def submit(self, task: Task) -> "Future[str]":
        return self._asked(self._executor.submit, perform, task, edition())

    def result(self, future: "Future[str]") -> str:
        """Dask itself runs a lost worker's tasks again."""
        from distributed import KilledWorker

        try:
            return self._asked(future.result)
        except KilledWorker:
            raise WorkerLost from None

    def _asked(self, question: Any, *arguments: Any) -> Any:
        try:
            return question(*arguments)
        except (Exception, Dropped) as error:
            if isinstance(error, CancelledError | Dropped | OSError) or self._client.status != "running":
                raise HopschedError(f"lost {self._where}; start it again, and the same command goes on") from None
            raise

    def close(self) -> None:
        logger = logging.getLogger("distributed")
        level = logger.level
        logger.setLevel(logging.CRITICAL)  # it reports every task that is dropped
        try:
            self._client.close(timeout=2)
        except (OSError, TimeoutError):
            pass  # the scheduler is gone already
        finally:
            logger.setLevel(level)
