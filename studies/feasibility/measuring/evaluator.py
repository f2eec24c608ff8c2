"""The evaluator, through which every stage of a study runs its tasks and reports its progress.

A design point is a network or a baseline with its platform and all its settings; see `measuring/design_point.py`. A
task is one call of a function, made by a worker process; see `studies/tasks/`.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from math import ceil
from statistics import fmean
from typing import Any

import numpy as np

from hopsched.digital.synthesis.figures import Figures
from hopsched.problems.errors import InputError
from hopsched.problems.problem import Problem
from hopsched.problems.support.progress import Progress
from hopsched.studies.feasibility.inputs.settings import Settings
from hopsched.studies.feasibility.measuring.costs import CircuitWork, Cost, find_fpga_figures, measure_circuit
from hopsched.studies.feasibility.measuring.design_point import DesignPoint, Platform
from hopsched.studies.feasibility.measuring.evaluation import SampledPoint
from hopsched.studies.feasibility.measuring.problem_set import ProblemSet, evenly_spaced
from hopsched.studies.feasibility.measuring.sample import Sample, gap_to
from hopsched.studies.feasibility.measuring.trials import BestKnown, Trial, find_best_known, run_trial, time_on_cpu
from hopsched.studies.tasks.runner import Runner
from hopsched.studies.tasks.task import Place, Task, TaskResult

_STARTS_PER_TASK = 64
_CHIPS_PER_TASK = 4
_MIN_STARTS_PER_PROBLEM = 4
_MIN_CHIPS_PER_PROBLEM = 2
_MAX_TIMED_PROBLEMS = 3


class Evaluator:
    """Measures design points for the study of one workload, by handing tasks to the runner.

    Many methods take a `share`. It only moves the progress bar, and is roughly the fraction of the current stage's
    remaining work that the call does.

    Parameters
    ----------
    on_progress
        Called with each fraction of the workload's study that has just been done.

    Attributes
    ----------
    warnings
        The messages that the study collects for the report. They may repeat.
    """

    def __init__(
        self, runner: Runner, settings: Settings, progress: Progress, on_progress: Callable[[float], None]
    ) -> None:
        self.settings = settings
        self.warnings: list[str] = []
        self._runner = runner
        self._progress = progress
        self._on_progress = on_progress
        self._stage_remainder = 0.0

    @contextmanager
    def stage(self, description: str, weight: float) -> Iterator[None]:
        """Announce a stage of the study. `weight` is roughly its fraction of the whole work."""
        self._stage_remainder = weight
        with self._progress.task(description):
            yield
        self._on_progress(self._stage_remainder)

    def run(self, tasks: Sequence[Task], share: float = 1.0) -> list[TaskResult]:
        """Run tasks, any of which may refuse its input."""
        weight = self._stage_remainder * share
        self._stage_remainder -= weight
        return self._runner.run(tasks, lambda fraction: self._on_progress(fraction * weight))

    def best_known(self, problems: Sequence[Problem], share: float = 1.0) -> list[BestKnown]:
        """Find each problem's best known objective, from which gaps are measured."""
        tasks = [Task(find_best_known, (problem, self.settings.seed)) for problem in problems]
        return [BestKnown(**value) for value in self._run_required(tasks, share)]

    def samples(
        self, points: Sequence[DesignPoint], problem_set: ProblemSet, share: float = 1.0
    ) -> list[Sample | None]:
        """Make starts of each design point, all with the same seeds. One that cannot run some problem gets None."""
        indices = range(len(problem_set.problems))
        plans = [[self._trial_tasks(point, problem_set, index) for index in indices] for point in points]
        all_tasks = [task for plan in plans for tasks in plan for task in tasks]
        results = iter(self.run(all_tasks, share))
        samples = []
        for point, plan in zip(points, plans, strict=True):
            results_by_problem = [[next(results) for _ in tasks] for tasks in plan]
            samples.append(self._to_sample(point, problem_set, results_by_problem))
        return samples

    def sample_runnable(
        self, points: Sequence[DesignPoint], problem_set: ProblemSet, share: float = 1.0
    ) -> list[SampledPoint]:
        """Make starts of each design point, and return only those that could run every problem."""
        samples = self.samples(points, problem_set, share)
        return [SampledPoint(point, sample) for point, sample in zip(points, samples, strict=True) if sample]

    def cpu_costs(self, points: Sequence[DesignPoint], problem_set: ProblemSet) -> list[Cost]:
        """Time one start of each design point on this CPU, as a mean over a few of the problems."""
        problems = evenly_spaced(problem_set.problems, _MAX_TIMED_PROBLEMS)
        tasks = []
        for point in points:
            timed = point.canonical()
            if not point.has_measured_time:
                timed = replace(timed, steps=1)  # so that all of its step budgets share one timing
            tasks += [Task(time_on_cpu, (problem, timed), Place.ALONE) for problem in problems]
        timings = iter(self._run_required(tasks, share=0.2))

        costs = []
        for point in points:
            seconds = fmean(next(timings) for _ in problems)
            if not point.has_measured_time:
                seconds *= point.steps or 1
            costs.append(Cost(run_seconds=(seconds,), watts=self.settings.cpu_power))
        return costs

    def circuit_work(self, point: DesignPoint, problem: Problem) -> CircuitWork:
        """Measure one start of a circuit."""
        (value,) = self._run_required([Task(measure_circuit, (problem, point))], share=0.2)
        return CircuitWork(**value)

    def fpga_figures(self, points: Sequence[DesignPoint], problem: Problem) -> list[Figures]:
        """Look up, estimate or route each design point's core."""
        # These are not stored, since `hopsched synth` may have routed a design by the next run.
        device = self.settings.device
        tasks = [Task(find_fpga_figures, (problem, point, device), Place.HERE, stored=False) for point in points]
        return [Figures(**value) for value in self._run_required(tasks, share=1.0, keep_warnings=True)]

    def _run_required(self, tasks: Sequence[Task], share: float, *, keep_warnings: bool = False) -> list[Any]:
        """Run tasks that the study cannot do without, and return their values. A refusal raises an `InputError`."""
        results = self.run(tasks, share)
        for result in results:
            if result.refusal:
                raise InputError(result.refusal)
            if keep_warnings:
                self.warnings += result.warnings
        return [result.value for result in results]

    def _trial_tasks(self, point: DesignPoint, problem_set: ProblemSet, index: int) -> list[Task]:
        """The tasks that make a design point's starts on the problem at `index`."""
        starts = _starts_per_problem(point, problem_set)
        per_task = _CHIPS_PER_TASK if point.platform == Platform.CIRCUIT else _STARTS_PER_TASK
        counts = [min(per_task, starts - first) for first in range(0, starts, per_task)]
        sequence = np.random.SeedSequence([self.settings.seed, int(problem_set.seeds), index])
        seeds = sequence.generate_state(len(counts)).tolist()
        problem = problem_set.problems[index]
        canonical = point.canonical()
        return [Task(run_trial, (problem, canonical, seed, count)) for seed, count in zip(seeds, counts, strict=True)]

    def _to_sample(
        self, point: DesignPoint, problem_set: ProblemSet, results_by_problem: list[list[TaskResult]]
    ) -> Sample | None:
        gaps = []
        saturations = 0
        for results, best_known in zip(results_by_problem, problem_set.best_known, strict=True):
            if any(result.value is None for result in results):
                return None
            trials = [Trial(**result.value) for result in results]
            gaps.append([gap_to(objective, best_known) for trial in trials for objective in trial.objectives])
            saturations += sum(trial.saturations for trial in trials)
        return Sample(gaps, self.settings.max_gap, saturations=saturations, deterministic=point.is_baseline)


def _starts_per_problem(point: DesignPoint, problem_set: ProblemSet) -> int:
    """Each start of a circuit is on a new chip."""
    if point.is_baseline:
        return 1
    if point.platform == Platform.CIRCUIT:
        total = problem_set.chips
        minimum = _MIN_CHIPS_PER_PROBLEM
    else:
        total = problem_set.starts
        minimum = _MIN_STARTS_PER_PROBLEM
    return max(ceil(total / len(problem_set.problems)), min(minimum, total))
