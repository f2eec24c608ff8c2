"""One kind of problem, from its workload to its verdict and design files."""

import warnings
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
from hopsched.problems.errors import HopschedWarning, InputError, MissingToolError
from hopsched.problems.kinds import HardwareProblem, Problem
from hopsched.solvers.catalogue import networks_with, set_up, set_up_search
from hopsched.studies.feasibility.bench import CHOOSING, REPORTING, Bench, Part, split
from hopsched.studies.feasibility.candidates import Candidate, Explorer
from hopsched.studies.feasibility.close_up import CloseUp
from hopsched.studies.feasibility.costs import circuit_cost, core_cost
from hopsched.studies.feasibility.explore import Tried
from hopsched.studies.feasibility.growth import growth
from hopsched.studies.feasibility.measures import Cost
from hopsched.studies.feasibility.parts import preset_of
from hopsched.studies.feasibility.points import Point, point
from hopsched.studies.feasibility.settings import Settings
from hopsched.studies.feasibility.trials import Choice, cpu_seconds, software_for
from hopsched.studies.feasibility.verdict import verdict
from hopsched.studies.feasibility.workload import thinned
from hopsched.studies.tasks.task import Place, Task
from hopsched.studies.yields.survey import DEFAULT_CHIPS

_USUAL_STARTS = {"makespan": 48, "setups": 24}
_SEARCH_STARTS, _REPORTED, _MAX_TIMED = 6, 4, 3
_CORE_OPTIONS = ("max_jobs", "max_machines", "lanes", "contexts", "duration_bits", "load_bits", "widths")
_MAX_UPDATES = 10_000_000  # of an anneal, for a network that is neither asked for nor the problem's best
_MAX_CIRCUIT_UPDATES = 5_000_000  # unless chips are asked for
_CIRCUIT_COST = {"makespan": 1, "setups": 8}  # of a neuron's step


def refuse_early(problems: list[Problem], settings: Settings) -> None:
    """Bad options must not cost a minute's work before they are noticed."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", HopschedWarning)  # they come again, and then go into the report
        first: Any = problems[0]
        set_up_first = set_up if isinstance(first, HardwareProblem) else set_up_search
        set_up_first(first, settings.network, settings.preset, settings.steps)
    if isinstance(first, HardwareProblem) and (family := device_named(settings.device).family) is not ECP5:
        try:
            for name in ("yosys", f"nextpnr-{family.name}"):
                programs.find(name)
        except MissingToolError as missing:
            raise MissingToolError(f"{settings.device} has no estimates, so its cores are routed; {missing}") from None


class WorkloadStudy:
    """`run` returns the workload's entry in `study.json`, and leaves the pieces of its report in `close_up`."""

    def __init__(self, bench: Bench, problems: list[Any], folder: Path, design: str) -> None:
        self._bench, self._settings, self._problems, self._kind = bench, bench.settings, problems, problems[0].kind
        self._folder, self._design, self._has_hardware = folder, design, isinstance(problems[0], HardwareProblem)
        self._points: list[Point] = []
        self.close_up = CloseUp(bench)

    def run(self) -> dict[str, Any]:
        with self._bench.stage("finding the best known schedules", 0.04):
            known = self._bench.best_known(self._problems)
        places = split(self._problems)
        starts = self._settings.starts or _USUAL_STARTS.get(self._kind, _SEARCH_STARTS)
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
            self.close_up.look(candidates, built, reporting, self._problems)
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
        names = [settings.network] if settings.network else networks_with(settings.preset, self._kind)
        if not self._has_hardware:
            with bench.stage(f"exploring {names[0]}", 0.4):
                kernel, tried = explorer.kernel(names[0])
                costs = self._cpu_costs([one for one, _ in tried], part)
            self._points += [point("steps", *pair, cost) for pair, cost in zip(tried, costs, strict=True)]
            return [], [kernel]
        candidates, kernels = [], []
        for name in names:
            with bench.stage(f"exploring {name}'s core", 0.34 / len(names)):
                try:
                    largest = self._largest(name, names[0])
                    core, kernel = explorer.core(name)
                except InputError as reason:
                    if settings.network or (name == names[0] and self._core_is_given):
                        raise
                    bench.notes.append(f"{name} is left out: {reason}")
                    continue
                candidates.append(core)
                kernels.append(kernel)
            if largest and part.chips:
                with bench.stage(f"exploring {name}'s circuit", 0.02):
                    candidates += self._circuit(explorer, name, largest)
        if self._kind == "makespan" and (settings.steps or settings.preset or not explorer.exchange_budgets):
            with bench.stage("exploring exchange's kernel", 0.0):
                kernels = [explorer.exchange_kernel(), *(one for one in kernels if one.network != "exchange")]
        self._points += explorer.points + self._exchange_on_the_cpu(explorer.exchange_budgets, part)
        return candidates, kernels

    def _exchange_on_the_cpu(self, budgets: Tried, part: Part) -> list[Point]:
        """The kernel makes the same starts as the core, and one timing of its step serves every budget."""
        if not budgets:
            return []
        (step,), points = self._cpu_costs([Choice("exchange", "cpu", budgets[0][0].preset, 1)], part), []
        for choice, sample in budgets:
            cost = step._replace(runs=(step.seconds(1) * (choice.steps or 1),))
            points.append(point("steps", replace(choice, on="cpu"), sample, cost))
        return points

    @property
    def _core_is_given(self) -> bool:
        """If so, one that is too small is the user's to correct."""
        return replace(self._settings.hardware, components=Components(), chip=0, clocked=None) != Settings().hardware

    def _largest(self, name: str, best: str) -> int:
        """The circuit's work for the largest problem; 0 without a circuit."""
        if name == "exchange":
            return 0
        networks = [set_up(one, name, self._settings.preset, self._settings.steps) for one in self._problems]
        updates = max(one.neurons * one.steps for one in networks)
        if name != best and updates > _MAX_UPDATES:
            raise InputError(f"its anneals are long at this size; give --network {name} to study it")
        return updates * _CIRCUIT_COST[self._kind]

    def _circuit(self, explorer: Explorer, name: str, updates: int) -> list[Candidate]:
        try:
            if self._settings.chips is None and updates > _MAX_CIRCUIT_UPDATES:
                raise InputError("it takes long to simulate; give --chips to have it")
            return [explorer.circuit(name)]
        except InputError as reason:
            self._bench.notes.append(f"{name}'s circuit is left out: {reason}")
            return []

    def _cpu_costs(self, choices: list[Choice], part: Part) -> list[Cost]:
        problems = thinned(part.problems, _MAX_TIMED)
        tasks = [Task(cpu_seconds, (problem, one.behaviour), Place.ALONE) for one in choices for problem in problems]
        seconds = iter(self._bench.values(tasks, 0.2))
        return [Cost(0, (fmean(next(seconds) for _ in problems),), self._settings.cpu_power) for _ in choices]

    def _report(
        self, candidates: list[Candidate], kernels: list[Choice], part: Part
    ) -> tuple[list[Point], list[Point]]:
        baselines = [Choice(name, "cpu") for name in software_for(max(self._problems, key=lambda one: len(one.names)))]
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

    def _export(self, choice: Choice, problem: HardwareProblem) -> list[Path]:
        what = problem, self._folder / self._design, choice.network, choice.preset, choice.steps, choice.hardware
        if choice.on == "circuit":
            return export_netlists(*what, seed=self._settings.seed)
        return export(*what, target=Target(device_named(self._settings.device)))


def _options(choice: Choice, settings: Settings) -> dict[str, Any]:
    """What makes the design again in `solve`, `export` and `synth`."""
    values = {"network": choice.network, "preset": choice.preset, "steps": choice.steps}
    if choice.on == "core":
        values |= {name: getattr(choice.hardware, name) for name in _CORE_OPTIONS}
    else:
        values["parts"] = preset_of(settings.hardware.components)
    return {name: value if isinstance(value, int) else str(value) for name, value in values.items() if value}
