"""What the papers' tables share: drawing problems, running a method on them, and the percentages that summarise it."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from statistics import fmean
from typing import NamedTuple

from hopsched.flows.result import Result, uninterrupted
from hopsched.flows.solve import solve
from hopsched.problems.errors import HopschedWarning, MissingToolError
from hopsched.problems.problem import Problem
from hopsched.studies.wording import counted


def problem_seeds(seed: int, count: int) -> range:
    """The generator's seeds for `count` problems of one size. Different user seeds give disjoint sets."""
    return range(seed * count, (seed + 1) * count)


def percent_above(value: float, base: float) -> float:
    """How far a value is above a base, in percent of the base."""
    return 100 * (value / base - 1)


def percent_reduction(before: float, after: float) -> float:
    """How much smaller `after` is than `before`, in percent of `before`. It is 0 if `before` is 0."""
    return 100 * (1 - after / before) if before else 0.0


def best_objectives(
    problems: Iterable[Problem],
    seed: int,
    *,
    network: str | None = None,
    preset: str | None = None,
    steps: int | None = None,
) -> list[float]:
    """The objective that `solve` reaches on each problem. Ctrl-C ends all the runs, and not only the current one."""
    results = (solve(problem, network, seed=seed, steps=steps, preset=preset) for problem in problems)
    return [uninterrupted(result).objective for result in results]


class Scores(NamedTuple):
    """One method's results on a `Sample`. Each measure is a percentage, averaged over the problems.

    The gaps and the spread count only valid starts, and are None if there are none.
    """

    results: list[Result]
    references: list[float]

    @property
    def valid(self) -> float:
        """The share of starts that ended valid."""
        return 100 * fmean(result.feasible_starts / result.starts for result in self.results)

    @property
    def best_gap(self) -> float | None:
        """How far the best start is above the reference."""
        return self._mean_excess(lambda objectives, reference: min(objectives) / reference)

    @property
    def mean_gap(self) -> float | None:
        """How far the mean of the starts is above the reference."""
        return self._mean_excess(lambda objectives, reference: fmean(objectives) / reference)

    @property
    def spread(self) -> float | None:
        """How far the mean of the starts is above the best start."""
        return self._mean_excess(lambda objectives, _: fmean(objectives) / min(objectives))

    def _mean_excess(self, ratio: Callable[[list[float], float], float]) -> float | None:
        excesses = [100 * max(ratio(objectives, reference) - 1, 0) for objectives, reference in self._valid_runs()]
        return fmean(excesses) if excesses else None

    def _valid_runs(self) -> Iterator[tuple[list[float], float]]:
        """For each problem that has valid starts, their objectives and its reference."""
        for result, reference in zip(self.results, self.references, strict=True):
            objectives = [float(objective) for objective in result.start_objectives if objective is not None]
            if objectives:
                yield objectives, reference


class Sample(NamedTuple):
    """Problems of one size, and what to measure gaps from.

    Attributes
    ----------
    references
        Each problem's optimum, or what stands in for it.
    unproven
        How many of the references are only lower bounds.
    """

    problems: Sequence[Problem]
    references: list[float]
    unproven: int = 0

    def run(self, network: str, *, preset: str | None = None, starts: int, seed: int) -> Scores:
        """Run a network or a baseline on every problem."""
        results = [solve(problem, network, seed=seed, starts=starts, preset=preset) for problem in self.problems]
        return Scores(results, self.references)


def sample_with_optima(problems: Sequence[Problem]) -> Sample:
    """Find each problem's optimum with CP-SAT. Where it proves none, or is not installed, use a lower bound."""
    try:
        results = [solve(problem, "cpsat") for problem in problems]
    except MissingToolError as error:
        warnings.warn(f"gaps are to lower bounds, not optima: {error}", HopschedWarning, stacklevel=2)
        return Sample(problems, [problem.lower_bound() for problem in problems], unproven=len(problems))
    unproven = sum(not result.optimal for result in results)
    return Sample(problems, [result.lower_bound for result in results], unproven=unproven)


def describe_samples(samples: Sequence[Sample], starts: int) -> str:
    """The sentence for a table's note that says what we measured on."""
    unproven = sum(sample.unproven for sample in samples)
    optima = (
        f"a lower bound replaces the optimum for {counted(unproven, 'problem')}"
        if unproven
        else "every optimum is proven"
    )
    problems = counted(len(samples[0].problems), "problem")
    return f"Our figures are from {problems} per size, with {starts} starts per problem; {optima}."
