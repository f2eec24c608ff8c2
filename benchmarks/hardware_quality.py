"""Whether the hardware keeps the reference's quality, and what the self-feedback is worth.

python benchmarks/hardware_quality.py        (about five minutes)
"""

import warnings
from dataclasses import replace
from functools import partial
from math import inf
from statistics import fmean, stdev

from known import set_up

import hopsched
from hopsched.analog.technology import PRESETS
from hopsched.problems.makespan.generators import yu_gu
from hopsched.problems.support.units import si
from hopsched.solvers.array.float_kernel import FloatRun
from hopsched.solvers.multistart import Budget, MultiStart, run_starts
from hopsched.solvers.starts import default_threads, start_seeds
from hopsched.studies.yields.wording import interval, kept

SIZES = ((3, 10), (3, 20), (5, 50))
IDEAL = hopsched.Components(bandwidth=inf)
PARTS = {name: hopsched.Hardware(components=hopsched.Components.read(name)) for name in PRESETS}
# Network, label, back end, hardware, starts a problem.
MODELS = (
    ("hopfield", "float", "float", hopsched.Hardware(), 400),
    ("hopfield", "fixed point", "fixed", hopsched.Hardware(), 400),
    ("hopfield", "instant circuit, clocked", "analog", hopsched.Hardware(components=IDEAL, clocked=True), 64),
    ("hopfield", "instant circuit, free-running", "analog", hopsched.Hardware(components=IDEAL), 64),
    ("chaotic", "float", "float", hopsched.Hardware(), 400),
    ("chaotic", "fixed point", "fixed", hopsched.Hardware(), 400),
    ("chaotic", "instant circuit, clocked", "analog", hopsched.Hardware(components=IDEAL), 64),
)


def problems(size: tuple[int, int]) -> list[hopsched.Makespan]:
    return [yu_gu(*size, seed) for seed in range(3)]


def summary(runs: list[tuple[hopsched.Makespan, list[float | None]]]) -> str:
    """Valid starts, and the mean gap with its standard error for these problems."""
    gaps = [
        [100 * (value / problem.lower_bound() - 1) for value in values if value is not None] for problem, values in runs
    ]
    valid = 100 * sum(map(len, gaps)) / sum(len(values) for _, values in runs)
    if min(map(len, gaps)) < 2:
        return f"{valid:5.1f}%{'':15}"
    error = sum(stdev(sample) ** 2 / len(sample) for sample in gaps) ** 0.5 / len(gaps)
    return f"{valid:5.1f}% {fmean(map(fmean, gaps)):5.2f} +- {error:4.2f} "


def without_self_feedback(problem: hopsched.Makespan) -> list[float | None]:
    network = replace(set_up(problem, "chaotic"), feedback=0.0)
    outcomes = run_starts(
        MultiStart(begin=partial(FloatRun, network), steps=network.steps, piece=network.steps),
        Budget(start_seeds(0, 400), default_threads()),
    )
    return [problem.objective(one.assignment) if one.valid else None for one in outcomes]


def print_parts() -> None:
    print("\n100 chips of each preset, one start each, on one problem of 5x50; and the first chip's cost")
    warnings.simplefilter("ignore", hopsched.HopschedWarning)
    problem = problems(SIZES[-1])[0]
    for network in ("hopfield", "chaotic"):
        for name, hardware in PARTS.items():
            found = hopsched.estimate_yield(problem, network, 100, 1, hardware=hardware)
            cost = hopsched.solve(problem, network, "analog", starts=1, hardware=hardware)
            figures = si(found.lot.designed.run_time, "s"), si(cost.power, "W"), si(cost.energy, "J")
            print(network, name, interval(found.valid), interval(found.mean_gap, 1), *figures, sep=" | ", flush=True)
        limits = hopsched.find_tolerances(problem, network).limits
        print("least margins:", "; ".join(f"{limit.name} {kept(limit)}" for limit in limits[:5]))


def main() -> None:
    print("valid starts and mean gap to the lower bound, on three problems a size")
    print(f"{'':41}starts", *("{:>3}x{:<17}".format(*size) for size in SIZES))
    for network, label, backend, hardware, starts in MODELS:
        run = partial(hopsched.solve, network=network, backend=backend, starts=starts, hardware=hardware)
        cells = [summary([(one, list(run(one).start_objectives)) for one in problems(size)]) for size in SIZES]
        print(f"{network:9}{label:32}{starts:6}", *cells, flush=True)
    cells = [summary([(one, without_self_feedback(one)) for one in problems(size)]) for size in SIZES]
    print(f"{'chaotic':9}{'float, no self-feedback':32}{400:6}", *cells)
    print_parts()


if __name__ == "__main__":
    main()
