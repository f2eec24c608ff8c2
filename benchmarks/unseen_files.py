"""Write fresh problems of the public files' three families, with a `reference.csv`.

    python benchmarks/unseen_files.py FOLDER [--seed 1]

Each value is a proven lower bound, so gaps to it are never too kind. `status` says where it is also known to be met.
The public run times are measurements; those here are log-normal, with spreads like theirs.
"""

import argparse
import csv
import json
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np
from scipy.optimize import linprog

import hopsched

Problem = tuple[str, int, np.ndarray]


def franca(chance: np.random.Generator) -> Iterator[Problem]:
    """Even durations; and 98% near the top of the range, with the rest in its lowest fifth."""
    sizes = [(10, 5), *product((50, 100, 500, 1000), (5, 10, 25))]
    for longest, (jobs, machines) in product((100, 1000, 10_000), sizes):
        yield "even", machines, chance.integers(1, longest + 1, jobs)
        long = chance.integers(int(0.9 * (longest - 1)), longest + 1, jobs)
        long[: jobs // 50] = chance.integers(1, int(0.2 * (longest - 1)) + 1, jobs // 50)
        yield "uneven", machines, chance.permutation(long)


def lawrinenko(chance: np.random.Generator) -> Iterator[Problem]:
    """Seven classes, with two to three jobs a machine."""
    for kind, share in product(range(7), (2, 2.25, 2.5, 2.75)):
        machines = 4 * int(chance.integers(2, 21))
        jobs = int(share * machines)
        even = {0: (1, 100), 1: (20, 100), 2: (50, 100), 5: (jobs, 4 * jobs)}
        normal = {3: (100, 20), 4: (100, 50), 6: (4 * jobs, jobs)}
        drawn = chance.uniform(*even[kind], jobs) if kind in even else chance.normal(*normal[kind], jobs)
        yield f"class{kind + 1}", machines, np.maximum(drawn.round(), 1)


def run_times(chance: np.random.Generator) -> Iterator[Problem]:
    for _ in range(50):
        machines = int(chance.choice([3, 3, 4, 4, 5, 5, 7, 10, 20, 30]))
        jobs = int(machines * chance.choice([2, 2.5, 3, 3.5, 4, 4.5, 5, 15, 60]))
        drawn = chance.lognormal(chance.uniform(4, 8), chance.uniform(0.2, 1.2), jobs)
        yield "runtimes", machines, np.maximum(drawn.round(), 1)


def cannot_pack(durations: list[int], machines: int, capacity: int) -> bool:
    """Gilmore and Gomory's linear programme, with a column for each content of a machine."""
    sizes, counts = np.unique(durations, return_counts=True)
    columns, items = list(np.eye(len(sizes))), np.repeat(np.arange(len(sizes)), np.minimum(counts, capacity // sizes))
    while True:
        cover = linprog(np.ones(len(columns)), A_ub=-np.transpose(columns), b_ub=-counts)
        prices, worth, taken = np.maximum(-cover.ineqlin.marginals, 0), np.zeros(capacity + 1), []
        for item in items:
            with_item = np.concatenate([np.full(sizes[item], -1.0), worth[: capacity + 1 - sizes[item]] + prices[item]])
            taken.append(with_item > worth)
            worth = np.maximum(worth, with_item)
        if prices @ counts > (machines + 1e-6) * worth[-1]:  # no machine holds more than worth[-1] at these prices
            return True
        if cover.fun <= machines + 1e-6 or worth[-1] <= 1 + 1e-9:
            return False
        column, room = np.zeros(len(sizes)), capacity
        for item, took in zip(items[::-1], taken[::-1], strict=True):
            if took[room]:
                column[item], room = column[item] + 1, room - sizes[item]
        columns.append(column)


def bracket(problem: hopsched.Makespan) -> tuple[int, int]:
    """A proven lower bound, and a makespan that was reached."""
    found = hopsched.solve(problem, seed=10**6, time_limit=1)
    low, high = int(found.lower_bound), int(found.objective)
    if low < high and len(problem.durations) <= 30:
        exact = hopsched.solve(problem, "cpsat", time_limit=5)
        low, high = int(exact.lower_bound), min(high, int(exact.objective))
    open_from = high
    while low < open_from and high * len(problem.durations) <= 5_000_000:
        capacity = high - 1 if open_from == high else (low + open_from) // 2
        if cannot_pack([int(duration) for duration in problem.durations], problem.machines, capacity):
            low = capacity + 1
        else:
            open_from = capacity
    return low, high


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    given = parser.parse_args()
    chance, rows = np.random.default_rng(given.seed), [("file", "jobs", "machines", "value", "status")]
    (given.folder / "makespan").mkdir(parents=True, exist_ok=True)
    for number, (family, machines, drawn) in enumerate([*franca(chance), *lawrinenko(chance), *run_times(chance)]):
        name, durations = f"makespan/{number:03}-{family}.json", drawn.astype(int).tolist()
        (given.folder / name).write_text(json.dumps({"kind": "makespan", "machines": machines, "durations": durations}))
        low, high = bracket(hopsched.Makespan(durations, machines))
        rows.append((name, str(len(durations)), str(machines), str(low), "optimal" if low == high else "bound"))
    with (given.folder / "reference.csv").open("w", newline="") as file:
        csv.writer(file).writerows(rows)
    print(f"{len(rows) - 1} problems, {sum(row[-1] == 'optimal' for row in rows)} with a proven optimum")


if __name__ == "__main__":
    main()
