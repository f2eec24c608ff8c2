"""A pool of workers on a Dask cluster."""

import asyncio
import logging
import time
from collections.abc import Iterator
from concurrent.futures import CancelledError, Future
from contextlib import contextmanager

from hopsched.problems.errors import HopschedError, MissingToolError, quoted
from hopsched.studies.tasks.task import Submission, perform
from hopsched.studies.tasks.workers import WorkerLost

CONNECT_SECONDS = 10
_RECOUNT_SECONDS = 10  # between counts of the workers, which may join and leave
_CLOSE_SECONDS = 2
_PENDING_PER_WORKER = 4


class Cluster:
    """The `Workers` of the Dask scheduler at `address`.

    Arguments and results travel through the scheduler, so the machines need not share a file system.
    """

    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
            from distributed.comm import get_address_host_port
        except ImportError:
            raise MissingToolError("--scheduler needs Dask; install it with: pip install distributed") from None
        self._description = f"the scheduler at {quoted(address)}"
        try:
            get_address_host_port(address)  # checked first, because a client with a malformed one cannot be closed
            self._client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            reason = "no answer" if isinstance(error, OSError) else "that is not an address"
            raise HopschedError(
                f"cannot reach {self._description} ({reason}); give the address that `dask scheduler` prints"
            ) from None
        try:
            self._client.wait_for_workers(1, timeout=CONNECT_SECONDS)
        except TimeoutError:
            self.close()
            raise HopschedError(f"{self._description} has no workers; start some with `dask worker ADDRESS`") from None
        self._executor = self._client.get_executor(pure=False)
        self._worker_count = 0
        self._counted_at = 0.0

    @property
    def max_pending(self) -> int:
        if not self._worker_count or time.monotonic() > self._counted_at + _RECOUNT_SECONDS:
            with self._reporting_lost_scheduler():
                self._worker_count = max(len(self._client.nthreads()), 1)
            self._counted_at = time.monotonic()
        return _PENDING_PER_WORKER * self._worker_count

    def submit(self, submission: Submission) -> Future[str]:
        with self._reporting_lost_scheduler():
            return self._executor.submit(perform, submission)

    def result(self, future: Future[str]) -> str:
        from distributed import KilledWorker

        try:
            with self._reporting_lost_scheduler():
                return future.result()
        except KilledWorker:  # Dask has already tried the task on several workers
            raise WorkerLost from None

    def close(self) -> None:
        logger = logging.getLogger("distributed")
        level = logger.level
        logger.setLevel(logging.CRITICAL)  # it would report every task that is dropped
        try:
            self._client.close(timeout=_CLOSE_SECONDS)
        except (OSError, TimeoutError):
            pass  # the scheduler is gone already
        finally:
            logger.setLevel(level)

    @contextmanager
    def _reporting_lost_scheduler(self) -> Iterator[None]:
        """Turn the many ways in which Dask reports a lost connection into one message."""
        try:
            yield
        except (Exception, asyncio.CancelledError) as error:
            is_connection_error = isinstance(error, CancelledError | asyncio.CancelledError | OSError)
            if is_connection_error or self._client.status != "running":
                raise HopschedError(
                    f"lost {self._description}; start it again, and run the same command to resume"
                ) from None
            raise
