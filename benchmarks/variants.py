"""Variants of a search on the same problems and seeds."""

from collections.abc import Callable, Mapping, Sequence
from statistics import fmean
from time import perf_counter
from typing import Any

import numpy as np

from hopsched.networks.search import race_plan
from hopsched.solvers.multistart import Budget, run_starts
from hopsched.solvers.search import Search
from hopsched.solvers.starts import default_threads, start_seeds


def compare(problems: Sequence[Any], variants: Mapping[str, Callable[[Any], Search]]) -> None:
    """Print each one's mean distance above the best that any found, with its standard error, and its mean time."""
    found, seconds = [], []
    for build in variants.values():
        build(problems[0]).begin(1).advance(1)
        runs = [_best(problem, build(problem)) for problem in problems]
        found.append([objective for objective, _ in runs])
        seconds.append(fmean(time for _, time in runs))
    best = np.min(found, axis=0)
    for label, gaps, time in zip(variants, 100 * (found - best) / best.clip(1), seconds, strict=True):
        print(
            f"{label:40} {gaps.mean():.3f} +- {gaps.std(ddof=1) / len(gaps) ** 0.5:.3f}% over the best, in {time:.2g} s"
        )


def _best(problem: Any, search: Search) -> tuple[float, float]:
    began = perf_counter()
    outcomes = run_starts(race_plan(search, search.starts), Budget(start_seeds(0, search.starts), default_threads()))
    return min(problem.objective(outcome.assignment) for outcome in outcomes), perf_counter() - began
