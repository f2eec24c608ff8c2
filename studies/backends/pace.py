"""Telling the user early that a run will be long."""

import warnings
from collections.abc import Callable
from threading import Lock
from time import perf_counter

from hopsched.problems.errors import HopschedWarning

_WATCHED_SECONDS, _LONG_SECONDS = 2, 600
_FASTER = {
    "analog": "--backend float runs the same network with ideal parts",
    "myhdl": "--backend verilator gives the same bits",
    "icarus": "--backend verilator gives the same bits",
    "verilator": "--backend fixed gives the same bits",
}


def warn_of_long_run(seconds: float, what: str, backend: str) -> None:
    minutes = seconds / 60
    time = f"{minutes:,.0f} min" if minutes < 120 else f"{minutes / 60:,.0f} h"
    cure = _FASTER.get(backend, "give --time-limit, or fewer --starts or --steps")
    warnings.warn(f"{what} takes about {time} in {backend}; {cure}", HopschedWarning, stacklevel=3)


def telling_if_long(advanced: Callable[[float], None], starts: int, name: str, backend: str) -> Callable[[float], None]:
    """`advanced`, which also warns once if the pace of the first seconds makes the whole run long."""
    began, lock, done, judged = perf_counter(), Lock(), 0.0, False

    def watching(amount: float) -> None:
        nonlocal done, judged
        advanced(amount)
        with lock:
            done += amount
            if judged or not done or (elapsed := perf_counter() - began) < _WATCHED_SECONDS:
                return
            judged = True
        if (whole := elapsed * starts / done) > _LONG_SECONDS:
            warn_of_long_run(whole, f"at this pace, the whole run of {name}", backend)

    return watching
