"""Workers in processes on this machine."""

import os
import signal
import threading
import time
from concurrent.futures import Future
from typing import Any

from hopsched.studies.tasks.task import Task, edition, perform
from hopsched.studies.tasks.workers import WorkerLost

_ONE_THREAD = dict.fromkeys(("NUMBA_NUM_THREADS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


class Cores:
    """Processes begin with the first task. Unlike multiprocessing, loky does not run the user's script in them."""

    def __init__(self, count: int) -> None:
        self._count, self.room = count, 2 * count
        self._pool: Any = None

    def submit(self, task: Task) -> "Future[str]":
        import loky

        if self._pool:
            try:
                return self._pool.submit(perform, task, edition())
            except loky.BrokenProcessPool:
                self.close()
        self._pool = loky.ProcessPoolExecutor(self._count, initializer=_serve, initargs=[os.getpid()], env=_ONE_THREAD)
        return self._pool.submit(perform, task, edition())

    def result(self, future: "Future[str]") -> str:
        from loky import BrokenProcessPool

        try:
            return future.result()
        except BrokenProcessPool:
            raise WorkerLost from None

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(kill_workers=True)
            self._pool = None


def _serve(study: int) -> None:
    """Ctrl-C is the study's to handle. A worker ends when the study does, even if that was killed."""

    def watch() -> None:
        while os.getppid() == study:
            time.sleep(0.2)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
