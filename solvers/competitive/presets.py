"""The competitive network's parameters for a problem: our own, and those of the paper."""

from functools import partial

import numpy as np

from hopsched.problems.errors import InputError
from hopsched.problems.jobshop.bounds import shop_bound
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.tardiness.bounds import tardiness_bound
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.solvers.competitive import matrix, sequence, shop_memory, shop_published
from hopsched.solvers.search import Search

_MAX_WORK = 2_000_000_000
_MAX_PAPER_WORK, _MAX_PAPER_STARTS = 6_000_000_000, 32
_MAX_MATRIX_JOBS, _MAX_REPEATED_JOBS = 1000, 150
_PATIENCE = 10  # tries for each ordered pair of rows


def tardiness(problem: Tardiness, tuning: sequence.Tuning | None = None) -> Search:
    jobs, size = problem.scaled.jobs, len(problem.durations)
    first, work = np.argsort(jobs.due, kind="stable"), 30 + 4 * size
    begin = partial(sequence.SequenceRun, jobs, tardiness_bound(jobs), first, tuning or sequence.Tuning())
    steps = max(min(150 * size**2, _MAX_WORK // work), 8 * size)
    return Search("competitive", "default", begin, steps, 2, work, open_ended=True, details={"initial_bias": "edd"})


def tardiness_paper(problem: Tardiness, with_matrix: bool = True) -> Search:
    """The activations lean towards SPT below a tardiness factor of 0.6, and towards EDD from there."""
    jobs, size = problem.scaled.jobs, len(problem.durations)
    if size > _MAX_MATRIX_JOBS:
        raise InputError(f"{problem.source}: the paper's matrix takes up to {_MAX_MATRIX_JOBS:,} jobs; use the default")
    tight = np.mean(np.array(problem.due, np.float64)) <= 0.4 * sum(problem.durations)
    bias = np.lexsort((jobs.durations, jobs.due) if tight else (jobs.due, jobs.durations))
    plan = matrix.Plan(bias, 2 * size * with_matrix, _PATIENCE * size**2)
    begin = partial(matrix.MatrixRun, jobs, tardiness_bound(jobs), plan)
    starts = 8 if size <= _MAX_REPEATED_JOBS else 1
    details = {"initial_bias": "edd" if tight else "spt"}
    return Search("competitive", "paper", begin, 1000 * size**2, starts, 50 + size**2 // 8, details=details)


def job_shop(problem: JobShop, tuning: shop_memory.Tuning | None = None) -> Search:
    size = len(problem.numbered)
    begin = partial(shop_memory.CriticalRun, problem.shop, shop_bound(problem.shop), tuning or shop_memory.Tuning())
    work = 300 + 5 * size
    steps = max(min(100 * size**2, _MAX_WORK // work), 10 * size)
    return Search("competitive", "default", begin, steps, 2, work, open_ended=True)


def job_shop_paper(problem: JobShop, first_fixed: int = 2) -> Search:
    """The plan's constants come from a search on generated problems."""
    size = len(problem.numbered)
    plan, work = shop_published.Plan(2 * size, 100, 20 * size, first_fixed), 50 + 3 * size
    begin = partial(shop_published.PublishedRun, problem.shop, shop_bound(problem.shop), plan)
    steps = shop_published.ITERATIONS * size
    starts = min(max(_MAX_PAPER_WORK // (steps * work), 1), _MAX_PAPER_STARTS)
    return Search("competitive", "paper", begin, steps, starts, work)
