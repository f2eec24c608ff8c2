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
from hopsched.networks.hardware import Hardware
from hopsched.problems.kinds import HardwareProblem, Problem
from hopsched.solvers.baselines.setups.exact import MAX_EXACT_JOBS
from hopsched.solvers.catalogue import BASELINES, set_up, set_up_search
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.exchange.speed import step_seconds
from hopsched.solvers.families import family_of
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.starts import start_seeds
from hopsched.studies.fitting import circuit_for, widths_for

UNUSED_WIDTHS = {"setups": ("line_integer", "duration")}
_TIMINGS, _TIMING_SECONDS = 5, 0.3


@dataclass(frozen=True)
class Choice:
    """A way to solve problems: a network or a baseline, and what it runs on."""

    network: str
    on: Literal["core", "circuit", "cpu"]
    preset: str | None = None
    steps: int | None = None
    hardware: Hardware = field(default_factory=Hardware)

    def set_up(self, problem: Problem) -> Any:
        """Its network, for a problem that has hardware."""
        return set_up(problem, self.network, self.preset, self.steps)

    def solve(self, problem: Problem, backend: str, seed: int, starts: int) -> Result:
        run = problem, self.network, backend, seed, starts, self.steps
        return solve(*run, preset=self.preset, hardware=self.hardware, threads=1)

    def is_baseline(self, kind: str) -> bool:
        return self.network in BASELINES[kind]

    @property
    def is_timed(self) -> bool:
        """Whether the time of its start is measured, and not worked out."""
        return self.on == "cpu" and self.network != "exchange"

    @property
    def behaviour(self) -> "Choice":
        """Without what changes no start, so that choices which differ only in that share their trials."""
        if self.on == "circuit":
            return self
        if self.on == "cpu" or self.network == "exchange":
            return replace(self, on="cpu", hardware=Hardware())
        return replace(self, hardware=Hardware(widths=self.hardware.widths))


def _starter(problem: Problem, choice: Choice) -> Callable[[int], Outcome]:
    """From a seed to a whole start. On a circuit the seed also draws the chip."""
    if not isinstance(problem, HardwareProblem):
        search = set_up_search(problem, choice.network, choice.preset, choice.steps)

        def searched(seed: int) -> Outcome:
            run = search.begin(seed)
            run.advance(search.steps)
            return Outcome(run.solution(), run.steps)

        return searched
    network = choice.set_up(problem)
    begin = _beginning(network, choice)

    def annealed(seed: int) -> Outcome:
        run = begin(seed)
        run.advance(network.steps)
        return run.outcome()

    return annealed


def _beginning(network: Any, choice: Choice) -> Callable[[int], Any]:
    if isinstance(network, ExchangeNetwork):
        return partial(ExchangeRun, network)
    family = family_of(network)
    if choice.on == "circuit":
        designed = circuit_for(choice.hardware, network)
        return lambda seed: CircuitRun(fabricate(designed, seed), seed, metered=False)
    if choice.on == "cpu":
        return partial(family.float_run, network)
    widths = widths_for(choice.hardware, network)
    return partial(family.fixed_run, family.quantise(network, widths), widths)


def trial(problem: Problem, choice: Choice, seed: int, starts: int) -> dict[str, Any]:
    """Each start's objective, or None if it was not valid. Nothing is repaired, and no start ends another."""
    if choice.is_baseline(problem.kind):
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
    """The best objective and bound of the baselines that repeat exactly and, but for setups, the default network."""
    names = [None, *software_for(problem)]
    results = [solve(problem, name, seed=seed, threads=1) for name in names if name or problem.kind != "setups"]
    return {"objective": min(one.objective for one in results), "bound": max(one.lower_bound for one in results)}


def software_for(problem: Problem) -> list[str]:
    """CP-SAT depends on the clock, and Wilkerson-Irwin can take exponential time."""
    slow = ("cpsat", "wi", *["exact"] * (len(problem.names) > MAX_EXACT_JOBS))
    return [name for name in BASELINES[problem.kind] if name not in slow]


def cpu_seconds(problem: Problem, choice: Choice) -> float:
    """Of one start on one thread: the median of a few timings, without compiling or setting up.

    An exchange start may be shorter than the call that makes it, so its time is worked out from that of a step.
    """
    if choice.network == "exchange":
        network = choice.set_up(problem)
        return step_seconds(network) * network.steps
    if choice.is_baseline(problem.kind):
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
