"""A network without hardware on one problem: its presets beside every baseline."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from hopsched.flows.result import Result
from hopsched.flows.solve import solve
from hopsched.networks import registry
from hopsched.networks.network import Configuration
from hopsched.problems.errors import HopschedWarning, InputError, MissingToolError
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Time
from hopsched.solvers.starts import first_seed

_POINTS, _MIN_CPSAT_SECONDS = 60, 1.0


class Course(NamedTuple):
    """The objective of one start's best schedule, at the steps where it had fallen and at the last."""

    preset: str
    steps: list[int]
    objectives: list[Time]


@dataclass(frozen=True)
class SearchFindings:
    """`network_results` and `courses` have one a preset."""

    problem: Problem
    baselines: list[Result]
    network_results: list[Result]
    courses: list[Course]

    @property
    def best_network_result(self) -> Result:
        return min(self.network_results, key=lambda result: result.objective)

    def to_dict(self) -> dict[str, Any]:
        return {
            "baselines": [result.to_dict() for result in self.baselines],
            "results": [result.to_dict() for result in self.network_results],
            "courses": [course._asdict() for course in self.courses],
        }


def study_search(
    problem: Problem,
    network: str | None,
    presets: Sequence[str],
    seed: int,
    steps: int | None,
) -> SearchFindings:
    """The first preset must run; a later one may be left out. CP-SAT gets as long as the first took."""
    results: list[Result] = []
    courses, notes = [], []
    for preset in presets:
        try:
            run = solve(problem, network, None, seed, None, steps, preset=preset, threads=1)
        except InputError as reason:
            if not results:
                raise
            notes.append(f"the {preset} preset is left out: {reason}")
            continue
        results.append(run)
        courses.append(_course(problem, registry.configure(problem, network, preset, steps), run))
    baselines, seconds = [], max(results[0].seconds, _MIN_CPSAT_SECONDS)
    for name in registry.baselines(problem.kind):
        try:
            baselines.append(solve(problem, name, seed=seed, time_limit=seconds))
        except MissingToolError as missing:
            notes.append(f"{name} would add an exact solver's schedule and bound, but {missing}")
        except InputError as reason:
            notes.append(f"{name} is left out: {reason}")
    for note in notes:
        warnings.warn(note, HopschedWarning, stacklevel=2)
    bound = max(problem.lower_bound(), *(one.lower_bound for one in baselines))
    baselines, results = ([replace(one, lower_bound=bound) for one in some] for some in (baselines, results))
    return SearchFindings(problem, baselines, results, courses)


def _course(problem: Problem, configuration: Configuration[Any], result: Result) -> Course:
    """Replay the first start up to its last improvement. `solve` is timed, so it cannot be stopped to be sampled."""
    run = configuration.network.start(configuration.parameters, first_seed(result.seed))
    course = Course(configuration.preset, steps=[], objectives=[])
    last_step = max(result.steps, 1)
    steps_made = 0
    solution = None
    for step in np.unique(np.geomspace(1, last_step, _POINTS).round().astype(int)).tolist():
        run.advance(step - steps_made)
        steps_made = step
        outcome = run.outcome()
        if outcome.assignment == solution or not outcome.valid:
            continue
        solution = outcome.assignment
        objective = problem.objective(solution)
        if not course.objectives or objective < course.objectives[-1]:
            course.steps.append(max(outcome.steps, 1))
            course.objectives.append(objective)
        if objective == result.start_objectives[0]:
            break
    if course.steps and course.steps[-1] != last_step:
        course.steps.append(last_step)
        course.objectives.append(course.objectives[-1])
    return course
