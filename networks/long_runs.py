"""Warnings that tell the user early that a run will take long."""

import warnings
from collections.abc import Callable
from threading import Lock
from time import perf_counter

from hopsched.problems.errors import HopschedWarning

_SAMPLED_SECONDS = 2  # the pace is judged after this long
_LONG_SECONDS = 600
_FASTER_BACKEND = {
    "analog": "--backend float runs the same network with ideal parts",
    "myhdl": "--backend verilator gives the same bits",
    "icarus": "--backend verilator gives the same bits",
    "verilator": "--backend fixed gives the same bits",
}


def warn_of_long_run(seconds: float, what: str, backend: str) -> None:
    """Warn that `what` takes about `seconds` on a back end, and say how to make it quicker."""
    minutes = seconds / 60
    duration = f"{minutes:,.0f} min" if minutes < 120 else f"{minutes / 60:,.0f} h"
    cure = _FASTER_BACKEND.get(backend, "give --time-limit, or fewer --starts or --steps")
    warnings.warn(f"{what} takes about {duration} in {backend}; {cure}", HopschedWarning, stacklevel=3)


class PaceWatcher:
    """A progress callback that passes progress on, and warns once if the first seconds predict a long run."""

    def __init__(self, on_progress: Callable[[float], None], *, starts: int, network: str, backend: str) -> None:
        self._on_progress = on_progress
        self._starts = starts
        self._network = network
        self._backend = backend
        self._began = perf_counter()
        self._starts_done = 0.0
        self._judged = False
        self._lock = Lock()

    def __call__(self, starts_done: float) -> None:
        self._on_progress(starts_done)
        with self._lock:
            self._starts_done += starts_done
            elapsed = perf_counter() - self._began
            if self._judged or not self._starts_done or elapsed < _SAMPLED_SECONDS:
                return
            self._judged = True
        predicted = elapsed * self._starts / self._starts_done
        if predicted > _LONG_SECONDS:
            warn_of_long_run(predicted, f"at this pace, the whole run of {self._network}", self._backend)
