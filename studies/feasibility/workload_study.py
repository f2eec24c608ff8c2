"""One kind of problem, from its workload to its verdict and design files."""

import warnings
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from statistics import fmean
from typing import Any

from hopsched.analog.components import Components
from hopsched.digital.synthesis import programs
from hopsched.digital.synthesis.devices import ECP5, device_named
from hopsched.digital.synthesis.flow import Target
from hopsched.flows.export import export
from hopsched.flows.netlists import export_netlists
from hopsched.networks import registry
from hopsched.networks.hardware import CORE_SIZES
from hopsched.networks.network import Configuration
from hopsched.problems.errors import HopschedWarning, InputError, MissingToolError
from hopsched.problems.problem import Problem
from hopsched.studies.feasibility.bench import CHOOSING, REPORTING, Bench, Part, split
from hopsched.studies.feasibility.candidates import Candidate, Explorer
from hopsched.studies.feasibility.close_up import CloseUp
from hopsched.studies.feasibility.costs import circuit_cost, core_cost
from hopsched.studies.feasibility.growth import growth
from hopsched.studies.feasibility.inputs.settings import Settings
from hopsched.studies.feasibility.measures import Cost
from hopsched.studies.feasibility.parts import preset_of
from hopsched.studies.feasibility.points import Point, point
from hopsched.studies.feasibility.trials import Choice, cpu_seconds, software_for
from hopsched.studies.feasibility.verdict import verdict
from hopsched.studies.feasibility.workload import thinned
from hopsched.studies.tasks.task import Place, Task
from hopsched.studies.yields.survey import DEFAULT_CHIPS

_REPORTED, _MAX_TIMED = 4, 3
_CORE_OPTIONS = (*CORE_SIZES, "widths")


def _networks(kind: str, settings: Settings) -> list[registry.AnyNetwork]:
    """The networks to study: the user's, or else all that have the preset."""
    if settings.network:
        return [registry.find_network(kind, settings.network, settings.preset)]
    return list(registry.networks_with(kind, settings.preset))


def refuse_early(problems: list[Problem], settings: Settings) -> None:
    """Bad options must not cost a minute's work before they are noticed."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", HopschedWarning)  # they come again, and then go into the report
        registry.configure(problems[0], settings.network, settings.preset, settings.steps)
    has_core = any(network.has_core for network in _networks(problems[0].kind, settings))
    if has_core and (family := device_named(settings.device).family) is not ECP5:
        try:
            for name in ("yosys", f"nextpnr-{family.name}"):
                programs.find(name)
        except MissingToolError as missing:
            raise MissingToolError(f"{settings.device} has no estimates, so its cores are routed; {missing}") from None


class WorkloadStudy:
    """`run` returns the workload's entry in `study.json`, and leaves the pieces of its report in `close_up`."""

    def __init__(self, bench: Bench, problems: list[Any], folder: Path, design: str) -> None:
        self._bench, self._settings, self._problems, self._kind = bench, bench.settings, problems, problems[0].kind
        self._folder, self._design = folder, design
        self._networks = _networks(self._kind, self._settings)
        self._has_hardware = any(network.has_core for network in self._networks)
        self._points: list[Point] = []
        self.close_up = CloseUp(bench)

    def run(self) -> dict[str, Any]:
        with self._bench.stage("finding the best known schedules", 0.04):
            known = self._bench.best_known(self._problems)
        places = split(self._problems)
        starts = self._settings.starts or registry.find_network(self._kind).study_hints.starts
        chips = DEFAULT_CHIPS if self._settings.chips is None else self._settings.chips
        more = _REPORTED if self._has_hardware else 2
        choosing = self._part(places[0], known, CHOOSING, starts, chips)
        reporting = self._part(places[1], known, REPORTING, more * starts, 2 * chips)
        candidates, kernels = self._explore(choosing)
        with self._bench.stage("measuring on the reporting part", 0.12 if self._has_hardware else 0.3):
            designs, software = self._report(candidates, kernels, reporting)
        best = min(candidates, key=lambda one: one.rank, default=None)
        core = min((one for one in candidates if one.fpga), key=lambda one: one.rank, default=None)
        with self._bench.stage("trying other sizes", 0.06):
            if core and core.mhz and self._settings.growth:
                self._points += growth(self._bench, reporting.problems[0], core, starts // 2)
        built = [one for one in (best, None if core is best else core) if one]
        with self._bench.stage("checking the design, and looking at each network", 0.38 if self._has_hardware else 0.2):
            self.close_up.look(candidates, built, kernels, reporting, self._problems)
        with self._bench.stage("writing the design", 0.02 if self._has_hardware else 0.0):
            files = [file for one in built for file in self._export(one.choice, reporting.problems[0])]
        design = designs[candidates.index(best)] if best else None
        if best and design and design["on"] == "circuit":
            design["parts"] = self.close_up.parts_of(best.choice)
        return {
            "kind": self._kind,
            "problems": [self._entry(at, one, places) for at, one in enumerate(known)],
            "verdict": verdict(self._kind, design, best.obstacle if best else None, software, self._settings),
            "options": best and _options(best.choice, self._settings),
            "points": self._points,
            **self.close_up.data,
            "files": [file.relative_to(self._folder).as_posix() for file in files],
            "warnings": list(dict.fromkeys(self._bench.notes)),
        }

    def _part(self, places: list[int], known: list[dict[str, Any]], seeds: int, starts: int, chips: int) -> Part:
        problems, best = [self._problems[at] for at in places], [known[at]["objective"] for at in places]
        return Part(problems, best, seeds, starts, chips)

    def _entry(self, at: int, known: dict[str, Any], places: tuple[list[int], list[int]]) -> dict[str, Any]:
        problem = self._problems[at]
        return {
            "source": problem.source,
            "jobs": len(problem.names),
            "machines": problem.machines,
            "best_known": known["objective"],
            "lower_bound": known["bound"],
            "chosen_on": at in places[0],
            "reported_on": at in places[1],
        }

    def _explore(self, part: Part) -> tuple[list[Candidate], list[Choice]]:
        bench, settings, explorer = self._bench, self._settings, Explorer(self._bench, part, self._problems)
        candidates, kernels = [], []
        for network in self._networks:
            name = network.name
            try:
                self._check_affordable(network)
                if not network.has_core:
                    with bench.stage(f"exploring {name}", 0.4 / len(self._networks)):
                        kernels.append(explorer.kernel(name, settings.preset, settings.steps))
                    continue
                with bench.stage(f"exploring {name}'s core", 0.34 / len(self._networks)):
                    core, kernel = explorer.core(name)
            except InputError as reason:
                is_needed = self._core_is_given or not self._has_hardware
                if settings.network or (network is self._networks[0] and is_needed):
                    raise
                bench.notes.append(f"{name} is left out: {reason}")
                continue
            candidates.append(core)
            kernels.append(kernel)
            if network.has_circuit and part.chips:
                with bench.stage(f"exploring {name}'s circuit", 0.02):
                    candidates += self._circuit(explorer, network)
        kernels = self._with_standing_rivals(explorer, kernels)
        self._points += explorer.points
        for tried in explorer.kernel_budgets.values():
            choices = [replace(choice, on="cpu") for choice, _ in tried]
            for choice, (_, sample), cost in zip(choices, tried, self._cpu_costs(choices, part), strict=True):
                self._points.append(point("steps", choice, sample, cost))
        return candidates, kernels

    def _with_standing_rivals(self, explorer: Explorer, kernels: list[Choice]) -> list[Choice]:
        """Add the software that every chip must beat at its best, if the user's options have kept it from that."""
        for network in registry.networks(self._kind):
            at_its_best = network.name in explorer.kernel_budgets and not (
                self._settings.steps or self._settings.preset
            )
            if network.study_hints.is_standing_rival and not at_its_best:
                with self._bench.stage(f"exploring {network.name}'s kernel", 0.0):
                    rival = explorer.kernel(network.name, preset=None, steps=None)
                kernels = [rival, *(kernel for kernel in kernels if kernel.network != network.name)]
        return kernels

    @property
    def _core_is_given(self) -> bool:
        """If so, one that is too small is the user's to correct."""
        return replace(self._settings.hardware, components=Components(), chip=0, clocked=None) != Settings().hardware

    def _configurations(self, network: registry.AnyNetwork) -> Iterator[Configuration[Any]]:
        for problem in self._problems:
            yield network.configure(problem, self._settings.preset, self._settings.steps)

    def _check_affordable(self, network: registry.AnyNetwork) -> None:
        if network is not self._networks[0] and any(map(network.is_slow_to_study, self._configurations(network))):
            raise InputError(f"its anneals are long at this size; give --network {network.name} to study it")

    def _circuit(self, explorer: Explorer, network: registry.AnyNetwork) -> list[Candidate]:
        is_slow = network.require_circuit().is_slow_to_study
        try:
            if self._settings.chips is None and any(map(is_slow, self._configurations(network))):
                raise InputError("it takes long to simulate; give --chips to have it")
            return [explorer.circuit(network.name)]
        except InputError as reason:
            self._bench.notes.append(f"{network.name}'s circuit is left out: {reason}")
            return []

    def _cpu_costs(self, choices: list[Choice], part: Part) -> list[Cost]:
        """The time of one start of each choice. One timing of a step serves every budget of a network timed so."""
        problems = thinned(part.problems, _MAX_TIMED)
        timed = [choice.behaviour if choice.is_timed else replace(choice.behaviour, steps=1) for choice in choices]
        tasks = [Task(cpu_seconds, (problem, choice), Place.ALONE) for choice in timed for problem in problems]
        timings = iter(self._bench.values(tasks, 0.2))
        costs = []
        for choice in choices:
            seconds = fmean(next(timings) for _ in problems)
            if not choice.is_timed:
                seconds *= choice.steps or 1
            costs.append(Cost(0, (seconds,), self._settings.cpu_power))
        return costs

    def _report(
        self, candidates: list[Candidate], kernels: list[Choice], part: Part
    ) -> tuple[list[Point], list[Point]]:
        baselines = [
            Choice(self._kind, name, "cpu")
            for name in software_for(max(self._problems, key=lambda one: len(one.names)))
        ]
        software, costs = baselines + kernels, []
        for one in candidates:
            if one.fpga:
                costs.append(core_cost(part.problems, one.choice, one.fpga.fmax_mhz, self._settings))
            else:
                costs.append(circuit_cost(self._bench, part.problems[0], one.choice)[0])
        costs += self._cpu_costs(software, part)
        choices = [one.choice for one in candidates] + software
        fpgas = [one.fpga for one in candidates] + [None] * len(software)
        points = []
        for choice, sample, cost, fpga in zip(choices, self._bench.samples(choices, part), costs, fpgas, strict=True):
            if sample is None:
                raise InputError(f"{choice.network} as chosen cannot run every problem; study the larger ones alone")
            points.append(point("report", choice, sample, cost, fpga))
        for found, one, cost in zip(points, candidates, costs, strict=False):
            found |= {"obstacle": one.obstacle, "load_time": cost.load}
        self._points[:0] = points
        return points[: len(candidates)], points[len(candidates) :]

    def _export(self, choice: Choice, problem: Problem) -> list[Path]:
        folder = self._folder / self._design
        if choice.on == "circuit":
            return export_netlists(
                problem,
                folder,
                network=choice.network,
                preset=choice.preset,
                steps=choice.steps,
                hardware=choice.hardware,
                seed=self._settings.seed,
            )
        target = Target(device_named(self._settings.device))
        return export(
            problem,
            folder,
            network=choice.network,
            preset=choice.preset,
            steps=choice.steps,
            hardware=choice.hardware,
            target=target,
        )


def _options(choice: Choice, settings: Settings) -> dict[str, Any]:
    """What makes the design again in `solve`, `export` and `synth`."""
    values = {"network": choice.network, "preset": choice.preset, "steps": choice.steps}
    if choice.on == "core":
        values |= {name: getattr(choice.hardware, name) for name in _CORE_OPTIONS}
    else:
        values["parts"] = preset_of(settings.hardware.components)
    return {name: value if isinstance(value, int) else str(value) for name, value in values.items() if value}
