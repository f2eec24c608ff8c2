"""The trade-off between long starts and many starts: which number of steps per start to use.

A start is one independent search, from its own seed.
"""

from collections.abc import Sequence
from dataclasses import replace

from hopsched.problems.problem import Problem
from hopsched.studies.feasibility.measuring.costs import Cost
from hopsched.studies.feasibility.measuring.design_point import DesignPoint
from hopsched.studies.feasibility.measuring.evaluation import SampledPoint
from hopsched.studies.feasibility.measuring.evaluator import Evaluator
from hopsched.studies.feasibility.measuring.problem_set import ProblemSet
from hopsched.studies.feasibility.measuring.sample import Sample

_BUDGETS_PER_BATCH = 3
_SUFFICIENT_SUCCESS_RATE = 0.9


def step_budgets(problem: Problem, point: DesignPoint, user_steps: int | None) -> list[int]:
    """The numbers of steps per start to try: the user's if there is one, or else those that the network suggests."""
    if user_steps:
        return [user_steps]
    configuration = replace(point, steps=None).configure(problem)
    return configuration.network.step_budgets(configuration.parameters)


def sweep_steps(
    evaluator: Evaluator, point: DesignPoint, budgets: Sequence[int], problem_set: ProblemSet, *, share: float
) -> list[SampledPoint]:
    """Sample a design point at rising step budgets, until nearly every start succeeds.

    Beyond that, longer starts could only cost time.
    """
    sweep: list[SampledPoint] = []
    for first in range(0, len(budgets), _BUDGETS_PER_BATCH):
        batch = [replace(point, steps=steps) for steps in budgets[first : first + _BUDGETS_PER_BATCH]]
        sweep += evaluator.sample_runnable(batch, problem_set, share=share / 2)
        if sweep and _nearly_always_succeeds(sweep[-1].sample):
            break
    return sweep


def cost_in_steps(point: DesignPoint) -> Cost:
    """A cost with the step as its unit of time, by which a kernel's budgets are compared without timing anything."""
    return Cost(run_seconds=(point.steps or 1,))


def _nearly_always_succeeds(sample: Sample) -> bool:
    return sample.success_rate.value >= _SUFFICIENT_SUCCESS_RATE and sample.starts_to_solution.value is not None
