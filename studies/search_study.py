"""A network without hardware on one problem: its presets beside every baseline."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from hopsched.flows.result import Result
from hopsched.flows.solve import solve
from hopsched.problems.bounds import lower_bound
from hopsched.problems.errors import HopschedWarning, InputError, MissingToolError
from hopsched.problems.kinds import SoftwareProblem
from hopsched.problems.schedule import Time
from hopsched.solvers.catalogue import BASELINES, set_up_search
from hopsched.solvers.search import NONE_YET, Search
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

    problem: SoftwareProblem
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
    problem: SoftwareProblem,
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
        courses.append(_course(problem, set_up_search(problem, network, preset, steps), run))
    baselines, seconds = [], max(results[0].seconds, _MIN_CPSAT_SECONDS)
    for name in BASELINES[problem.kind]:
        try:
            baselines.append(solve(problem, name, seed=seed, time_limit=seconds))
        except MissingToolError as missing:
            notes.append(f"{name} would add an exact solver's schedule and bound, but {missing}")
        except InputError as reason:
            notes.append(f"{name} is left out: {reason}")
    for note in notes:
        warnings.warn(note, HopschedWarning, stacklevel=2)
    bound = max(lower_bound(problem), *(one.lower_bound for one in baselines))
    baselines, results = ([replace(one, lower_bound=bound) for one in some] for some in (baselines, results))
    return SearchFindings(problem, baselines, results, courses)


def _course(problem: SoftwareProblem, search: Search, result: Result) -> Course:
    """`solve` is timed, and must not stop to be looked at. So its first start is replayed, as far as its last gain."""
    run, course = search.begin(first_seed(result.seed)), Course(search.preset, [], [])
    best, last = NONE_YET, max(result.steps, 1)
    for step in np.unique(np.geomspace(1, last, _POINTS).round().astype(int)).tolist():
        run.advance(step - run.steps)
        if run.best < best:
            best = run.best
            course.steps.append(max(run.steps, 1))
            course.objectives.append(problem.objective(run.solution()))
            if course.objectives[-1] == result.start_objectives[0]:
                break
    if course.steps[-1:] != [last]:
        course.steps.append(last)
        course.objectives.append(course.objectives[-1] if course.objectives else problem.objective(run.solution()))
    return course
