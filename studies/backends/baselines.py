"""The software that a network is set beside, and what it does for an invalid outcome."""

from collections.abc import Sequence
from typing import Any

from hopsched.problems.kinds import Problem
from hopsched.problems.schedule import Time
from hopsched.solvers.baselines import jobshop, makespan, setups, tardiness, taskgraph

_KINDS: dict[str, Any] = {
    "makespan": makespan,
    "setups": setups,
    "taskgraph": taskgraph,
    "tardiness": tardiness,
    "jobshop": jobshop,
}


def compile_baseline(name: str, kind: str) -> None:
    """So that its time is its own."""
    _KINDS[kind].BASELINES[name].load()


def run_baseline(problem: Problem, name: str, seed: int, time_limit: float | None) -> tuple[list[int], Time]:
    """Its solution, and any bound that it proves."""
    return _KINDS[problem.kind].BASELINES[name].run(problem, seed, time_limit)


def repaired(problem: Problem, solution: Sequence[int]) -> list[int]:
    """The unplaced jobs go where the problem's priority rule puts them."""
    return _KINDS[problem.kind].repair(problem, solution)
