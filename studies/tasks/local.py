"""A pool of worker processes on this machine's CPU cores."""

import os
import signal
import threading
import time
from concurrent.futures import Future
from typing import TYPE_CHECKING

from hopsched.studies.tasks.task import Submission, perform
from hopsched.studies.tasks.workers import WorkerLost

if TYPE_CHECKING:
    from loky import ProcessPoolExecutor

# The workers already fill the cores, so no library in them may start threads of its own.
_ONE_THREAD = dict.fromkeys(("NUMBA_NUM_THREADS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_PENDING_PER_WORKER = 2
_WATCH_SECONDS = 0.2  # between a worker's checks that the study still runs


class LocalWorkers:
    """A pool of `count` local processes that implements `Workers`. They are started by the first task.

    The pool is loky's, because multiprocessing would run the user's script again in every process.
    """

    def __init__(self, count: int) -> None:
        self._count = count
        self._pool: ProcessPoolExecutor | None = None
        self.max_pending = _PENDING_PER_WORKER * count

    def submit(self, submission: Submission) -> Future[str]:
        import loky

        if self._pool:
            try:
                return self._pool.submit(perform, submission)
            except loky.BrokenProcessPool:  # a worker has died, so the pool is replaced
                self.close()
        self._pool = loky.ProcessPoolExecutor(
            self._count, initializer=_initialise_worker, initargs=[os.getpid()], env=_ONE_THREAD
        )
        return self._pool.submit(perform, submission)

    def result(self, future: Future[str]) -> str:
        from loky import BrokenProcessPool

        try:
            return future.result()
        except BrokenProcessPool:
            raise WorkerLost from None

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(kill_workers=True)
            self._pool = None


def _initialise_worker(study_pid: int) -> None:
    """Leave Ctrl-C to the study's process, and end this worker when that process ends, even if it is killed."""

    def exit_with_study() -> None:
        while os.getppid() == study_pid:
            time.sleep(_WATCH_SECONDS)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=exit_with_study, daemon=True).start()
