"""Writes new makespan problems from the three families of the public files, with a `reference.csv`.

    python benchmarks/unseen_files.py FOLDER [--seed 1]

Each reference value is a proven lower bound, so a gap to it is never understated. The `status` column says whether a
schedule is known to meet it. The public run times are measurements; those here are log-normal, with similar spreads.
"""

import csv
import json
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np
from harness import argument_parser
from scipy.optimize import linprog

import hopsched

RUN_TIME_PROBLEMS = 50
SEARCH_SEED = 10**6  # far from any seed that a benchmark uses
SEARCH_SECONDS = 1
CPSAT_SECONDS = 5
MAX_CPSAT_JOBS = 30
MAX_KNAPSACK_CELLS = 5_000_000  # jobs times capacity

# Allowances for rounding in the linear programme.
MACHINES_TOLERANCE = 1e-6
VALUE_TOLERANCE = 1e-9


class Generated(NamedTuple):
    """A generated problem. Its `family` becomes part of the file's name."""

    family: str
    machines: int
    durations: np.ndarray


class Bounds(NamedTuple):
    """A proven lower bound on a makespan, and a makespan that a schedule has reached."""

    lower: int
    upper: int


def franca(random: np.random.Generator) -> Iterator[Generated]:
    """França's two classes: uniform durations; and 98% near the top of the range, with the rest in its lowest fifth."""
    sizes = [(10, 5), *product((50, 100, 500, 1000), (5, 10, 25))]
    for longest, (jobs, machines) in product((100, 1000, 10_000), sizes):
        yield Generated("even", machines, random.integers(1, longest + 1, jobs))
        durations = random.integers(int(0.9 * (longest - 1)), longest + 1, jobs)
        short_jobs = jobs // 50
        durations[:short_jobs] = random.integers(1, int(0.2 * (longest - 1)) + 1, short_jobs)
        yield Generated("uneven", machines, random.permutation(durations))


def lawrinenko(random: np.random.Generator) -> Iterator[Generated]:
    """Lawrinenko's seven classes, with two to three jobs per machine."""
    for number, jobs_per_machine in product(range(1, 8), (2, 2.25, 2.5, 2.75)):
        machines = 4 * int(random.integers(2, 21))
        jobs = int(jobs_per_machine * machines)
        uniform_ranges = {1: (1, 100), 2: (20, 100), 3: (50, 100), 6: (jobs, 4 * jobs)}
        normal_parameters = {4: (100, 20), 5: (100, 50), 7: (4 * jobs, jobs)}
        if number in uniform_ranges:
            shortest, longest = uniform_ranges[number]
            durations = random.uniform(shortest, longest, jobs)
        else:
            mean, deviation = normal_parameters[number]
            durations = random.normal(mean, deviation, jobs)
        yield Generated(f"class{number}", machines, np.maximum(durations.round(), 1))


def run_times(random: np.random.Generator) -> Iterator[Generated]:
    """Problems like the measured run times of programs."""
    for _ in range(RUN_TIME_PROBLEMS):
        machines = int(random.choice([3, 3, 4, 4, 5, 5, 7, 10, 20, 30]))
        jobs = int(machines * random.choice([2, 2.5, 3, 3.5, 4, 4.5, 5, 15, 60]))
        durations = random.lognormal(mean=random.uniform(4, 8), sigma=random.uniform(0.2, 1.2), size=jobs)
        yield Generated("runtimes", machines, np.maximum(durations.round(), 1))


def best_pattern(sizes: np.ndarray, counts: np.ndarray, prices: np.ndarray, capacity: int) -> tuple[np.ndarray, float]:
    """Solve a bounded knapsack: how many jobs of each size give one machine the highest total price, and that price."""
    items = np.repeat(np.arange(len(sizes)), np.minimum(counts, capacity // sizes))  # indices into `sizes`
    values = np.zeros(capacity + 1)  # the highest price that fits each capacity
    is_taken = []  # by item and capacity
    for item in items:
        does_not_fit = np.full(sizes[item], -1.0)
        values_with_item = np.concatenate([does_not_fit, values[: capacity + 1 - sizes[item]] + prices[item]])
        is_taken.append(values_with_item > values)
        values = np.maximum(values, values_with_item)

    pattern = np.zeros(len(sizes))
    room = capacity
    for item, taken_by_room in zip(items[::-1], is_taken[::-1], strict=True):
        if taken_by_room[room]:
            pattern[item] += 1
            room -= sizes[item]
    return pattern, values[-1]


def cannot_pack(durations: list[int], machines: int, capacity: int) -> bool:
    """Whether Gilmore and Gomory's linear programme proves that the jobs do not fit machines of this capacity.

    It is solved by column generation. A column is a pattern: the number of jobs of each size on one machine.
    """
    sizes, counts = np.unique(durations, return_counts=True)
    patterns = list(np.eye(len(sizes)))
    while True:
        cover = linprog(np.ones(len(patterns)), A_ub=-np.transpose(patterns), b_ub=-counts)
        prices = np.maximum(-cover.ineqlin.marginals, 0)
        pattern, value = best_pattern(sizes, counts, prices, capacity)
        if prices @ counts > (machines + MACHINES_TOLERANCE) * value:  # no machine holds more than `value`
            return True
        if cover.fun <= machines + MACHINES_TOLERANCE or value <= 1 + VALUE_TOLERANCE:
            return False
        patterns.append(pattern)


def bound_optimum(problem: hopsched.Makespan) -> Bounds:
    """Bound the optimum with the exchange network, then CP-SAT, then the linear programme, as far as each can go."""
    durations = [int(duration) for duration in problem.durations]
    result = hopsched.solve(problem, seed=SEARCH_SEED, time_limit=SEARCH_SECONDS)
    lower = int(result.lower_bound)
    upper = int(result.objective)
    if lower < upper and len(durations) <= MAX_CPSAT_JOBS:
        exact = hopsched.solve(problem, "cpsat", time_limit=CPSAT_SECONDS)
        lower = int(exact.lower_bound)
        upper = min(upper, int(exact.objective))
    if upper * len(durations) > MAX_KNAPSACK_CELLS:
        return Bounds(lower, upper)

    # Bisect on the capacity. The schedule is usually optimal, so the first try is just below its makespan.
    lowest_unrefuted = upper
    while lower < lowest_unrefuted:
        capacity = upper - 1 if lowest_unrefuted == upper else (lower + lowest_unrefuted) // 2
        if cannot_pack(durations, problem.machines, capacity):
            lower = capacity + 1
        else:
            lowest_unrefuted = capacity
    return Bounds(lower, upper)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    random = np.random.default_rng(arguments.seed)
    problems = [*franca(random), *lawrinenko(random), *run_times(random)]

    (arguments.folder / "makespan").mkdir(parents=True, exist_ok=True)
    rows = []
    proven = 0
    for number, generated in enumerate(problems):
        name = f"makespan/{number:03}-{generated.family}.json"
        durations = generated.durations.astype(int).tolist()
        content = {"kind": "makespan", "machines": generated.machines, "durations": durations}
        (arguments.folder / name).write_text(json.dumps(content))
        bounds = bound_optimum(hopsched.Makespan(durations, generated.machines))
        is_proven = bounds.lower == bounds.upper
        proven += is_proven
        rows.append((name, len(durations), generated.machines, bounds.lower, "optimal" if is_proven else "bound"))

    with (arguments.folder / "reference.csv").open("w", newline="") as table:
        writer = csv.writer(table)
        writer.writerow(("file", "jobs", "machines", "value", "status"))
        writer.writerows(rows)
    print(f"{len(problems)} problems, {proven} with a proven optimum")


if __name__ == "__main__":
    main()
