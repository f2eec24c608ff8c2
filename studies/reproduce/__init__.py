"""`hopsched reproduce`: the papers' published tables beside our own measurements.

There is a module for each paper. The papers' problems are not published, so ours are drawn from the same generators.
"""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.studies.reproduce import agarwal, akyol, sabuncuoglu, yu_gu, yu_gu_setups
from hopsched.studies.reproduce.table import OnProgress, Table

FORMAT_VERSION = 1


class Paper(NamedTuple):
    """A paper whose table can be reproduced.

    Attributes
    ----------
    alias
        Another name for the paper: its network, or its kind of problem.
    table
        Measures the table, given the number of problems per size, the seed and a progress callback.
    default_problems
        The default number of problems per size.
    """

    alias: str
    table: Callable[[int, int, OnProgress], Table]
    default_problems: int


PAPERS = {
    "akyol": Paper("hopfield", akyol.table, default_problems=5),
    "yu-gu": Paper("chaotic", yu_gu.table, default_problems=5),
    "yu-gu-setups": Paper("setups", yu_gu_setups.table, default_problems=5),
    "agarwal": Paper("augnn", agarwal.table, default_problems=4),
    "sabuncuoglu": Paper("competitive", sabuncuoglu.table, default_problems=1),
}


def reproduce(
    paper: str | None = None,
    problems: int | None = None,
    seed: int = 0,
    progress: Progress = SILENT,
    shops: Path | None = None,
) -> list[Table]:
    """Measure the table of one paper, or by default of all of them.

    Parameters
    ----------
    paper
        A key of `PAPERS`, or a paper's alias.
    problems
        The number of problems to draw per size.
    shops
        A folder with the public job-shop benchmarks. With it, Sabuncuoglu and Gurgun's second table is added.
    """
    names = list(PAPERS) if paper is None else [_paper_name(paper)]
    if shops and "sabuncuoglu" not in names:
        raise InputError("only sabuncuoglu has a table of job shops; leave out --shops")
    if problems is not None:
        problems = checked_int("--problems", problems, 1)
    seed = checked_int("--seed", seed, 0)
    job_shops = sabuncuoglu.read_job_shops(shops) if shops else None  # first, so that a bad folder fails at once

    tables = []
    for name in names:
        with progress.task(f"reproducing {name}", total=1) as on_progress:
            tables.append(PAPERS[name].table(problems or PAPERS[name].default_problems, seed, on_progress))
    if job_shops:
        with progress.task("reproducing sabuncuoglu's job shops", total=1) as on_progress:
            tables.append(sabuncuoglu.job_shop_table(job_shops, seed, on_progress))
    return tables


def _paper_name(name_or_alias: str) -> str:
    for name, paper in PAPERS.items():
        if name_or_alias in (name, paper.alias):
            return name
    aliases = [paper.alias for paper in PAPERS.values()]
    raise InputError(f"unknown paper {quoted(name_or_alias)}; choose from {', '.join([*PAPERS, *aliases])}")
