"""Finds one network's best kernel, core and circuit on the tuning set.

A study makes its choices on some of its problems, the tuning set, and reports its figures on others, the test set.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from hopsched.networks.presets import has_factors
from hopsched.problems.errors import InputError
from hopsched.problems.problem import Problem
from hopsched.studies.feasibility.exploring.builds import evaluate_builds, fitted_to, smallest_fast_enough
from hopsched.studies.feasibility.exploring.parameters import search_parameters
from hopsched.studies.feasibility.exploring.steps import cost_in_steps, step_budgets, sweep_steps
from hopsched.studies.feasibility.exploring.widths import narrowest_adequate, sweep_widths
from hopsched.studies.feasibility.findings.points import Exploration, PointResult
from hopsched.studies.feasibility.inputs.parts import real_parts
from hopsched.studies.feasibility.measuring.costs import Cost, core_cost
from hopsched.studies.feasibility.measuring.design_point import DesignPoint, Platform
from hopsched.studies.feasibility.measuring.evaluation import Evaluation, SampledPoint, best_of
from hopsched.studies.feasibility.measuring.evaluator import Evaluator
from hopsched.studies.feasibility.measuring.problem_set import ProblemSet


class TunedCore(NamedTuple):
    """A network's best core, and the settings that suit the same network in software."""

    core: Evaluation
    kernel: DesignPoint


class _Sweep(NamedTuple):
    """The design points that one exploration sampled, and the one that it kept."""

    exploration: Exploration
    sampled: list[SampledPoint]
    kept: DesignPoint


class Explorer:
    """Tunes networks one at a time, and keeps a record of what it tried.

    Parameters
    ----------
    workload
        All the problems, including the test set's. A core must be able to hold each of them.

    Attributes
    ----------
    core_results
        The results of the cores' design points, for the report.
    kernel_sweeps
        By network: the step budgets that were sampled on its kernel, or on a core that makes the very same starts.
    """

    def __init__(self, evaluator: Evaluator, tuning_set: ProblemSet, workload: Sequence[Problem]) -> None:
        self.core_results: list[PointResult] = []
        self.kernel_sweeps: dict[str, list[SampledPoint]] = {}
        self._evaluator = evaluator
        self._settings = evaluator.settings
        self._tuning_set = tuning_set
        self._workload = workload
        self._kind = tuning_set.largest.kind

    def tune_kernel(self, name: str, *, preset: str | None, steps: int | None) -> DesignPoint:
        """Find the best step budget for a network in software."""
        point = DesignPoint(kind=self._kind, name=name, platform=Platform.CPU, preset=preset)
        budgets = step_budgets(self._tuning_set.largest, point, steps)
        sweep = sweep_steps(self._evaluator, point, budgets, self._tuning_set, share=1)
        if not sweep:
            raise InputError(f"{name} cannot run every problem with this preset; leave out --preset")
        self.kernel_sweeps[name] = sweep
        return best_of(sweep, cost_in_steps).point

    def tune_core(self, name: str) -> TunedCore:
        """Choose a core's steps, parameters, widths and lanes, in that order."""
        step_sweep = self._tune_steps(fitted_to(self._user_point(name, Platform.CORE), self._workload))
        sweeps = [step_sweep]
        point = step_sweep.kept
        kernel = best_of(step_sweep.sampled, cost_in_steps).point
        if point.core.is_exact:
            self.kernel_sweeps[name] = step_sweep.sampled

        untuned = replace(point, steps=None).configure(self._tuning_set.largest)
        constants = untuned.network.adjustable_constants(untuned.parameters)
        if constants and self._settings.generations and not has_factors(self._settings.preset):
            sweeps.append(self._tune_parameters(point, constants))
            point = sweeps[-1].kept
            if kernel.steps == point.steps:  # the parameters were tuned for this budget only
                kernel = point

        widths = point.core.widths(untuned, point.hardware)
        if widths and self._settings.hardware.widths:
            point = point.with_hardware(widths=widths)
        elif widths:
            sampled = sweep_widths(self._evaluator, point, widths, self._tuning_set, share=0.7)
            point = narrowest_adequate(sampled)
            sweeps.append(_Sweep(Exploration.WIDTHS, sampled, kept=point))

        core = self._choose_build(point)
        if core.mhz:
            for sweep in sweeps:
                self._record(sweep, core)
        return TunedCore(core=core, kernel=replace(kernel, platform=Platform.CPU))

    def evaluate_circuit(self, name: str) -> Evaluation:
        """Evaluate a network's circuit with realistic components. Its constants and steps are not tuned."""
        problem = self._tuning_set.largest
        point = self._user_point(name, Platform.CIRCUIT)
        point = point.with_hardware(components=real_parts(point.hardware.components))
        point = replace(point, steps=point.configure(problem).steps)
        work = self._evaluator.circuit_work(point, problem)
        (sample,) = self._evaluator.samples([point], self._tuning_set)
        if sample is None:
            raise InputError("it cannot be designed for every problem")
        obstacle = work.faults[0] if work.faults else None
        return Evaluation(point=point, sample=sample, cost=work.cost(self._settings.word_time), obstacle=obstacle)

    def _user_point(self, name: str, platform: Platform) -> DesignPoint:
        """The design point that has the user's settings and nothing more."""
        return DesignPoint(
            kind=self._kind,
            name=name,
            platform=platform,
            preset=self._settings.preset,
            steps=self._settings.steps,
            hardware=self._settings.hardware,
        )

    def _core_cost(self, point: DesignPoint, mhz: float | None = None) -> Cost:
        return core_cost(self._tuning_set.problems, point, mhz, self._settings)

    def _tune_steps(self, point: DesignPoint) -> _Sweep:
        budgets = step_budgets(self._tuning_set.largest, point, self._settings.steps)
        sampled = sweep_steps(self._evaluator, point, budgets, self._tuning_set, share=0.3)
        if not sampled:
            raise InputError(f"{point.name}'s constants do not fit the widths")
        return _Sweep(Exploration.STEPS, sampled, kept=best_of(sampled, self._core_cost).point)

    def _tune_parameters(self, point: DesignPoint, constants: Sequence[str]) -> _Sweep:
        cost = self._core_cost(point)
        sampled = search_parameters(self._evaluator, point, constants, self._tuning_set, cost=cost, share=0.3)
        return _Sweep(Exploration.PARAMETERS, sampled, kept=sampled[0].point)

    def _choose_build(self, point: DesignPoint) -> Evaluation:
        """The best build that fits the device. If none fits, the smallest, whose `obstacle` says so."""
        builds = evaluate_builds(self._evaluator, point, self._tuning_set)
        fitting = [build for build in builds if not build.obstacle]
        if not fitting:
            return builds[0]
        best = smallest_fast_enough(fitting, self._settings.max_time)
        self.core_results += [PointResult.of(Exploration.LANES, build, kept=build is best) for build in fitting]
        return best

    def _record(self, sweep: _Sweep, core: Evaluation) -> None:
        """Record a sweep's results, costed with the lanes and the clock rate of the core that was finally chosen."""
        fpga = core.fpga if sweep.exploration == Exploration.STEPS else None
        for point, sample in sweep.sampled:
            costed = replace(point, hardware=replace(core.point.hardware, widths=point.hardware.widths))
            evaluation = Evaluation(point=costed, sample=sample, cost=self._core_cost(costed, core.mhz), fpga=fpga)
            self.core_results.append(PointResult.of(sweep.exploration, evaluation, kept=point == sweep.kept))
