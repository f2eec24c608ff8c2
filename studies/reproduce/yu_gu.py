"""Yu and Gu (2008): the transiently chaotic network for the makespan on identical machines."""

from typing import NamedTuple

from hopsched.problems.makespan import generators
from hopsched.studies.reproduce.measures import (
    Sample,
    describe_samples,
    percent_above,
    problem_seeds,
    sample_with_optima,
)
from hopsched.studies.reproduce.table import OnProgress, Row, Table


class Figures(NamedTuple):
    """What Yu and Gu report of a network's starts on one problem: the best and mean objective, and percent valid."""

    best: float
    mean: float
    valid: float


# Table 3. By machines and jobs: the figures of their network, and of Akyol's.
PUBLISHED_FIGURES = {
    (3, 10): {"chaotic": Figures(9.74, 10.91, 100), "hopfield": Figures(10.35, 11.71, 92)},
    (3, 20): {"chaotic": Figures(20.00, 20.52, 96), "hopfield": Figures(21.08, 22.29, 88)},
    (3, 50): {"chaotic": Figures(47.61, 48.52, 89), "hopfield": Figures(48.84, 50.18, 73)},
}

STARTS = 100
NETWORK_HEADINGS = ("network", "source", "valid", "mean above best", "best gap", "mean gap")


def table(problems_per_size: int, seed: int, on_progress: OnProgress) -> Table:
    """Compare both presets of `chaotic` and of `hopfield` with the published figures."""
    rows: list[Row] = []
    samples = []
    for (machines, jobs), by_network in PUBLISHED_FIGURES.items():
        seeds = problem_seeds(seed, problems_per_size)
        sample = sample_with_optima([generators.yu_gu(machines, jobs, problem_seed) for problem_seed in seeds])
        samples.append(sample)
        for network, published in by_network.items():
            rows += [(f"{machines}x{jobs}", *row) for row in network_rows(sample, network, published, seed)]
        on_progress(1 / len(PUBLISHED_FIGURES))
    return Table(
        paper="yu-gu",
        title="Yu and Gu (2008): valid starts, spread, and gaps to the optimum, in percent",
        headings=("size", *NETWORK_HEADINGS),
        rows=rows,
        note=f"The paper has one problem per size and gives no optima. {describe_samples(samples, STARTS)}",
    )


def network_rows(sample: Sample, network: str, published: Figures, seed: int) -> list[Row]:
    """One network's rows under `NETWORK_HEADINGS`: as published, and as measured with each preset."""
    published_spread = percent_above(published.mean, published.best)
    rows: list[Row] = [(network, "published", published.valid, published_spread, None, None)]
    for preset in ("paper", "default"):
        scores = sample.run(network, preset=preset, starts=STARTS, seed=seed)
        rows.append((network, f"{preset} preset", scores.valid, scores.spread, scores.best_gap, scores.mean_gap))
    return rows
