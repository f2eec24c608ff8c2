"""Each network's best core and circuit, and the software beside them, as points with figures."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from functools import cache
from statistics import fmean
from typing import Any

from hopsched.analog.components import Components
from hopsched.digital.synthesis.figures import Figures
from hopsched.problems.errors import InputError
from hopsched.problems.kinds import HardwareProblem
from hopsched.solvers import factors
from hopsched.solvers.array.scaling import FEWEST_STEPS
from hopsched.solvers.catalogue import set_up, set_up_search
from hopsched.solvers.exchange.network import Exchange
from hopsched.solvers.search import Search
from hopsched.studies.feasibility import costs, explore
from hopsched.studies.feasibility.bench import Bench, Part
from hopsched.studies.feasibility.measures import Cost, Sample, figure, figures_of
from hopsched.studies.feasibility.settings import Settings
from hopsched.studies.feasibility.tables import Point
from hopsched.studies.feasibility.trials import Choice
from hopsched.studies.feasibility.workload import thinned
from hopsched.studies.fitting import widths_for
from hopsched.studies.tasks.task import Place, Task
from hopsched.studies.wording import RESOURCES

_USUAL_MHZ = 90  # only to compare one core's budgets, before its own clock is known
_NEARLY_AS_FAST = 1.25
_MOST_COSTED = 8  # problems whose mean cost stands for a part's
_CIRCUIT_COST = {"makespan": 1, "setups": 8}  # of a neuron's step
MOST_CIRCUIT_UPDATES = 5_000_000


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


def point(exploration: str, choice: Choice, sample: Sample, cost: Cost, fpga: Figures | None = None) -> Point:
    """One entry of `study.json`."""
    hardware, basis = choice.hardware, "measured" if choice.on == "cpu" else "simulated"
    figures = figures_of(sample, cost, basis, "measured" if choice.is_timed else "estimated")
    if fpga:
        basis = "estimated" if fpga.basis == "estimated" else "routed"
        figures |= {name: figure(count, "count", basis) for name, count in fpga.used.items()}
        figures["clock"] = figure(fpga.fmax_mhz and fpga.fmax_mhz * 1e6, "Hz", basis)
        for name in () if fpga.fits else ("run_time", "time_to_solution", "energy_to_solution"):
            figures[name] = figure(None, figures[name]["unit"], basis)
    widths = str(hardware.widths)
    if choice.network == "exchange":
        widths = f"duration={hardware.duration_bits},load={hardware.load_bits}"
    core = {"lanes": hardware.lanes, "widths": widths} if choice.on == "core" else {"lanes": None, "widths": None}
    names = {"network": choice.network, "on": choice.on, "preset": choice.preset, "steps": choice.steps}
    return {
        "exploration": exploration,
        **names,
        **core,
        "starts": sum(map(len, sample.gaps)),
        "figures": figures,
    }


def core_cost(problems: Sequence[Any], choice: Choice, mhz: float | None, settings: Settings) -> Cost:
    works = [costs.core_work(problem, choice) for problem in thinned(problems, _MOST_COSTED)]
    hertz, load = 1e6 * (mhz or _USUAL_MHZ), fmean(work.load_words for work in works) * settings.word_time
    runs = [
        [cycles / hertz + words * settings.word_time for cycles, words in zip(work.cycles, work.run_words, strict=True)]
        for work in works
    ]
    return Cost(load, tuple(map(fmean, zip(*runs, strict=False))), settings.fpga_power)


def ladder(network: Any, given: int | None) -> list[int]:
    """Budgets up to the preset's own, and for an anneal past it; or the `given` one alone."""
    if given:
        return [given]
    if isinstance(network, Exchange):
        first = (network.neurons // 2).bit_length()
        return [1 << bits for bits in range(first, max(network.steps.bit_length(), first + 1))]
    shares = (
        [4.0**-power for power in range(5, -1, -1)]
        if isinstance(network, Search)
        else [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2]
    )
    return sorted({max(round(network.steps * share), FEWEST_STEPS) for share in shares})


class Explorer:
    """It gathers `points`, which are all of the choosing part. `everything` is what a core must hold."""

    def __init__(self, bench: Bench, part: Part, everything: list[Any]) -> None:
        self._bench, self._part, self._everything, self._settings = bench, part, everything, bench.settings
        self.points: list[Point] = []
        self.exchange_budgets: explore.Tried = []  # its kernel makes the same starts as its core

    def kernel(self, name: str) -> tuple[Choice, explore.Tried]:
        """The best budget of a network without hardware, and those tried."""
        settings, choice = self._settings, Choice(name, "cpu", self._settings.preset)
        rungs = ladder(set_up_search(self._everything[0], name, settings.preset), settings.steps)
        tried = explore.steps_against_starts(self._bench, choice, rungs, self._part, 1)
        if not tried:
            raise InputError(f"{name} cannot take every problem with this preset; leave out --preset")
        return explore.best_of(tried, _in_steps)[0], tried

    def exchange_kernel(self) -> Choice:
        """The default software for a makespan. A chip must beat it at its best, whatever options were given."""
        rungs = ladder(set_up(self._part.problems[0], "exchange"), None)
        self.exchange_budgets = explore.steps_against_starts(
            self._bench, Choice("exchange", "cpu"), rungs, self._part, 1
        )
        return explore.best_of(self.exchange_budgets, _in_steps)[0]

    def core(self, name: str) -> tuple[Candidate, Choice]:
        """The best core, and the budget that suits the same network on a CPU."""
        bench, part, settings = self._bench, self._part, self._settings
        choice = Choice(name, "core", settings.preset, settings.steps, settings.hardware)
        choice = replace(choice, hardware=costs.fitted(self._everything, choice))
        network = set_up(part.problems[0], name, settings.preset)
        cost = cache(lambda one: core_cost(part.problems, one, None, settings))
        budgets = explore.steps_against_starts(bench, choice, ladder(network, settings.steps), part, 0.3)
        if not budgets:
            raise InputError(f"{name}'s constants do not fit the widths")
        (choice, _), (on_cpu, _) = explore.best_of(budgets, cost), explore.best_of(budgets, _in_steps)
        explored = {"steps": (choice, budgets)}  # what each exploration kept, and all that it tried
        if settings.generations and ":" not in (settings.preset or ""):
            tried = explore.search_parameters(bench, choice, factors.adjustable(network), part, cost(choice), 0.3)
            choice = tried[0][0]
            explored["parameters"] = choice, tried
            on_cpu = choice if on_cpu.steps == choice.steps else on_cpu
        if isinstance(network, Exchange):
            self.exchange_budgets = budgets
        elif settings.hardware.widths:
            choice = replace(choice, hardware=replace(choice.hardware, widths=widths_for(choice.hardware, network)))
        else:
            explored["widths"] = explore.narrowest_widths(
                bench, choice, widths_for(choice.hardware, network), part, 0.7
            )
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
            cost = core_cost(self._part.problems, shown, best.mhz, self._settings)
            self.points.append(point(exploration, shown, sample, cost, fpga) | {"kept": one == kept})

    def _lanes(self, choice: Choice) -> Candidate:
        """The smallest build that meets the time limit; failing that, the smallest that is nearly the fastest."""
        part, settings = self._part, self._settings
        builds, (sample,) = costs.lane_choices(self._everything[0], choice), self._bench.samples([choice], part, 0)
        assert sample, "these widths have run before"
        tasks = [
            Task(costs.core_figures, (self._everything[0], one, settings.device), Place.HERE, stored=False)
            for one in builds
        ]
        found = []
        for one, values in zip(builds, self._bench.values(tasks), strict=True):
            fpga = Figures(**values)
            lacking = " and ".join(RESOURCES.get(name, "room") for name in fpga.ran_out)
            obstacle = None if fpga.fits else f"it needs more {lacking} than the device has"
            found.append(Candidate(one, sample, core_cost(part.problems, one, fpga.fmax_mhz, settings), fpga, obstacle))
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
        choice = Choice(name, "circuit", self._settings.preset, self._settings.steps, hardware)
        choice = replace(choice, steps=choice.set_up(part.problems[0]).steps)
        cost, faults = circuit_cost(self._bench, part.problems[0], choice)
        (sample,) = self._bench.samples([choice], part)
        if sample is None:
            raise InputError("its circuit cannot be made for every problem")
        return Candidate(choice, sample, cost, obstacle=faults[0] if faults else None)


def real_parts(given: Components) -> Components:
    """Exact parts cannot be bought, so those become `cmos`, with any basic values that the user has changed."""
    if given != given.exact():
        return given
    ideal = asdict(Components())
    return Components.read("cmos", **{name: value for name, value in asdict(given).items() if value != ideal[name]})


def circuit_cost(bench: Bench, problem: Any, choice: Choice) -> tuple[Cost, list[str]]:
    (work,), word_time = bench.values([Task(costs.circuit_work, (problem, choice))], 0.2), bench.settings.word_time
    run = work["seconds"] + work["run_words"] * word_time
    return Cost(work["load_words"] * word_time, (run,), work["watts"]), work["faults"]


def circuit_updates(problem: HardwareProblem, network: Any) -> int:
    return network.neurons * network.steps * _CIRCUIT_COST[problem.kind]


def _in_steps(choice: Choice) -> Cost:
    return Cost(0, (choice.steps or 1,))
