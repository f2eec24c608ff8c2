"""Akyol (2007): the Hopfield network for the makespan on identical machines."""

from hopsched.problems.makespan import generators
from hopsched.studies.reproduce.measures import describe_samples, problem_seeds, sample_with_optima
from hopsched.studies.reproduce.table import OnProgress, Row, Table

# Tables 12 to 20. By machines and jobs: the smallest and the largest mean gap to the optimum among five problems, in
# percent.
PUBLISHED_GAPS = {
    (3, 5): (0.00, 0.00),
    (3, 10): (4.19, 5.80),
    (3, 20): (3.48, 3.87),
    (3, 50): (1.40, 1.94),
    (3, 100): (0.53, 0.97),
    (5, 10): (2.91, 11.24),
    (5, 20): (6.14, 7.21),
    (5, 50): (2.93, 3.83),
    (5, 100): (1.63, 1.99),
}

_STARTS = 20
_HEADINGS = (
    "size",
    "published gap",
    "paper preset valid",
    "paper preset gap",
    "default valid",
    "default gap",
    "LPT gap",
)


def table(problems_per_size: int, seed: int, on_progress: OnProgress) -> Table:
    """Compare both presets of `hopfield`, and the LPT rule, with the published gaps."""
    rows: list[Row] = []
    samples = []
    for (machines, jobs), (min_gap, max_gap) in PUBLISHED_GAPS.items():
        seeds = problem_seeds(seed, problems_per_size)
        sample = sample_with_optima([generators.akyol(machines, jobs, problem_seed) for problem_seed in seeds])
        samples.append(sample)
        paper = sample.run("hopfield", preset="paper", starts=_STARTS, seed=seed)
        default = sample.run("hopfield", preset="default", starts=_STARTS, seed=seed)
        lpt = sample.run("lpt", starts=1, seed=seed)
        size = f"{machines}x{jobs}"
        published = f"{min_gap:.2f} to {max_gap:.2f}"
        rows.append((size, published, paper.valid, paper.mean_gap, default.valid, default.mean_gap, lpt.best_gap))
        on_progress(1 / len(PUBLISHED_GAPS))
    return Table(
        paper="akyol",
        title="Akyol (2007), hopfield: mean gap to the optimum and valid starts, in percent",
        headings=_HEADINGS,
        rows=rows,
        note=f"Every published start is valid. {describe_samples(samples, _STARTS)}",
    )
