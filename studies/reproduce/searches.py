"""The tables of the papers on task graphs, tardiness and job shops."""

import os
import warnings
from collections.abc import Callable, Iterable
from itertools import product
from pathlib import Path
from statistics import fmean

from hopsched.flows.result import uninterrupted
from hopsched.flows.solve import solve
from hopsched.problems.errors import HopschedWarning, InputError
from hopsched.problems.problem import Problem
from hopsched.problems.readers import read
from hopsched.problems.tardiness import generators as tardiness_generators
from hopsched.problems.taskgraph import generators as taskgraph_generators
from hopsched.problems.taskgraph.bounds import published_bound
from hopsched.solvers.augnn.presets import RULE_PAIRS
from hopsched.studies.reproduce.table import Cell, Table

# Agarwal et al. (2006), Table 1: the sum of 100 makespans after the single pass and after learning.
AGARWAL_BOUND = 21491
AGARWAL = {
    "hlf": ((29168, 25518), (25424, 24035), (25483, 23989)),
    "htrptf": ((29409, 25443), (25574, 23974), (25471, 23989)),
    "slftf": ((28734, 26285), (25039, 24126), (24963, 24030)),
    "msf": ((30165, 26867), (26537, 24814), (26491, 24744)),
}
GRAPH_SIZES = [(machines, tasks) for tasks in (20, 25, 30, 40, 50, 60, 70) for machines in range(2, 5 + (tasks > 30))]

# Sabuncuoglu and Gurgun (1996), Table 1: the mean tardiness of Wilkerson-Irwin and of their network.
SABUNCUOGLU = {
    ("rectangular", 50): (235.86, 232.76),
    ("rectangular", 100): (913.26, 899.15),
    ("linear +", 50): (191.50, 191.43),
    ("linear +", 100): (742.56, 742.45),
    ("linear -", 50): (321.29, 306.96),
    ("V-shaped +", 50): (237.25, 236.51),
    ("V-shaped +", 100): (921.07, 917.80),
    ("V-shaped -", 50): (240.81, 232.48),
}
_LEVELS = (0.1, 0.3, 0.5, 0.7, 0.9)

# Their Table 3: the optimum and their result. They call the ft problems MT, and la23 LA29.
SHOPS = {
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


def _objectives(
    problems: Iterable[Problem],
    seed: int,
    network: str | None = None,
    preset: str | None = None,
    steps: int | None = None,
) -> list[float]:
    return [uninterrupted(solve(one, network, seed=seed, steps=steps, preset=preset)).objective for one in problems]


def _cut(before: float, after: float) -> float:
    return 100 * (1 - after / before) if before else 0.0


def agarwal(count: int, seed: int, advanced: Callable[[float], None]) -> Table:
    problems = [
        taskgraph_generators.agarwal(*size, seed * count + number) for size in GRAPH_SIZES for number in range(count)
    ]
    bound = sum(published_bound(problem) * problem.ticks.unit for problem in problems)
    rows: list[tuple[Cell, ...]] = []

    def figures(single: float, learnt: float, base: float) -> tuple[float, ...]:
        return 100 * (single / base - 1), 100 * (learnt / base - 1), _cut(single, learnt)

    for preset, published in zip(RULE_PAIRS, (pair for pairs in AGARWAL.values() for pair in pairs), strict=True):
        single, learnt = (sum(_objectives(problems, seed, preset=preset, steps=steps)) for steps in (1, None))
        rows.append((preset, *figures(*published, AGARWAL_BOUND), *figures(single, learnt, float(bound))))
        advanced(0.2 / len(RULE_PAIRS))
    heft, single, learnt = (sum(_objectives(problems, seed, *how)) for how in (("heft",), (None, None, 1), ()))
    rows.append(("HEFT", None, None, None, 100 * (heft / float(bound) - 1), None, None))
    rows.append(("default", None, None, None, *figures(single, learnt, float(bound))))
    advanced(0.8)
    headings = (
        "rules",
        *(f"{who} {what}" for who in ("published", "our") for what in ("single pass", "learning", "cut")),
    )
    note = (
        f"Ours are measured on {len(problems)} problems; the paper's own are not published. The default's mean "
        f"makespan is {_cut(heft, learnt):.2f}% under HEFT's."
    )
    title = "Agarwal et al. (2006), augnn: gaps to its lower bound, and the cut in makespan by learning, in percent"
    return Table("agarwal", title, headings, rows, note)


def sabuncuoglu(count: int, seed: int, advanced: Callable[[float], None]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for shape, jobs in product(tardiness_generators.SHAPES, (50, 100)):
        draws = product(_LEVELS, _LEVELS, range(seed * count, (seed + 1) * count))
        problems = [tardiness_generators.sabuncuoglu(jobs, shape, *draw) for draw in draws]
        with warnings.catch_warnings(record=True) as cut_short:
            warnings.simplefilter("always", HopschedWarning)
            rule = fmean(_objectives(problems, seed, "wi")) / jobs
        paper, default = (fmean(_objectives(problems, seed, preset=name)) / jobs for name in ("paper", "default"))
        published = SABUNCUOGLU.get((shape, jobs))
        theirs = (published[0], _cut(*published)) if published else (None, None)
        rows.append((shape, str(jobs), *theirs, rule, str(len(cut_short)), _cut(rule, paper), _cut(rule, default)))
        advanced(0.5 / len(tardiness_generators.SHAPES))
    headings = (
        "shape",
        "jobs",
        "published WI",
        "published gain",
        "our WI",
        "cut short",
        "paper preset gain",
        "default gain",
    )
    title = "Sabuncuoglu and Gurgun (1996), competitive: WI's mean tardiness, and the gain on it in percent"
    note = (
        f"Ours are measured on {count * len(_LEVELS) ** 2} problems a row. WI is Wilkerson-Irwin. "
        "It is cut short where it takes exponential time. The table of job shops needs --shops FOLDER."
    )
    return Table("sabuncuoglu", title, headings, rows, note)


def read_shops(folder: Path) -> dict[str, Problem]:
    possible = ((name, folder / f"{name}{ending}") for name in SHOPS for ending in (".txt", ""))
    files = {name: file for name, file in possible if os.path.isfile(file)}  # noqa: PTH113 - pathlib's may raise
    if not files:
        raise InputError(
            f"{folder}: none of the paper's job shops is there; give a folder with files like ft06 and la01"
        )
    return {name: read(file, format="jobshop") for name, file in files.items()}


def job_shops(problems: dict[str, Problem], seed: int, advanced: Callable[[float], None]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for name, problem in problems.items():
        paper, default = (uninterrupted(solve(problem, seed=seed, preset=preset)) for preset in ("paper", "default"))
        rows.append((name, *map(str, (*SHOPS[name], paper.start_objectives[0], paper.objective, default.objective))))
        advanced(1 / len(problems))
    optima = [sum(row[at] == row[1] for row in rows) for at in range(2, 6)]
    headings = ("problem", "optimum", "published", "paper preset, first start", "paper preset", "default")
    note = "Optima of {}: published {}; measured {}, {} and {}.".format(len(rows), *optima)
    return Table("sabuncuoglu-shops", "Sabuncuoglu and Gurgun (1996), job shops: makespans", headings, rows, note)
