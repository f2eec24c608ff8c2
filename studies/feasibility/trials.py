"""The tasks that make starts, and those that time them."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from statistics import median
from timeit import timeit
from typing import Any, Literal

from hopsched.analog.chip import fabricate
from hopsched.analog.simulation.run import CircuitRun
from hopsched.flows.result import Result
from hopsched.flows.solve import solve
from hopsched.networks import registry
from hopsched.networks.cores.core import Core
from hopsched.networks.hardware import Hardware
from hopsched.networks.network import Configuration
from hopsched.problems.problem import Problem
from hopsched.solvers.multistart import Run
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.starts import start_seeds

_TIMINGS, _TIMING_SECONDS = 5, 0.3


@dataclass(frozen=True)
class Choice:
    """A way to solve problems: a network or a baseline, and what it runs on."""

    kind: str
    network: str
    on: Literal["core", "circuit", "cpu"]
    preset: str | None = None
    steps: int | None = None
    hardware: Hardware = field(default_factory=Hardware)

    @property
    def entry(self) -> registry.AnyNetwork:
        """Its network's entry in the registry. A baseline has none."""
        return registry.find_network(self.kind, self.network)

    @property
    def core(self) -> Core[Any]:
        """Its network's core."""
        return self.entry.require_core()

    def configure(self, problem: Problem) -> Configuration[Any]:
        """Set its network up for a problem."""
        return registry.configure(problem, self.network, self.preset, self.steps)

    def solve(self, problem: Problem, backend: str, seed: int, starts: int) -> Result:
        run = problem, self.network, backend, seed, starts, self.steps
        return solve(*run, preset=self.preset, hardware=self.hardware, threads=1)

    @property
    def is_baseline(self) -> bool:
        return self.network in registry.baselines(self.kind)

    @property
    def is_timed(self) -> bool:
        """Whether the time of its start is measured, and not worked out."""
        return self.on == "cpu" and (self.is_baseline or not self.entry.times_by_step)

    @property
    def behaviour(self) -> "Choice":
        """Without what changes no start, so that choices which differ only in that share their trials."""
        if self.on == "circuit":
            return self
        if self.on == "cpu" or self.core.is_exact:
            return replace(self, on="cpu", hardware=Hardware())
        return replace(self, hardware=Hardware(widths=self.hardware.widths))


def _starter(problem: Problem, choice: Choice) -> Callable[[int], Outcome]:
    """From a seed to a whole start. On a circuit the seed also draws the chip."""
    configuration = choice.configure(problem)
    begin = _beginning(configuration, choice)

    def whole_start(seed: int) -> Outcome:
        run = begin(seed)
        run.advance(configuration.steps)
        return run.outcome()

    return whole_start


def _beginning(configuration: Configuration[Any], choice: Choice) -> Callable[[int], Run]:
    network = configuration.network
    if choice.on == "circuit":
        designed = network.require_circuit().design(configuration, choice.hardware)
        return lambda seed: CircuitRun(fabricate(designed, seed), seed, metered=False)
    if choice.on == "core":
        return choice.core.reference(configuration, choice.hardware)
    return partial(network.start, configuration.parameters)


def trial(problem: Problem, choice: Choice, seed: int, starts: int) -> dict[str, Any]:
    """Each start's objective, or None if it was not valid. Nothing is repaired, and no start ends another."""
    if choice.is_baseline:
        return {"objectives": [solve(problem, choice.network, seed=seed).objective], "saturations": 0}
    outcomes = list(map(_starter(problem, choice), start_seeds(seed, starts)))
    sound = [one.valid and not getattr(one, "stopped", None) for one in outcomes]
    return {
        "objectives": [
            problem.objective(one.assignment) if ok else None for one, ok in zip(outcomes, sound, strict=True)
        ],
        "saturations": sum(sum(one.saturations.values()) for one in outcomes),
    }


def best_known(problem: Problem, seed: int) -> dict[str, Any]:
    """The best objective and bound of the baselines that repeat exactly and, where it helps, the default network."""
    names = software_for(problem)
    default = registry.find_network(problem.kind)
    if default.study_hints.finds_best_known:
        names.insert(0, default.name)
    results = [solve(problem, name, seed=seed, threads=1) for name in names]
    return {"objective": min(one.objective for one in results), "bound": max(one.lower_bound for one in results)}


def software_for(problem: Problem) -> list[str]:
    """The baselines that a study runs on a problem: those that repeat exactly, and in reasonable time."""
    baselines = registry.baselines(problem.kind)
    return [name for name, baseline in baselines.items() if baseline.algorithm.suits_studies(problem)]


def cpu_seconds(problem: Problem, choice: Choice) -> float:
    """Of one start on one thread: the median of a few timings, without compiling or setting up.

    If the network is timed by its step, this is the time of one step.
    """
    if not choice.is_timed:
        return choice.entry.step_seconds(choice.configure(problem).parameters)
    if choice.is_baseline:
        timings = (solve(problem, choice.network).seconds for _ in range(_TIMINGS))
    else:
        _starter(problem, replace(choice, steps=1))(1)
        start = _starter(problem, choice)
        timings = (timeit(partial(start, seed), number=1) for seed in start_seeds(0, _TIMINGS))
    made: list[float] = []
    for seconds in timings:
        made.append(seconds)
        if sum(made) > _TIMING_SECONDS:
            break
    return median(made)
