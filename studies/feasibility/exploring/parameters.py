"""The search for better values of a preset's constants, by differential evolution.

A preset is a named set of a network's parameters.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from math import inf

import numpy as np
from scipy.optimize import differential_evolution

from hopsched.networks.presets import preset_name, with_factors
from hopsched.problems.support.arrays import Floats
from hopsched.studies.feasibility.measuring.costs import Cost
from hopsched.studies.feasibility.measuring.design_point import DesignPoint
from hopsched.studies.feasibility.measuring.evaluation import SampledPoint, rank
from hopsched.studies.feasibility.measuring.evaluator import Evaluator
from hopsched.studies.feasibility.measuring.problem_set import ProblemSet, SeedStream
from hopsched.studies.feasibility.measuring.sample import Sample

_POPULATION = 8
_MAX_EXPONENT = 1.5  # a constant is multiplied by 2**exponent, with an exponent of either sign


def search_parameters(
    evaluator: Evaluator,
    point: DesignPoint,
    constants: Sequence[str],
    tuning_set: ProblemSet,
    *,
    cost: Cost,
    share: float,
) -> list[SampledPoint]:
    """Search for factors on the named constants, then compare the winner with the plain preset on fresh seeds.

    Returns the two of them, the better first, or just one if the search changed nothing. Both have the same `cost`.
    """
    settings = evaluator.settings
    preset = preset_name(point.preset)
    batch_share = share / (settings.generations + 2)  # the first population and the comparison are batches too
    search_set = replace(tuning_set.for_screening(), seeds=SeedStream.PARAMETER_SEARCH)

    def point_with(exponents: Floats) -> DesignPoint:
        factors = dict(zip(constants, (2.0**exponents).tolist(), strict=True))
        return replace(point, preset=with_factors(preset, factors))

    def score_generation(_objective: object, population: Iterable[Floats]) -> list[float]:
        points = [point_with(exponents) for exponents in population]
        return [_score(sample) for sample in evaluator.samples(points, search_set, share=batch_share)]

    # scipy passes each generation to `workers` as a whole, which lets its trials run in parallel.
    solution = differential_evolution(
        func=sum,  # never called, since `score_generation` ignores it
        bounds=[(-_MAX_EXPONENT, _MAX_EXPONENT)] * len(constants),
        init=_first_population(len(constants), settings.seed),
        workers=score_generation,
        updating="deferred",
        maxiter=settings.generations,
        tol=0,
        polish=False,
        seed=settings.seed % 2**32,
    )

    finalists = list(dict.fromkeys([replace(point, preset=preset), point_with(solution.x)]))
    confirmation_set = replace(tuning_set, seeds=SeedStream.CONFIRMATION, starts=2 * tuning_set.starts)
    compared = evaluator.sample_runnable(finalists, confirmation_set, share=batch_share)
    return sorted(compared, key=lambda finalist: rank(finalist.sample, cost))


def _first_population(dimensions: int, seed: int) -> Floats:
    """The preset itself, and random points near it."""
    reach = _MAX_EXPONENT / 2
    population = np.random.default_rng(seed).uniform(-reach, reach, (_POPULATION, dimensions))
    population[0] = 0
    return population


def _score(sample: Sample | None) -> float:
    """Lower is better. Any saturation of a fixed-point value costs as much as a gap of 100%."""
    if sample is None:
        return inf
    penalty = 1 if sample.saturations else 0
    return sample.search_score + penalty
