"""Measures whether the hardware keeps the quality of the floating-point reference, and what self-feedback is worth.

    python benchmarks/hardware_quality.py

It takes about five minutes.
"""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from math import inf
from statistics import fmean, stdev
from typing import NamedTuple

from harness import set_up

import hopsched
from hopsched import Components, Hardware, Makespan
from hopsched.analog.technology import PRESETS
from hopsched.problems.makespan.generators import yu_gu
from hopsched.problems.support.units import si
from hopsched.solvers.multistart import Budget, MultiStart, run_starts
from hopsched.solvers.starts import default_threads, start_seeds
from hopsched.studies.yields.wording import allowed_range, interval

SIZES = ((3, 10), (3, 20), (5, 50))  # machines and jobs
PROBLEMS_PER_SIZE = 3
KERNEL_STARTS = 400  # per problem
CIRCUIT_STARTS = 64
CHIPS = 100
LISTED_MARGINS = 5

Makespans = Sequence[float | None]  # one per start; None if the start gave no valid schedule


class Model(NamedTuple):
    """One way to run a network: a row of the table of quality."""

    network: str
    label: str
    backend: str
    hardware: Hardware
    starts: int


INSTANT = Hardware(components=Components(bandwidth=inf))  # ideal parts, whose amplifiers have no lag
MODELS = (
    Model("hopfield", "float", "float", Hardware(), KERNEL_STARTS),
    Model("hopfield", "fixed point", "fixed", Hardware(), KERNEL_STARTS),
    Model("hopfield", "instant circuit, clocked", "analog", replace(INSTANT, clocked=True), CIRCUIT_STARTS),
    Model("hopfield", "instant circuit, free-running", "analog", INSTANT, CIRCUIT_STARTS),
    Model("chaotic", "float", "float", Hardware(), KERNEL_STARTS),
    Model("chaotic", "fixed point", "fixed", Hardware(), KERNEL_STARTS),
    Model("chaotic", "instant circuit, clocked", "analog", INSTANT, CIRCUIT_STARTS),
)


def run_model(model: Model, problem: Makespan) -> Makespans:
    """Run a model's starts on a problem."""
    result = hopsched.solve(problem, model.network, model.backend, starts=model.starts, hardware=model.hardware)
    return result.start_objectives


def run_without_self_feedback(problem: Makespan) -> Makespans:
    """Run the chaotic network in floating point, with its self-feedback set to 0."""
    network = replace(set_up(problem, "chaotic"), feedback=0.0)
    plan = MultiStart(begin=network.float_run, steps=network.steps, piece=network.steps)
    outcomes = run_starts(plan, Budget(seeds=start_seeds(0, KERNEL_STARTS), threads=default_threads()))
    return [problem.objective(outcome.assignment) if outcome.valid else None for outcome in outcomes]


def quality_cell(run: Callable[[Makespan], Makespans], machines: int, jobs: int) -> str:
    """The share of valid starts on the problems of one size, and their mean gap with its standard error."""
    starts = 0
    gaps_by_problem = []
    for seed in range(PROBLEMS_PER_SIZE):
        problem = yu_gu(machines, jobs, seed)
        bound = problem.lower_bound()
        makespans = run(problem)
        starts += len(makespans)
        gaps_by_problem.append([100 * (makespan / bound - 1) for makespan in makespans if makespan is not None])

    valid_percent = 100 * sum(len(gaps) for gaps in gaps_by_problem) / starts
    if any(len(gaps) < 2 for gaps in gaps_by_problem):  # too few for a standard deviation
        return f"{valid_percent:5.1f}%{'':15}"
    mean_gap = fmean(fmean(gaps) for gaps in gaps_by_problem)
    standard_error = sum(stdev(gaps) ** 2 / len(gaps) for gaps in gaps_by_problem) ** 0.5 / PROBLEMS_PER_SIZE
    return f"{valid_percent:5.1f}% {mean_gap:5.2f} +- {standard_error:4.2f} "


def print_quality() -> None:
    """Print a row per model and a column per size."""

    def print_row(network: str, label: str, starts: int, run: Callable[[Makespan], Makespans]) -> None:
        cells = [quality_cell(run, machines, jobs) for machines, jobs in SIZES]
        print(f"{network:9}{label:32}{starts:6}", *cells, flush=True)

    print(f"valid starts and mean gap to the lower bound, on {PROBLEMS_PER_SIZE} problems per size")
    print(f"{'':41}starts", *(f"{machines:>3}x{jobs:<17}" for machines, jobs in SIZES))
    for model in MODELS:
        print_row(model.network, model.label, model.starts, partial(run_model, model))
    print_row("chaotic", "float, no self-feedback", KERNEL_STARTS, run_without_self_feedback)


def print_technologies() -> None:
    """Print the yield and the cost of each preset of parts, and each network's tightest tolerances."""
    warnings.simplefilter("ignore", hopsched.HopschedWarning)
    machines, jobs = SIZES[-1]
    problem = yu_gu(machines, jobs, seed=0)
    print(f"\n{CHIPS} chips per preset, one start each, on one problem of {machines}x{jobs}; and the first chip's cost")
    for network in ("hopfield", "chaotic"):
        for parts in PRESETS:
            hardware = Hardware(components=Components.read(parts))
            estimate = hopsched.estimate_yield(problem, network, chips=CHIPS, starts=1, hardware=hardware)
            first_chip = hopsched.solve(problem, network, "analog", starts=1, hardware=hardware)
            cells = [
                network,
                parts,
                interval(estimate.valid),
                interval(estimate.mean_gap, decimals=1),
                si(estimate.batch.nominal.run_time, "s"),
                si(first_chip.power, "W"),
                si(first_chip.energy, "J"),
            ]
            print(" | ".join(cells), flush=True)
        tightest = hopsched.find_tolerances(problem, network).limits[:LISTED_MARGINS]
        print("smallest margins:", "; ".join(f"{limit.name} {allowed_range(limit)}" for limit in tightest))


def main() -> None:
    print_quality()
    print_technologies()


if __name__ == "__main__":
    main()
