"""The software that a network is set beside, and what it does for an invalid outcome."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from hopsched.problems.kinds import Problem
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.schedule import Time
from hopsched.problems.setups.problem import Setups
from hopsched.solvers.baselines import dispatching, due_dates
from hopsched.solvers.baselines.cpsat import DEFAULT_SECONDS, cpsat, load_cpsat
from hopsched.solvers.baselines.heft import heft
from hopsched.solvers.baselines.local_search import local_search
from hopsched.solvers.baselines.lpt import lpt, place_remaining
from hopsched.solvers.baselines.multifit import multifit
from hopsched.solvers.baselines.sequencing import append_remaining, optimum, spt
from hopsched.studies.backends.prepared import SMALL

_RULES: dict[str, dict[str, Callable[[Any], list[int]]]] = {
    "makespan": {"lpt": lpt, "multifit": multifit},
    "setups": {"spt": spt, "exact": optimum},
    "taskgraph": {"heft": heft},
    "tardiness": {
        "edd": due_dates.edd,
        "spt": due_dates.spt,
        "mdd": due_dates.mdd,
        "atc": due_dates.atc,
        "wi": due_dates.wilkerson_irwin,
    },
    "jobshop": {rule: partial(dispatching.dispatch, rule=rule) for rule in dispatching.RULES},
}


def compile_baseline(name: str, kind: str) -> None:
    """So that its time is its own."""
    if name == "cpsat":
        load_cpsat()
    elif kind in SMALL:
        run_baseline(SMALL[kind], name, 0, None)


def run_baseline(problem: Problem, name: str, seed: int, time_limit: float | None) -> tuple[list[int], Time]:
    """Its solution, and any bound that it proves."""
    if isinstance(problem, Setups):
        if name == "local":
            return local_search(problem, seed), 0
    elif name == "cpsat":
        return cpsat(problem, time_limit or DEFAULT_SECONDS, seed)
    solution = _RULES[problem.kind][name](problem)
    return solution, problem.objective(solution) if name == "exact" else 0


def repaired(problem: Problem, solution: Sequence[int]) -> list[int]:
    """The unplaced jobs go where the problem's priority rule puts them."""
    if isinstance(problem, Makespan):
        return place_remaining(problem, list(solution))
    assert isinstance(problem, Setups), "every state of the other problems' networks is valid"
    return append_remaining(problem, solution)
