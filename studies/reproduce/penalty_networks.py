"""The tables of the three papers on identical machines."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from statistics import fmean
from typing import NamedTuple

from hopsched.flows.result import Result
from hopsched.flows.solve import solve
from hopsched.problems.errors import HopschedWarning, MissingToolError
from hopsched.problems.makespan import generators as makespan_generators
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.problem import Problem
from hopsched.problems.setups import generators as setups_generators
from hopsched.solvers.baselines.setups.exact import MAX_EXACT_JOBS
from hopsched.studies.reproduce.table import Cell, Table

# Akyol (2007), Tables 12 to 20: the least and the most of five problems' mean gaps to the optimum, in percent.
AKYOL = {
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

# Yu and Gu (2008), Table 3: best and mean makespan and percent valid, for their network and for Akyol's.
YU_GU = {
    (3, 10): {"chaotic": (9.74, 10.91, 100), "hopfield": (10.35, 11.71, 92)},
    (3, 20): {"chaotic": (20.00, 20.52, 96), "hopfield": (21.08, 22.29, 88)},
    (3, 50): {"chaotic": (47.61, 48.52, 89), "hopfield": (48.84, 50.18, 73)},
}

# Their paper on setups, Appendix A: the same of the total completion time, by jobs, machines and range of setups.
YU_GU_SETUPS = {
    (10, 2, (0.01, 0.1)): ((87.27, 88.33, 100), (88.42, 89.56, 96)),
    (10, 2, (0.1, 0.2)): ((118.64, 118.89, 100), (119.01, 119.73, 93)),
    (10, 2, (0.2, 0.5)): ((147.35, 148.78, 100), (149.06, 149.51, 92)),
    (10, 3, (0.01, 0.1)): ((63.19, 65.60, 100), (64.55, 67.02, 91)),
    (10, 3, (0.1, 0.2)): ((86.54, 87.79, 100), (87.24, 89.92, 95)),
    (10, 3, (0.2, 0.5)): ((107.05, 108.48, 100), (107.62, 109.34, 90)),
    (20, 2, (0.01, 0.1)): ((668.3, 688.87, 100), (678.91, 694.37, 88)),
    (20, 2, (0.1, 0.2)): ((561.41, 568.59, 98), (564.05, 570.98, 85)),
    (20, 2, (0.2, 0.5)): ((668.01, 679.85, 97), (676.72, 682.14, 86)),
    (20, 3, (0.01, 0.1)): ((462.92, 473.15, 98), (472.2, 482.56, 82)),
    (20, 3, (0.1, 0.2)): ((393.22, 407.11, 96), (400.96, 413.39, 85)),
    (20, 3, (0.2, 0.5)): ((473.04, 484.04, 95), (475.26, 488.73, 87)),
    (30, 2, (0.01, 0.1)): ((1201.7, 1248.9, 92), (1220.5, 1236.4, 83)),
    (30, 2, (0.1, 0.2)): ((1119.2, 1130.5, 100), (1130.6, 1138.2, 77)),
    (30, 2, (0.2, 0.5)): ((1413, 1432.3, 93), (1434.8, 1437.2, 84)),
    (30, 3, (0.01, 0.1)): ((848.24, 881.23, 89), (856.4, 883.09, 76)),
    (30, 3, (0.1, 0.2)): ((781.35, 805.8, 95), (790.49, 813.54, 75)),
    (30, 3, (0.2, 0.5)): ((985.99, 1001.1, 88), (1006, 1015.4, 72)),
}


class _Sample(NamedTuple):
    """Problems of one size, each with its optimum, or with a lower bound where none was proven."""

    problems: Sequence[Problem]
    optima: list[float]
    unproven: int

    def run(self, network: str, preset: str | None, starts: int, seed: int) -> "_Scores":
        results = [solve(problem, network, seed=seed, starts=starts, preset=preset) for problem in self.problems]
        return _Scores(results, self.optima)


class _Scores(NamedTuple):
    """Each measure is a mean over the problems, of valid starts only."""

    results: list[Result]
    optima: list[float]

    @property
    def valid(self) -> float:
        return 100 * fmean(result.feasible_starts / result.starts for result in self.results)

    def above(self, top: Callable[[list[float]], float], best_as_base: bool = False) -> float | None:
        """How far `top` of a problem's objectives is above its optimum, or above its best start."""
        gaps = []
        for result, optimum in zip(self.results, self.optima, strict=True):
            if values := [float(value) for value in result.start_objectives if value is not None]:
                gaps.append(100 * max(top(values) / (min(values) if best_as_base else optimum) - 1, 0))
        return fmean(gaps) if gaps else None


def _sample(draw: Callable[[int, int, int], Makespan], size: tuple[int, int], count: int, seed: int) -> _Sample:
    problems = [draw(*size, seed * count + number) for number in range(count)]
    try:
        proofs = [solve(problem, "cpsat") for problem in problems]
    except MissingToolError as missing:
        warnings.warn(f"gaps are to lower bounds, not optima: {missing}", HopschedWarning, stacklevel=2)
        return _Sample(problems, [problem.lower_bound() for problem in problems], count)
    return _Sample(problems, [proof.lower_bound for proof in proofs], sum(not proof.optimal for proof in proofs))


def _note(samples: Sequence[_Sample], starts: int) -> str:
    unproven = sum(sample.unproven for sample in samples)
    optima = f"{unproven} problems have only a lower bound" if unproven else "every optimum is proven"
    return f"Ours are measured on {len(samples[0].problems)} problems a size, {starts} starts each; {optima}."


def _network_rows(sample: _Sample, network: str, published: Sequence[float], seed: int) -> Iterator[tuple[Cell, ...]]:
    """Yu and Gu's measures, as published and of both presets."""
    best, mean, valid = published
    yield network, "published", valid, 100 * (mean / best - 1), None, None
    for preset in ("paper", "default"):
        scores = sample.run(network, preset, 100, seed)
        spread = scores.above(fmean, best_as_base=True)
        yield network, f"{preset} preset", scores.valid, spread, scores.above(min), scores.above(fmean)


def akyol(count: int, seed: int, advanced: Callable[[float], None]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    samples = []
    for size, (least, most) in AKYOL.items():
        samples.append(sample := _sample(makespan_generators.akyol, size, count, seed))
        paper, default = (sample.run("hopfield", preset, 20, seed) for preset in ("paper", "default"))
        ours = paper.valid, paper.above(fmean), default.valid, default.above(fmean)
        rows.append(
            ("{}x{}".format(*size), f"{least:.2f} to {most:.2f}", *ours, sample.run("lpt", None, 1, seed).above(min))
        )
        advanced(1 / len(AKYOL))
    headings = (
        "size",
        "published gap",
        "paper preset valid",
        "paper preset gap",
        "default valid",
        "default gap",
        "LPT gap",
    )
    title = "Akyol (2007), hopfield: mean gap to the optimum and valid starts, in percent"
    return Table("akyol", title, headings, rows, "Every published start is valid. " + _note(samples, 20))


def yu_gu(count: int, seed: int, advanced: Callable[[float], None]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    samples = []
    for size, published in YU_GU.items():
        samples.append(sample := _sample(makespan_generators.yu_gu, size, count, seed))
        label = "{}x{}".format(*size)
        for network, figures in published.items():
            rows += [(label, *row) for row in _network_rows(sample, network, figures, seed)]
        advanced(1 / len(YU_GU))
    headings = ("size", "network", "source", "valid", "mean above best", "best gap", "mean gap")
    title = "Yu and Gu (2008): valid starts, spread, and gaps to the optimum, in percent"
    return Table(
        "yu-gu", title, headings, rows, "The paper has one problem a size, and no optima. " + _note(samples, 100)
    )


def yu_gu_setups(count: int, seed: int, advanced: Callable[[float], None]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for (jobs, machines, shares), published in YU_GU_SETUPS.items():
        problems = [
            setups_generators.yu_gu_setups(machines, jobs, shares, seed * count + number) for number in range(count)
        ]
        best = [solve(problem, "exact" if jobs <= MAX_EXACT_JOBS else "local").objective for problem in problems]
        sample, label = _Sample(problems, best, 0), (f"{machines}x{jobs}", "{:g} to {:g}".format(*shares))
        for network, figures in zip(("chaotic", "hopfield"), published, strict=True):
            rows += [(*label, *row) for row in _network_rows(sample, network, figures, seed)]
        rule = sample.run("spt", None, 1, seed).above(min)
        rows.append((*label, "spt", "priority rule", None, None, rule, rule))
        advanced(1 / len(YU_GU_SETUPS))
    headings = ("size", "setups", "network", "source", "valid", "mean above best", "best gap", "mean gap")
    note = (
        f"The paper has one problem a row, and no optima. Ours are measured on {count} a row, 100 starts each. "
        "Gaps are to the optimum at 10 jobs, and to the local search's schedule past that."
    )
    return Table(
        "yu-gu-setups", "Yu and Gu (2008), with setups: valid starts, spread and gaps, in percent", headings, rows, note
    )
