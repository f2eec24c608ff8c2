"""The tasks that look closely at one problem. Each returns a piece of the report as `html`, and its `data`."""

from dataclasses import replace
from typing import Any

import numpy as np
from scipy.special import expit

from hopsched.flows.verify import verify
from hopsched.networks.checks import CheckResult, Difference
from hopsched.networks.cores.trace_check import lacking_simulator
from hopsched.problems.errors import MissingToolError
from hopsched.problems.kinds import HardwareProblem, SoftwareProblem
from hopsched.problems.support.progress import SILENT
from hopsched.solvers.annealing.trace import trace
from hopsched.solvers.catalogue import set_up
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.starts import first_seed
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.quantise import gain_scales
from hopsched.studies.feasibility.costs import core_work
from hopsched.studies.feasibility.trials import Choice
from hopsched.studies.fitting import widths_for
from hopsched.studies.history import follow_exchange, follow_start
from hopsched.studies.report.render import render
from hopsched.studies.search_study import study_search
from hopsched.studies.yields.monte_carlo import MonteCarloBatch
from hopsched.studies.yields.survey import survey

Section = dict[str, Any]

_MAX_SAMPLES, _MAX_SIMULATED_CYCLES = 100, 20_000_000


def schedule(problem: HardwareProblem, choice: Choice, seed: int, starts: int) -> Section:
    result = choice.solve(problem, "analog" if choice.on == "circuit" else "fixed", seed, starts)
    data = {name: value for name, value in result.to_dict().items() if name != "seconds"}
    return {"html": render("schedule", problem=problem, result=result), "data": data}


def dynamics(problem: HardwareProblem, name: str, preset: str | None, steps: int | None, seed: int) -> Section:
    network = set_up(problem, name, preset, steps)
    if isinstance(network, ExchangeNetwork):
        return {"html": render("exchange", network=network, history=follow_exchange(network, seed)), "data": None}
    history, chaos = follow_start(network, seed)
    data = chaos and {"steps": chaos.steps, "self_feedback": chaos.feedbacks, "exponents": chaos.exponents}
    return {"html": render("dynamics", network=network, history=history, chaos=chaos), "data": data}


def circuit(problem: HardwareProblem, choice: Choice, seed: int, chips: int, search_chips: int, best: float) -> Section:
    """Its parts and cost, each technology's yield, and the tolerances. Gaps are to `best`."""
    network = choice.set_up(problem)
    found = survey(MonteCarloBatch(problem, network, choice.hardware, seed, chips, best), search_chips)
    analog = choice.solve(problem, "analog", seed, 1)
    return {"html": render("circuit", network=network, analog=analog, survey=found), "data": _untimed(found.to_dict())}


def _untimed(data: Any) -> Any:
    if isinstance(data, dict):
        return {name: _untimed(value) for name, value in data.items() if name != "seconds"}
    return [_untimed(value) for value in data] if isinstance(data, list) else data


def ranges(problem: HardwareProblem, choice: Choice, seed: int) -> list[dict[str, Any]]:
    """The sizes that a start's values take, but for 0 and the smallest hundredth, beside their formats' own."""
    network, hardware = choice.set_up(problem), choice.hardware
    first = first_seed(seed)
    kinds: dict[str, tuple[Any, int, int]]  # the values, and the fraction and integer bits
    if isinstance(network, ExchangeNetwork):
        run, loads = ExchangeRun(network, first), []
        for _ in range(min(network.steps, _MAX_SAMPLES)):
            run.advance(1)
            loads.append(run.state.loads)
        kinds = {
            "durations": (network.durations, 0, hardware.duration_bits or 0),
            "loads": (loads, 0, hardware.load_bits or 0),
        }
    else:
        states, widths = trace(network, first, _MAX_SAMPLES).states, widths_for(hardware, network)
        scales = gain_scales() if isinstance(network, SuccessorNetwork) else 1  # as their registers hold them
        neurons = [state.neurons for state in states]
        gains = [[*state.gains / scales, state.feedback] for state in states]
        kinds = {
            "states": (neurons, widths.fraction, widths.state_integer),
            "outputs": (expit(neurons), widths.output, 0),
            "gains": (gains, widths.fraction, widths.gain_integer),
            "durations": (network.durations, widths.duration if problem.kind == "makespan" else widths.fraction, 0),
        }
    found = []
    for name, (values, fraction, integer) in kinds.items():
        sizes = np.abs(np.array(values, float)).ravel()
        taken = np.quantile(sizes[sizes > 0], [0.01, 0.5, 1]).tolist() if sizes.any() else None
        found.append(
            {"network": choice.network, "name": name, "taken": taken, "format": [2.0**-fraction, 2.0**integer]}
        )
    return found


def searches(
    problem: SoftwareProblem, network: str | None, preset: str | None, steps: int | None, seed: int
) -> Section:
    findings = study_search(problem, network, [preset] if preset else ["default", "paper"], seed, steps)
    return {"html": render("search", findings=findings), "data": findings.to_dict()}


def cross_checks(problem: HardwareProblem, choice: Choice, seed: int) -> list[dict[str, Any]]:
    return [
        _entry(one)
        for one in verify(problem, choice.network, choice.preset, choice.steps, seed, choice.hardware, SILENT)
    ]


def on_the_core(problem: HardwareProblem, choice: Choice, seed: int) -> list[dict[str, Any]]:
    """One whole run through the bus of the exported Verilog: the kernel's schedules, in the formula's cycles."""
    check, work = "the design's Verilog = fixed point, on the workload", core_work(problem, choice)
    if work.cycles[-1] > _MAX_SIMULATED_CYCLES:
        choice = replace(choice, steps=max((choice.steps or 1) * _MAX_SIMULATED_CYCLES // work.cycles[-1], 1))
        work = core_work(problem, choice)
    try:
        core = choice.solve(problem, "verilator", seed, len(work.cycles))
    except MissingToolError as missing:
        return [_entry(CheckResult(check, choice.network, lacking_simulator("verilator", missing), skipped=True))]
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
