"""Sabuncuoglu and Gurgun (1996): the competitive network for single-machine tardiness and for job shops."""

import os
import warnings
from collections.abc import Mapping, Sequence
from itertools import product
from pathlib import Path
from statistics import fmean

from hopsched.flows.result import uninterrupted
from hopsched.flows.solve import solve
from hopsched.problems.errors import HopschedWarning, InputError
from hopsched.problems.problem import Problem
from hopsched.problems.readers import read
from hopsched.problems.tardiness import generators
from hopsched.studies.reproduce.measures import best_objectives, percent_reduction, problem_seeds
from hopsched.studies.reproduce.table import OnProgress, Row, Table

# Table 1. By the generator's shape and the number of jobs: the mean tardiness of the Wilkerson-Irwin algorithm (WI),
# and of their network.
PUBLISHED_TARDINESS = {
    ("rectangular", 50): (235.86, 232.76),
    ("rectangular", 100): (913.26, 899.15),
    ("linear +", 50): (191.50, 191.43),
    ("linear +", 100): (742.56, 742.45),
    ("linear -", 50): (321.29, 306.96),
    ("V-shaped +", 50): (237.25, 236.51),
    ("V-shaped +", 100): (921.07, 917.80),
    ("V-shaped -", 50): (240.81, 232.48),
}

# Table 3. By benchmark: the optimal makespan, and their network's. They call the ft problems MT, and la23 LA29.
PUBLISHED_JOB_SHOPS = {
    "ft06": (55, 55),
    "la01": (666, 666),
    "la02": (655, 655),
    "la03": (597, 604),
    "la04": (590, 590),
    "la05": (593, 593),
    "la06": (926, 926),
    "la07": (890, 890),
    "la08": (863, 863),
    "la09": (951, 951),
    "la10": (958, 958),
    "la11": (1222, 1222),
    "la12": (1039, 1039),
    "la13": (1150, 1150),
    "la14": (1292, 1292),
    "la15": (1207, 1207),
    "ft20": (1165, 1165),
    "ft10": (930, 940),
    "abz5": (1234, 1239),
    "abz6": (943, 947),
    "la16": (945, 946),
    "la17": (784, 786),
    "la19": (842, 842),
    "la20": (902, 907),
    "la23": (1032, 1032),
}

_JOB_COUNTS = (50, 100)
_LEVELS = (0.1, 0.3, 0.5, 0.7, 0.9)  # values for the generator's tardiness factor, and for its range of due dates
_TARDINESS_HEADINGS = (
    "shape",
    "jobs",
    "published WI",
    "published gain",
    "our WI",
    "cut short",
    "paper preset gain",
    "default gain",
)


def table(problems_per_size: int, seed: int, on_progress: OnProgress) -> Table:
    """Compare both presets' gain over WI with the published gain. A size is a shape, a job count and two levels."""
    sizes = list(product(generators.SHAPES, _JOB_COUNTS))
    rows = []
    for shape, jobs in sizes:
        draws = product(_LEVELS, _LEVELS, problem_seeds(seed, problems_per_size))
        problems = [
            generators.sabuncuoglu(jobs, shape, tardiness_factor, due_date_range, problem_seed)
            for tardiness_factor, due_date_range, problem_seed in draws
        ]
        rows.append(_tardiness_row(shape, jobs, problems, seed))
        on_progress(1 / len(sizes))
    return Table(
        paper="sabuncuoglu",
        title="Sabuncuoglu and Gurgun (1996), competitive: WI's mean tardiness, and the gain over WI in percent",
        headings=_TARDINESS_HEADINGS,
        rows=rows,
        note=(
            f"Our figures are from {problems_per_size * len(_LEVELS) ** 2} problems per row. WI is the Wilkerson-Irwin "
            "algorithm, which is cut short on problems where it takes exponential time. For the table of job shops, "
            "add --shops FOLDER."
        ),
    )


def _tardiness_row(shape: str, jobs: int, problems: Sequence[Problem], seed: int) -> Row:
    # WI warns once for each problem on which it is cut short.
    with warnings.catch_warnings(record=True) as cut_short:
        warnings.simplefilter("always", HopschedWarning)
        wi = fmean(best_objectives(problems, seed, network="wi")) / jobs
    paper = fmean(best_objectives(problems, seed, preset="paper")) / jobs
    default = fmean(best_objectives(problems, seed, preset="default")) / jobs
    measured = (wi, str(len(cut_short)), percent_reduction(wi, paper), percent_reduction(wi, default))

    if (shape, jobs) not in PUBLISHED_TARDINESS:
        return (shape, str(jobs), None, None, *measured)
    published_wi, published_network = PUBLISHED_TARDINESS[shape, jobs]
    return (shape, str(jobs), published_wi, percent_reduction(published_wi, published_network), *measured)


def read_job_shops(folder: Path) -> dict[str, Problem]:
    """Read those of the paper's job shops that a folder has, in files named like `ft06` or `ft06.txt`."""
    files = {}
    for name, ending in product(PUBLISHED_JOB_SHOPS, (".txt", "")):
        file = folder / f"{name}{ending}"
        if os.path.isfile(file):  # noqa: PTH113 - `Path.is_file` raises on a name that is too long
            files[name] = file
    if not files:
        raise InputError(
            f"{folder}: none of the paper's job shops is there; give a folder with files like ft06 and la01"
        )
    return {name: read(file, format="jobshop") for name, file in files.items()}


def job_shop_table(problems: Mapping[str, Problem], seed: int, on_progress: OnProgress) -> Table:
    """Compare both presets' makespans with the published ones, on the problems from `read_job_shops`."""
    rows: list[Row] = []
    is_optimal = []
    for name, problem in problems.items():
        optimum, published = PUBLISHED_JOB_SHOPS[name]
        paper = uninterrupted(solve(problem, seed=seed, preset="paper"))
        default = uninterrupted(solve(problem, seed=seed, preset="default"))
        makespans = (published, paper.start_objectives[0], paper.objective, default.objective)
        rows.append((name, str(optimum), *map(str, makespans)))
        is_optimal.append([makespan == optimum for makespan in makespans])
        on_progress(1 / len(problems))

    by_published, by_first_start, by_paper, by_default = (sum(column) for column in zip(*is_optimal, strict=True))
    return Table(
        paper="sabuncuoglu-shops",
        title="Sabuncuoglu and Gurgun (1996), job shops: makespans",
        headings=("problem", "optimum", "published", "paper preset, first start", "paper preset", "default"),
        rows=rows,
        note=(
            f"Problems solved optimally, out of {len(rows)}: {by_published} as published, {by_first_start} by the "
            f"paper preset's first start, {by_paper} by the paper preset and {by_default} by the default."
        ),
    )
