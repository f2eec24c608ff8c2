"""Baselines for the total completion time with sequence-dependent setups.

Jobs are numbered from 1, and 0 stands for the beginning of a machine. A solution gives each job's predecessor.
"""

from hopsched.problems.setups.problem import Setups
from hopsched.solvers.baselines.baseline import Baseline, Solved, rule_baseline
from hopsched.solvers.baselines.setups import exact, local_search, spt
from hopsched.solvers.baselines.setups.spt import append_remaining as repair

__all__ = ["BASELINES", "repair"]

_WARM_UP_PROBLEM = Setups(durations=[1, 2], machines=1, setups=[[0, 1], [1, 0]])


def _run_local_search(problem: Setups, seed: int, _time_limit: float | None) -> Solved:
    return Solved(local_search.local_search(problem, seed))


def _load_local_search() -> None:
    local_search.local_search(_WARM_UP_PROBLEM, seed=0)


def _run_exact(problem: Setups, _seed: int, _time_limit: float | None) -> Solved:
    solution = exact.optimum(problem)
    return Solved(solution, proven_bound=problem.objective(solution))


def _load_exact() -> None:
    exact.optimum(_WARM_UP_PROBLEM)


BASELINES: dict[str, Baseline[Setups]] = {
    "spt": rule_baseline("SPT", spt.spt, _WARM_UP_PROBLEM),
    "local": Baseline(label="local search", run=_run_local_search, load=_load_local_search),
    "exact": Baseline(label="exact method", run=_run_exact, load=_load_exact, suits_studies=exact.is_small_enough),
}
