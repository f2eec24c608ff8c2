"""The competitive network's presets: the default and the paper's, for tardiness and for job shops.

Work is an estimate of time in nanoseconds, as in `Search.step_work`.

The paper is Sabuncuoglu and Gurgun (1996).
"""

from functools import partial

import numpy as np

from hopsched.problems.errors import InputError
from hopsched.problems.jobshop.bounds import shop_bound
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.tardiness.bounds import tardiness_bound
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.solvers.competitive import matrix, sequence, shop_memory, shop_published
from hopsched.solvers.search import Search

_NAME = "competitive"
_MAX_WORK = 2_000_000_000  # per start of a default preset

# The paper's preset for tardiness.
_MAX_MATRIX_JOBS = 1000
_MATRIX_STARTS = 8
_MAX_MULTI_START_JOBS = 150  # a larger problem gets one start
_TRIES_PER_PAIR = 10  # the run ends after this many fruitless steps per ordered pair of rows
_TIGHT_DUE_DATES = 0.4  # mean due date over total duration, which is 1 - the tardiness factor

# The paper's preset for job shops.
_MAX_PAPER_WORK = 6_000_000_000  # estimated nanoseconds for all the starts together
_MAX_PAPER_STARTS = 32


def tardiness(problem: Tardiness, tuning: sequence.Tuning | None = None) -> Search:
    """Set up the default network for tardiness, which starts from the earliest due date (EDD) sequence."""
    jobs = problem.scaled.jobs
    size = len(problem.durations)
    by_due_date = np.argsort(jobs.due, kind="stable")
    step_work = 30 + 4 * size
    steps = min(150 * size**2, _MAX_WORK // step_work)
    return Search(
        name=_NAME,
        preset="default",
        begin=partial(sequence.SequenceRun, jobs, tardiness_bound(jobs), by_due_date, tuning or sequence.Tuning()),
        steps=max(steps, 8 * size),
        starts=2,
        step_work=step_work,
        open_ended=True,
        details={"initial_bias": "edd"},
    )


def tardiness_paper(problem: Tardiness, with_matrix: bool = True) -> Search:
    """Set up the published network for tardiness.

    The first activations are biased towards the shortest processing time (SPT) sequence below a tardiness factor of
    0.6, and towards the earliest due date (EDD) sequence from there. Without the matrix, the run starts from that
    sequence and only tries interchanges.
    """
    jobs = problem.scaled.jobs
    size = len(problem.durations)
    if size > _MAX_MATRIX_JOBS:
        raise InputError(f"{problem.source}: the paper's matrix takes up to {_MAX_MATRIX_JOBS:,} jobs; use the default")
    mean_due_date = np.mean(np.array(problem.due, np.float64))
    if mean_due_date <= _TIGHT_DUE_DATES * sum(problem.durations):
        bias_rule = "edd"
        bias = np.lexsort((jobs.durations, jobs.due))
    else:
        bias_rule = "spt"
        bias = np.lexsort((jobs.due, jobs.durations))
    plan = matrix.Plan(bias=bias, period=2 * size if with_matrix else 0, patience=_TRIES_PER_PAIR * size**2)
    return Search(
        name=_NAME,
        preset="paper",
        begin=partial(matrix.MatrixRun, jobs, tardiness_bound(jobs), plan),
        steps=1000 * size**2,
        starts=_MATRIX_STARTS if size <= _MAX_MULTI_START_JOBS else 1,
        step_work=50 + size**2 // 8,
        details={"initial_bias": bias_rule},
    )


def job_shop(problem: JobShop, tuning: shop_memory.Tuning | None = None) -> Search:
    """Set up the default network for a job shop, the tabu search."""
    operations = len(problem.numbered)
    step_work = 300 + 5 * operations
    steps = min(100 * operations**2, _MAX_WORK // step_work)
    return Search(
        name=_NAME,
        preset="default",
        begin=partial(shop_memory.TabuRun, problem.shop, shop_bound(problem.shop), tuning or shop_memory.Tuning()),
        steps=max(steps, 10 * operations),
        starts=2,
        step_work=step_work,
        open_ended=True,
    )


def job_shop_paper(problem: JobShop, first_fixed: int = 2) -> Search:
    """Set up the published network for a job shop, with `first_fixed` positions per machine fixed from the start.

    The paper leaves the plan's constants open. These were tuned on generated problems.
    """
    operations = len(problem.numbered)
    plan = shop_published.Plan(patience=2 * operations, max_rises=100, period=20 * operations, first_fixed=first_fixed)
    step_work = 50 + 3 * operations
    steps = shop_published.STEPS_PER_OPERATION * operations
    affordable_starts = _MAX_PAPER_WORK // (steps * step_work)
    return Search(
        name=_NAME,
        preset="paper",
        begin=partial(shop_published.PublishedRun, problem.shop, shop_bound(problem.shop), plan),
        steps=steps,
        starts=min(max(affordable_starts, 1), _MAX_PAPER_STARTS),
        step_work=step_work,
    )
