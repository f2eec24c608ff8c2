"""The choice of a core's build: a capacity that holds the workload, and how many lanes to spend area on.

A build is what is fixed when a core's Verilog is generated. A lane is a datapath that handles one neuron per cycle.
"""

from collections.abc import Sequence
from dataclasses import replace

from hopsched.digital.synthesis.figures import Figures
from hopsched.problems.errors import InputError
from hopsched.problems.problem import Problem
from hopsched.studies.feasibility.measuring.costs import core_cost
from hopsched.studies.feasibility.measuring.design_point import DesignPoint
from hopsched.studies.feasibility.measuring.evaluation import Evaluation
from hopsched.studies.feasibility.measuring.evaluator import Evaluator
from hopsched.studies.feasibility.measuring.problem_set import ProblemSet
from hopsched.studies.wording import RESOURCES

_NEARLY_AS_FAST = 1.25


def fitted_to(point: DesignPoint, problems: Sequence[Problem]) -> DesignPoint:
    """Give a design point's core a capacity that holds every one of the problems."""
    configurations = [point.configure(problem) for problem in problems]
    return replace(point, hardware=point.core.fitted_hardware(configurations, point.hardware))


def evaluate_builds(evaluator: Evaluator, point: DesignPoint, tuning_set: ProblemSet) -> list[Evaluation]:
    """Evaluate the builds that the core offers, from small to large. They all make the same starts."""
    problem = tuning_set.largest
    choices = point.core.lane_choices(point.configure(problem), point.hardware)
    builds = [replace(point, hardware=hardware) for hardware in choices]
    (sample,) = evaluator.samples([point], tuning_set, share=0)
    if sample is None or not builds:
        raise InputError(f"no build of {point.name}'s core can run every problem")
    return [
        Evaluation(
            point=build,
            sample=sample,
            cost=core_cost(tuning_set.problems, build, fpga.fmax_mhz, evaluator.settings),
            fpga=fpga,
            obstacle=_obstacle(fpga),
        )
        for build, fpga in zip(builds, evaluator.fpga_figures(builds, problem), strict=True)
    ]


def smallest_fast_enough(builds: Sequence[Evaluation], max_time: float | None) -> Evaluation:
    """The first build that meets the time limit; or, if there is none, the first that is nearly the fastest."""
    fastest = min(_pessimistic_seconds(build) for build in builds)
    limit = max_time if max_time and fastest <= max_time else _NEARLY_AS_FAST * fastest
    return next(build for build in builds if _pessimistic_seconds(build) <= limit)


def _pessimistic_seconds(build: Evaluation) -> float:
    """The slow end of the time to solution's interval, or the time of one start if it has no such end."""
    return build.cost.seconds(build.sample.starts_to_solution.high or 1)


def _obstacle(fpga: Figures) -> str | None:
    if fpga.fits:
        return None
    lacking = " and ".join(RESOURCES.get(name, "room") for name in fpga.ran_out)
    return f"it needs more {lacking} than the device has"
