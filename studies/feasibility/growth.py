"""How a core's quality and time grow with the problem."""

from dataclasses import replace
from typing import Any

from hopsched.problems.errors import InputError
from hopsched.problems.problem import Problem
from hopsched.studies.feasibility import costs, explore
from hopsched.studies.feasibility.bench import REPORTING, Bench, Part
from hopsched.studies.feasibility.candidates import Candidate
from hopsched.studies.feasibility.points import Point, point

_FACTORS, _PROBLEMS = (0.5, 1, 2, 4), 2
_MAX_NEURONS = 2000
_MAX_STRETCH = 64


def growth(bench: Bench, problem: Problem, core: Candidate, starts: int) -> list[Point]:
    """The core's lanes, widths and clock at other capacities, with the budget that suits each size."""
    settings, points = bench.settings, []
    for factor in _FACTORS:
        problems: list[Any] = [
            problem.resized(factor, settings.seed * _PROBLEMS + number) for number in range(_PROBLEMS)
        ]
        if None in problems:  # this kind of problem cannot be drawn at other sizes
            break
        free: dict[str, Any] = dict.fromkeys(("max_jobs", "max_machines", "duration_bits", "load_bits", "contexts"))
        choice = replace(core.choice, hardware=replace(core.choice.hardware, **free))
        try:
            if choice.entry.neurons(choice.configure(problems[0])) > _MAX_NEURONS:
                break
            choice = replace(choice, hardware=costs.fitted(problems, choice))
        except InputError:  # these lanes do not suit that capacity
            continue
        part = Part(problems, [one["objective"] for one in bench.best_known(problems, 0.1)], REPORTING, starts, 0)
        own = core.choice.steps or 1
        rungs = [
            steps
            for steps in explore.ladder(problems[0], choice, settings.steps)
            if own / 4 <= steps <= own * _MAX_STRETCH
        ]
        tried = explore.steps_against_starts(
            bench, choice, rungs if choice.entry.study_hints.steps_grow_with_size and rungs else [own], part, 0.4
        )
        if tried:
            priced = {one: costs.core_cost(problems, one, core.mhz, settings) for one, _ in tried}
            best, sample = explore.best_of(tried, priced.__getitem__)
            size = {"jobs": len(problems[0].names), "machines": problems[0].machines}
            points.append(point("growth", best, sample, priced[best]) | size)
    return points
