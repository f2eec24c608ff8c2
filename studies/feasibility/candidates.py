"""Each network's best core and circuit, and the best budget for its kernel."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from hopsched.digital.synthesis.figures import Figures
from hopsched.networks.presets import has_factors
from hopsched.problems.errors import InputError
from hopsched.studies.feasibility import costs, explore
from hopsched.studies.feasibility.bench import Bench, Part
from hopsched.studies.feasibility.measures import Cost, Sample
from hopsched.studies.feasibility.parts import real_parts
from hopsched.studies.feasibility.points import Point, point
from hopsched.studies.feasibility.trials import Choice
from hopsched.studies.tasks.task import Place, Task
from hopsched.studies.wording import RESOURCES

_NEARLY_AS_FAST = 1.25


@dataclass(frozen=True)
class Candidate:
    """`sample` and `cost` are of the choosing part. `obstacle` says why it cannot be built, if it cannot."""

    choice: Choice
    sample: Sample
    cost: Cost
    fpga: Figures | None = None
    obstacle: str | None = None

    @property
    def mhz(self) -> float | None:
        return self.fpga.fmax_mhz if self.fpga else None

    @property
    def rank(self) -> tuple[float, ...]:
        return bool(self.obstacle), *self.sample.rank(self.cost)


class Explorer:
    """It gathers `points`, which are all of the choosing part. `everything` is what a core must hold."""

    def __init__(self, bench: Bench, part: Part, everything: list[Any]) -> None:
        self._bench, self._part, self._everything, self._settings = bench, part, everything, bench.settings
        self.points: list[Point] = []
        self._kind = part.problems[0].kind
        # By network: the budgets that were tried on its kernel, or on a core that makes the very same starts.
        self.kernel_budgets: dict[str, explore.Tried] = {}

    def kernel(self, name: str, preset: str | None, steps: int | None) -> Choice:
        """The best budget for a network in software."""
        choice = Choice(self._kind, name, "cpu", preset)
        rungs = explore.ladder(self._part.problems[0], choice, steps)
        tried = explore.steps_against_starts(self._bench, choice, rungs, self._part, 1)
        if not tried:
            raise InputError(f"{name} cannot take every problem with this preset; leave out --preset")
        self.kernel_budgets[name] = tried
        return explore.best_of(tried, _in_steps)[0]

    def core(self, name: str) -> tuple[Candidate, Choice]:
        """The best core, and the budget that suits the same network on a CPU."""
        bench, part, settings = self._bench, self._part, self._settings
        choice = Choice(self._kind, name, "core", settings.preset, settings.steps, settings.hardware)
        choice = replace(choice, hardware=costs.fitted(self._everything, choice))
        configuration = replace(choice, steps=None).configure(part.problems[0])
        constants = list(configuration.network.adjustable_constants(configuration.parameters))
        cost = cache(lambda one: costs.core_cost(part.problems, one, None, settings))
        budgets = explore.steps_against_starts(
            bench, choice, explore.ladder(part.problems[0], choice, settings.steps), part, 0.3
        )
        if not budgets:
            raise InputError(f"{name}'s constants do not fit the widths")
        (choice, _), (on_cpu, _) = explore.best_of(budgets, cost), explore.best_of(budgets, _in_steps)
        explored = {"steps": (choice, budgets)}  # what each exploration kept, and all that it tried
        if settings.generations and constants and not has_factors(settings.preset):
            tried = explore.search_parameters(bench, choice, constants, part, cost(choice), 0.3)
            choice = tried[0][0]
            explored["parameters"] = choice, tried
            on_cpu = choice if on_cpu.steps == choice.steps else on_cpu
        if choice.core.is_exact:
            self.kernel_budgets[name] = budgets
        widths = choice.core.widths(configuration, choice.hardware)
        if widths and settings.hardware.widths:
            choice = replace(choice, hardware=replace(choice.hardware, widths=widths))
        elif widths:
            explored["widths"] = explore.narrowest_widths(bench, choice, widths, part, 0.7)
            choice = explored["widths"][0]
        best = self._lanes(choice)
        if best.mhz:
            for exploration, (kept, tried) in explored.items():
                self._record(exploration, kept, tried, best)
        return best, replace(on_cpu, on="cpu")

    def _record(self, exploration: str, kept: Choice, tried: explore.Tried, best: Candidate) -> None:
        """Each is priced on the lanes and at the clock of the core that was chosen in the end."""
        fpga = best.fpga if exploration == "steps" else None
        for one, sample in tried:
            shown = replace(one, hardware=replace(best.choice.hardware, widths=one.hardware.widths))
            cost = costs.core_cost(self._part.problems, shown, best.mhz, self._settings)
            self.points.append(point(exploration, shown, sample, cost, fpga) | {"kept": one == kept})

    def _lanes(self, choice: Choice) -> Candidate:
        """The smallest build that meets the time limit; failing that, the smallest that is nearly the fastest."""
        part, settings = self._part, self._settings
        builds, (sample,) = costs.lane_choices(part.problems[0], choice), self._bench.samples([choice], part, 0)
        assert sample, "these widths have run before"
        tasks = [
            Task(costs.core_figures, (part.problems[0], one, settings.device), Place.HERE, stored=False)
            for one in builds
        ]
        found = []
        for one, values in zip(builds, self._bench.values(tasks, keep_warnings=True), strict=True):
            fpga = Figures(**values)
            lacking = " and ".join(RESOURCES.get(name, "room") for name in fpga.ran_out)
            obstacle = None if fpga.fits else f"it needs more {lacking} than the device has"
            found.append(
                Candidate(one, sample, costs.core_cost(part.problems, one, fpga.fmax_mhz, settings), fpga, obstacle)
            )
        fitting = [(one, one.cost.seconds(sample.needed.high or 1)) for one in found if not one.obstacle]
        if not fitting:
            return found[0]
        fastest, limit = min(seconds for _, seconds in fitting), settings.max_time or 0
        best = next(
            one for one, seconds in fitting if seconds <= (limit if fastest <= limit else _NEARLY_AS_FAST * fastest)
        )
        self.points += [
            point("lanes", one.choice, sample, one.cost, one.fpga) | {"kept": one is best} for one, _ in fitting
        ]
        return best

    def circuit(self, name: str) -> Candidate:
        """With the preset's own constants and steps."""
        hardware, part = self._settings.hardware, self._part
        hardware = replace(hardware, components=real_parts(hardware.components))
        choice = Choice(self._kind, name, "circuit", self._settings.preset, self._settings.steps, hardware)
        choice = replace(choice, steps=choice.configure(part.problems[0]).steps)
        cost, faults = costs.circuit_cost(self._bench, part.problems[0], choice)
        (sample,) = self._bench.samples([choice], part)
        if sample is None:
            raise InputError("its circuit cannot be made for every problem")
        return Candidate(choice, sample, cost, obstacle=faults[0] if faults else None)


def _in_steps(choice: Choice) -> Cost:
    return Cost(0, (choice.steps or 1,))
