"""Compares variants of a search network on the same problems and seeds, to show what each of its parts contributes."""

from collections.abc import Callable, Mapping, Sequence
from statistics import fmean
from time import perf_counter
from typing import NamedTuple, TypeVar

import numpy as np

from hopsched.networks.search import race_plan
from hopsched.problems.problem import Problem
from hopsched.solvers.multistart import Budget, run_starts
from hopsched.solvers.search import Search
from hopsched.solvers.starts import default_threads, start_seeds

ProblemT = TypeVar("ProblemT", bound=Problem)


class _Run(NamedTuple):
    objective: float
    seconds: float


def compare_variants(problems: Sequence[ProblemT], variants: Mapping[str, Callable[[ProblemT], Search]]) -> None:
    """Print each variant's mean gap to the best result of any variant, with its standard error, and its mean time.

    `variants` maps a label to the function that sets the search up for a problem.
    """
    objectives = []
    mean_seconds = []
    for set_up in variants.values():
        set_up(problems[0]).begin(1).advance(1)  # compiles the kernel outside the timing
        runs = [_run(problem, set_up(problem)) for problem in problems]
        objectives.append([run.objective for run in runs])
        mean_seconds.append(fmean(run.seconds for run in runs))

    best = np.min(objectives, axis=0)
    percent_gaps = 100 * (objectives - best) / best.clip(min=1)  # a total tardiness can be 0
    for label, gaps, seconds in zip(variants, percent_gaps, mean_seconds, strict=True):
        standard_error = gaps.std(ddof=1) / len(gaps) ** 0.5
        print(f"{label:40} {gaps.mean():.3f} +- {standard_error:.3f}% over the best, in {seconds:.2g} s")


def _run(problem: Problem, search: Search) -> _Run:
    """Run a search with its default budget."""
    began = perf_counter()
    budget = Budget(seeds=start_seeds(0, search.starts), threads=default_threads())
    outcomes = run_starts(race_plan(search, batch=search.starts), budget)
    objective = min(problem.objective(outcome.assignment) for outcome in outcomes)
    return _Run(objective, perf_counter() - began)
