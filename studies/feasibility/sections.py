"""The tasks that look closely at one problem. Each returns a piece of the report as `html`, and its `data`."""

from dataclasses import replace
from typing import Any

import numpy as np

from hopsched.flows.verify import verify
from hopsched.networks import registry
from hopsched.networks.checks import CheckResult, Difference
from hopsched.networks.cores.trace_check import missing_simulator_detail
from hopsched.problems.errors import MissingToolError
from hopsched.problems.problem import Problem
from hopsched.solvers.starts import first_seed
from hopsched.studies.feasibility.costs import core_work
from hopsched.studies.feasibility.report.render import render
from hopsched.studies.feasibility.trials import Choice
from hopsched.studies.plots.figure import style
from hopsched.studies.search_study import study_search
from hopsched.studies.yields.monte_carlo import MonteCarloBatch
from hopsched.studies.yields.survey import survey

Section = dict[str, Any]

_MAX_SIMULATED_CYCLES = 20_000_000
_COMPARED_PRESETS = ("default", "paper")


def schedule(problem: Problem, choice: Choice, seed: int, starts: int) -> Section:
    result = choice.solve(problem, "analog" if choice.on == "circuit" else "fixed", seed, starts)
    data = {name: value for name, value in result.to_dict().items() if name != "seconds"}
    return {"html": render("schedule", problem=problem, result=result), "data": data}


def dynamics(problem: Problem, name: str, preset: str | None, steps: int | None, seed: int) -> Section | None:
    """The network's own part of the report, if it has one."""
    configuration = registry.configure(problem, name, preset, steps)
    with style():
        section = configuration.network.report_section(configuration, first_seed(seed))
    if section is None:
        return None
    return {"html": render("network", section=section), "data": dict(section.data)}


def circuit(problem: Problem, choice: Choice, seed: int, chips: int, search_chips: int, best: float) -> Section:
    """Its parts and cost, each technology's yield, and the tolerances. Gaps are to `best`."""
    configuration = choice.configure(problem)
    found = survey(MonteCarloBatch(configuration, choice.hardware, seed, chips, best), search_chips)
    analog = choice.solve(problem, "analog", seed, 1)
    return {
        "html": render("circuit", network=configuration.network, analog=analog, survey=found),
        "data": {"parts": _untimed(found.to_dict())},
    }


def _untimed(data: Any) -> Any:
    if isinstance(data, dict):
        return {name: _untimed(value) for name, value in data.items() if name != "seconds"}
    return [_untimed(value) for value in data] if isinstance(data, list) else data


def ranges(problem: Problem, choice: Choice, seed: int) -> list[dict[str, Any]]:
    """The sizes that a start's values take, but for 0 and the smallest hundredth, beside their formats' own."""
    found = []
    for quantity in choice.core.value_ranges(choice.configure(problem), choice.hardware, first_seed(seed)):
        sizes = np.abs(np.array(quantity.values, float)).ravel()
        taken = np.quantile(sizes[sizes > 0], [0.01, 0.5, 1]).tolist() if sizes.any() else None
        found.append(
            {
                "network": choice.network,
                "name": quantity.name,
                "taken": taken,
                "format": [2.0**-quantity.fraction_bits, 2.0**quantity.integer_bits],
            }
        )
    return found


def searches(problem: Problem, network: str | None, preset: str | None, steps: int | None, seed: int) -> Section:
    known = registry.find_network(problem.kind, network, preset).presets
    presets = [preset] if preset else [name for name in _COMPARED_PRESETS if name in known]
    findings = study_search(problem, network, presets, seed, steps)
    return {"html": render("search", findings=findings), "data": {"search": findings.to_dict()}}


def cross_checks(problem: Problem, choice: Choice, seed: int) -> list[dict[str, Any]]:
    return [
        _entry(one)
        for one in verify(
            problem,
            network=choice.network,
            preset=choice.preset,
            steps=choice.steps,
            seed=seed,
            hardware=choice.hardware,
        )
    ]


def on_the_core(problem: Problem, choice: Choice, seed: int) -> list[dict[str, Any]]:
    """One whole run through the bus of the exported Verilog: the kernel's schedules, in the formula's cycles."""
    check, work = "the design's Verilog = fixed point, on the workload", core_work(problem, choice)
    if work.cycles[-1] > _MAX_SIMULATED_CYCLES:
        choice = replace(choice, steps=max((choice.steps or 1) * _MAX_SIMULATED_CYCLES // work.cycles[-1], 1))
        work = core_work(problem, choice)
    try:
        core = choice.solve(problem, "verilator", seed, len(work.cycles))
    except MissingToolError as missing:
        return [
            _entry(CheckResult(check, choice.network, missing_simulator_detail("verilator", missing), skipped=True))
        ]
    kernel = choice.solve(problem, "fixed", seed, len(work.cycles))
    pairs = [
        (f"start {at}'s objective", *pair)
        for at, pair in enumerate(zip(kernel.start_objectives, core.start_objectives, strict=True))
    ]
    pairs += [
        (f"job {at}'s machine", kernel.schedule[at].machine, core.schedule[at].machine) for at in range(problem.size)
    ]
    pairs += [("cycles", work.cycles[-1], core.cycles)] * (core.steps == choice.steps)
    difference = next((Difference(None, *pair) for pair in pairs if pair[1] != pair[2]), None)
    detail = f"{problem.source}: {core.steps:,} steps in {core.cycles:,} cycles"
    return [_entry(CheckResult(check, choice.network, detail, difference))]


def _entry(verdict: CheckResult) -> dict[str, Any]:
    return verdict.to_dict() | {"fault": verdict.difference and str(verdict.difference)}
