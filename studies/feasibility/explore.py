"""The search for each network's best design. It sees the choosing part alone, and no timing."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, replace
from math import inf
from typing import Any

import numpy as np
from scipy.optimize import differential_evolution

from hopsched.networks.presets import preset_name, with_factors
from hopsched.problems.errors import InputError
from hopsched.problems.problem import Problem
from hopsched.solvers.annealing.widths import Widths
from hopsched.studies.feasibility.bench import CONFIRMING, SEARCHING, Bench, Part
from hopsched.studies.feasibility.measures import Cost, Sample
from hopsched.studies.feasibility.trials import Choice

Tried = list[tuple[Choice, Sample]]
Costing = Callable[[Choice], Cost]

_RUNGS_AT_ONCE, _GOOD_ENOUGH = 3, 0.9
_POPULATION, _REACH = 8, 1.5  # the search multiplies a constant by up to 2**_REACH either way
_NARROWER = {
    "fraction": (8, 10, 13),
    "state_integer": (4, 6),
    "gain_integer": (7, 10),
    "line_integer": (4, 7),
    "output": (4, 6, 9),
    "duration": (8, 12),
}


def _tried(bench: Bench, choices: Sequence[Choice], part: Part, portion: float) -> Tried:
    return [(one, sample) for one, sample in zip(choices, bench.samples(choices, part, portion), strict=True) if sample]


def best_of(tried: Tried, cost: Costing) -> tuple[Choice, Sample]:
    return min(tried, key=lambda pair: pair[1].rank(cost(pair[0])))


def ladder(problem: Problem, choice: Choice, given: int | None) -> list[int]:
    """The numbers of steps per start to try: those that the network suggests, or the user's `given` one alone."""
    if given:
        return [given]
    configuration = replace(choice, steps=None).configure(problem)
    return configuration.network.step_budgets(configuration.parameters)


def steps_against_starts(bench: Bench, choice: Choice, budgets: Sequence[int], part: Part, portion: float) -> Tried:
    """Up the ladder, until nearly every start succeeds: longer ones can then only cost time."""
    tried: Tried = []
    for first in range(0, len(budgets), _RUNGS_AT_ONCE):
        rungs = [replace(choice, steps=steps) for steps in budgets[first : first + _RUNGS_AT_ONCE]]
        tried += _tried(bench, rungs, part, portion / 2)
        if tried and tried[-1][1].success.value >= _GOOD_ENOUGH and tried[-1][1].needed.value:
            break
    return tried


def search_parameters(bench: Bench, choice: Choice, names: list[str], part: Part, cost: Cost, portion: float) -> Tried:
    """Differential evolution on the factors of the preset's constants.

    Returns the preset and the best found, as they did on fresh seeds, the better first.
    """
    generations, base = bench.settings.generations, preset_name(choice.preset)
    searching = part._replace(seeds=SEARCHING, starts=max(part.starts // 4, 2))

    def choice_at(point: Any) -> Choice:
        return replace(choice, preset=with_factors(base, dict(zip(names, (2.0**point).tolist(), strict=True))))

    def scores(_function: Any, points: Iterable[Any]) -> list[float]:
        samples = bench.samples([choice_at(point) for point in points], searching, portion / (generations + 2))
        return [sample.shortfall + bool(sample.saturations) if sample else inf for sample in samples]

    first = np.random.default_rng(bench.settings.seed).uniform(-_REACH / 2, _REACH / 2, (_POPULATION, len(names)))
    first[0] = 0
    options = {
        "maxiter": generations,
        "polish": False,
        "tol": 0,
        "updating": "deferred",
        "seed": bench.settings.seed % 2**32,
    }
    found = differential_evolution(sum, [(-_REACH, _REACH)] * len(names), init=first, workers=scores, **options)
    rivals = list(dict.fromkeys([replace(choice, preset=base), choice_at(found.x)]))
    tried = _tried(bench, rivals, part._replace(seeds=CONFIRMING, starts=2 * part.starts), portion / (generations + 2))
    return sorted(tried, key=lambda pair: pair[1].rank(cost))


def narrowest_widths(bench: Bench, choice: Choice, full: Widths, part: Part, portion: float) -> tuple[Choice, Tried]:
    """Each width alone first. Then all together on fresh seeds, with more bits until the quality is kept."""

    def at(bits: dict[str, int]) -> Choice:
        return replace(choice, hardware=replace(choice.hardware, widths=replace(full, **bits)))

    few = part._replace(starts=max(part.starts // 4, 2))
    names = [name for name in _NARROWER if name not in choice.core.unused_widths]
    changes = [{name: bits} for name in names for bits in _NARROWER[name] if bits < getattr(full, name)]
    whole, *alone = bench.samples([at({}), *map(at, changes)], few, portion / 2)
    if whole is None:
        raise InputError(f"{choice.network}'s constants do not fit the widths {full}")
    least, failed = asdict(full), set()
    for change, sample in reversed(list(zip(changes, alone, strict=True))):
        ((name, bits),) = change.items()
        if name not in failed and sample and sample.keeps(whole):
            least[name] = bits
        else:
            failed.add(name)
    together = [
        at({name: min(bits + more, getattr(full, name)) for name, bits in least.items()}) for more in (0, 1, 3, 99)
    ]
    tried = _tried(bench, list(dict.fromkeys(together)), part._replace(seeds=CONFIRMING), portion / 2)
    return next(one for one, sample in tried if sample.keeps(tried[-1][1])), tried
