"""What a choice takes of a device, and how long it takes on a problem."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from statistics import fmean
from typing import Any

from hopsched.analog.buildable import design_faults
from hopsched.digital.design import Design
from hopsched.digital.synthesis.devices import DEFAULT_DEVICE, ECP5, device_named
from hopsched.digital.synthesis.estimate import estimate, shipped_figures
from hopsched.digital.synthesis.figures import Figures
from hopsched.digital.synthesis.flow import Target
from hopsched.digital.synthesis.route import Routing, routed_before
from hopsched.networks.cores.core import CoreWork
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import MissingToolError
from hopsched.problems.problem import Problem
from hopsched.studies.feasibility.bench import Bench
from hopsched.studies.feasibility.inputs.settings import Settings
from hopsched.studies.feasibility.measures import Cost
from hopsched.studies.feasibility.trials import Choice
from hopsched.studies.feasibility.workload import thinned
from hopsched.studies.tasks.task import Task

_STATUS_WORDS = 4  # a command, and the status, cycles and steps
_USUAL_MHZ = 90  # only to compare one core's budgets, before its own clock is known
_MAX_COSTED = 8  # problems whose mean cost stands for a part's


def core_work(problem: Problem, choice: Choice) -> CoreWork:
    """The bus words and the cycles that a problem takes on the choice's core."""
    return choice.core.work(choice.configure(problem), choice.hardware)


def core_cost(problems: Sequence[Any], choice: Choice, mhz: float | None, settings: Settings) -> Cost:
    works = [core_work(problem, choice) for problem in thinned(problems, _MAX_COSTED)]
    hertz, load = 1e6 * (mhz or _USUAL_MHZ), fmean(work.load_words for work in works) * settings.word_time
    runs = [
        [cycles / hertz + words * settings.word_time for cycles, words in zip(work.cycles, work.run_words, strict=True)]
        for work in works
    ]
    return Cost(load, tuple(map(fmean, zip(*runs, strict=False))), settings.fpga_power)


def fitted(problems: list[Problem], choice: Choice) -> Hardware:
    """The choice's hardware, with a capacity that holds every problem."""
    return choice.core.fitted_hardware([choice.configure(problem) for problem in problems], choice.hardware)


def lane_choices(problem: Problem, choice: Choice) -> list[Choice]:
    """The choice on a few builds of its core, from small to large."""
    builds = choice.core.lane_choices(choice.configure(problem), choice.hardware)
    return [replace(choice, hardware=hardware) for hardware in builds]


def core_figures(problem: Problem, choice: Choice, device: str | None) -> dict[str, Any]:
    """The core's routed figures if this very Verilog has any, or else an estimate.

    The estimates hold only for an ECP5, and for the cores that they were fitted to. Any other design is routed. If the
    tools for that are missing, a user's core on an ECP5 gets the estimate all the same, with a warning.
    """
    design = choice.core.design(choice.configure(problem), choice.hardware)
    target = Target(device_named(device))
    known = routed_before(design, target)
    if known is None and target.device is DEFAULT_DEVICE:
        known = shipped_figures(design)
    return asdict(known or _route_or_estimate(design, target))


def _route_or_estimate(design: Design, target: Target) -> Figures:
    has_model = target.device.family is ECP5
    if has_model and design.cost_family:
        return estimate(design, target)
    try:
        return Routing(design, target).figures()
    except MissingToolError:
        if not has_model:
            raise
        return estimate(design, target)


def circuit_work(problem: Problem, choice: Choice) -> dict[str, Any]:
    """The bus words, time, power and faults of one metered start of the choice's circuit. One word per job is read."""
    result = choice.solve(problem, "analog", 0, 1)
    circuit = choice.entry.require_circuit()
    designed = circuit.design(choice.configure(problem), choice.hardware)
    return {
        "load_words": circuit.load_words(problem),
        "run_words": problem.size + _STATUS_WORDS,
        "seconds": designed.run_time,
        "watts": result.power or 0.0,
        "faults": design_faults(designed),
    }


def circuit_cost(bench: Bench, problem: Any, choice: Choice) -> tuple[Cost, list[str]]:
    """And the reasons why it cannot be built."""
    (work,), word_time = bench.values([Task(circuit_work, (problem, choice))], 0.2), bench.settings.word_time
    run = work["seconds"] + work["run_words"] * word_time
    return Cost(work["load_words"] * word_time, (run,), work["watts"]), work["faults"]
