"""What several test files need."""

import os
from importlib.util import find_spec
from itertools import product
from pathlib import Path

import pytest

from hopsched import Makespan, MissingToolError
from hopsched.digital.simulators import SIMULATORS

ROOT = Path(__file__).parents[1]
SMALL = Makespan([7, 3, 5, 8, 2, 4, 6], machines=3)
PRESETS = list(product(("hopfield", "chaotic"), ("default", "paper")))


def _missing(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def need_simulator(name):
    try:
        SIMULATORS[name].require()
    except MissingToolError as missing:
        _missing(str(missing))


def need_ortools():
    if find_spec("ortools") is None:
        _missing("OR-Tools is not installed; install it with: pip install ortools")


def optimum(durations, machines):
    """By enumeration."""
    return min(
        max(sum(duration for duration, on in zip(durations, choice, strict=True) if on == m) for m in range(machines))
        for choice in product(range(machines), repeat=len(durations))
    )
