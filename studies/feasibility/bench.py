"""A workload in two parts, and the trials of choices on them."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from hopsched.problems.errors import InputError
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Time
from hopsched.problems.support.progress import Progress
from hopsched.studies.feasibility.inputs.settings import Settings
from hopsched.studies.feasibility.measures import Sample, gap_to
from hopsched.studies.feasibility.trials import Choice, best_known, trial
from hopsched.studies.tasks.runner import Runner
from hopsched.studies.tasks.task import Done, Task

_STARTS_A_TASK, _CHIPS_A_TASK, _MIN_STARTS = 64, 4, 4
CHOOSING, SEARCHING, CONFIRMING, REPORTING = range(4)  # each has seeds of its own


class Part(NamedTuple):
    """`starts` and `chips` are for all its problems together."""

    problems: list[Any]
    best: list[Time]
    seeds: int
    starts: int
    chips: int


class Bench:
    """It runs a workload's tasks, and shows how far the study has come."""

    def __init__(
        self, runner: Runner, settings: Settings, progress: Progress, advanced: Callable[[float], None]
    ) -> None:
        self.settings, self.notes = settings, list[str]()
        self._runner, self._progress, self._advanced, self._left = runner, progress, advanced, 0.0

    @contextmanager
    def stage(self, description: str, share: float) -> Iterator[None]:
        """`share` is roughly its part of the whole work."""
        self._left = share
        with self._progress.task(description):
            yield
        self._advanced(self._left)

    def run(self, tasks: Sequence[Task], portion: float = 1.0) -> list[Done]:
        """`portion` is their part of what is left of the stage."""
        share = self._left * portion
        self._left -= share
        return self._runner.run(tasks, lambda done: self._advanced(done * share))

    def values(self, tasks: Sequence[Task], portion: float = 1.0, *, keep_warnings: bool = False) -> list[Any]:
        """For tasks that the study cannot do without."""
        found = self.run(tasks, portion)
        for done in found:
            if done.refusal:
                raise InputError(done.refusal)
            if keep_warnings:
                self.notes += done.warnings
        return [done.value for done in found]

    def best_known(self, problems: Sequence[Problem], portion: float = 1.0) -> list[dict[str, Any]]:
        return self.values([Task(best_known, (problem, self.settings.seed)) for problem in problems], portion)

    def samples(self, choices: Sequence[Choice], part: Part, portion: float = 1.0) -> list[Sample | None]:
        """All choices get the same seeds. One that cannot run on some problem has no sample."""
        planned = [[self._trials(choice, part, at) for at in range(len(part.problems))] for choice in choices]
        results = iter(self.run([task for rows in planned for row in rows for task in row], portion))
        found: list[Sample | None] = []
        for choice, rows in zip(choices, planned, strict=True):
            values = [[next(results).value for _ in row] for row in rows]
            if not all(map(all, values)):
                found.append(None)
                continue
            gaps = [
                [gap_to(objective, best) for value in row for objective in value["objectives"]]
                for row, best in zip(values, part.best, strict=True)
            ]
            saturations = sum(value["saturations"] for row in values for value in row)
            found.append(Sample(gaps, self.settings.max_gap, saturations, choice.is_baseline))
        return found

    def _trials(self, choice: Choice, part: Part, at: int) -> list[Task]:
        total, most, fewest = (
            (part.chips, _CHIPS_A_TASK, 2) if choice.on == "circuit" else (part.starts, _STARTS_A_TASK, _MIN_STARTS)
        )
        starts = 1 if choice.is_baseline else max(-(-total // len(part.problems)), min(fewest, total))
        seeds = np.random.SeedSequence([self.settings.seed, part.seeds, at]).generate_state(-(-starts // most)).tolist()
        counts = (min(most, starts - done) for done in range(0, starts, most))
        return [Task(trial, (part.problems[at], choice.behaviour, *one)) for one in zip(seeds, counts, strict=True)]


def split(problems: Sequence[Problem]) -> tuple[list[int], list[int]]:
    """Those to choose on and those to report on, in turns by size. A lone problem serves both, with other seeds."""
    by_size = sorted(range(len(problems)), key=lambda at: -problems[at].size)
    return by_size[1::2] or by_size, by_size[::2]
