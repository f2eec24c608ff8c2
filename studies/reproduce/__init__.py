"""The papers' tables beside ours, on fresh problems from the papers' generators."""

from collections.abc import Callable
from pathlib import Path

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.studies.reproduce import penalty_networks, searches
from hopsched.studies.reproduce.table import Table

FORMAT_VERSION = 1

# Each paper's table, and its default number of problems a size.
PAPERS: dict[str, tuple[Callable[[int, int, Callable[[float], None]], Table], int]] = {
    "akyol": (penalty_networks.akyol, 5),
    "yu-gu": (penalty_networks.yu_gu, 5),
    "yu-gu-setups": (penalty_networks.yu_gu_setups, 5),
    "agarwal": (searches.agarwal, 4),
    "sabuncuoglu": (searches.sabuncuoglu, 1),
}
_OTHER_NAMES = {
    "hopfield": "akyol",
    "chaotic": "yu-gu",
    "setups": "yu-gu-setups",
    "augnn": "agarwal",
    "competitive": "sabuncuoglu",
}


def reproduce(
    paper: str | None = None,
    problems: int | None = None,
    seed: int = 0,
    progress: Progress = SILENT,
    shops: Path | None = None,
) -> list[Table]:
    """One paper, by its name or its network's, or all of them. The table of job shops needs their folder, `shops`."""
    names = list(PAPERS) if paper is None else [_OTHER_NAMES.get(paper, paper)]
    if names[0] not in PAPERS:
        raise InputError(f"unknown paper {quoted(paper)}; choose from {', '.join([*PAPERS, *_OTHER_NAMES])}")
    if shops and "sabuncuoglu" not in names:
        raise InputError("only sabuncuoglu has a table of job shops; leave out --shops")
    count = None if problems is None else checked_int("--problems", problems, 1)
    seed = checked_int("--seed", seed, 0)
    read, tables = searches.read_shops(shops) if shops else None, []
    for name in names:
        table, usual_count = PAPERS[name]
        with progress.task(f"reproducing {name}", 1) as advanced:
            tables.append(table(count or usual_count, seed, advanced))
    if read:
        with progress.task("reproducing sabuncuoglu's job shops", 1) as advanced:
            tables.append(searches.job_shops(read, seed, advanced))
    return tables
