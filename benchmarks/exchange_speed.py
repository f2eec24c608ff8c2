"""The exchange kernel against a plain loop of its rule, and on very large problems. All ratios come from this one run.

    python benchmarks/exchange_speed.py

To hold a newer CPU to AVX2, set NUMBA_CPU_NAME=haswell and NUMBA_CPU_FEATURES=+avx2,+bmi2.
"""

import resource
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from multiprocessing import get_context
from time import perf_counter

import numpy as np
from kernel_speed import least_seconds

import hopsched
from hopsched.solvers.exchange.network import default, without_bound
from hopsched.solvers.exchange.plain import plain_run
from hopsched.solvers.exchange.race import run_race

STEPS = 100_000
KINDS = {
    "1 to 100": lambda chance, jobs: chance.integers(1, 101, jobs),
    "1 to 10,000": lambda chance, jobs: chance.integers(1, 10_001, jobs),
    "9,000 to 10,000": lambda chance, jobs: chance.integers(9000, 10_001, jobs),
    "log-normal": lambda chance, jobs: chance.lognormal(5, 1.5, jobs).round(),
    "3 decimals": lambda chance, jobs: chance.uniform(1, 1000, jobs).round(3),
    "1 to 10^12": lambda chance, jobs: chance.integers(1, 10**12, jobs),
    "log-even to 10^12": lambda chance, jobs: (10 ** chance.uniform(0, 12, jobs)).round(),
}


def against_plain() -> None:
    print("machines x jobs  lanes    ns a step  plain loop  ratio  two threads")
    for machines, jobs, longest in ((8, 64, 10**4), (16, 128, 10**4), (64, 1024, 10**4), (16, 128, 10**12)):
        problem = hopsched.Makespan(np.random.default_rng(0).integers(1, longest, jobs).tolist(), machines)
        network = replace(without_bound(default(problem)), chosen_steps=STEPS)
        one, two, plain = least_seconds(
            partial(run_race, network, [1, 2], 1),
            partial(run_race, network, [1, 2], 2),
            partial(plain_run, network, 1, STEPS),
        )
        size = f"{machines:8} x {jobs:<5} {32 if network.narrow else 64} bits"
        times = f"{1e9 * one / 2 / STEPS:9.1f}  {1e9 * plain / STEPS:10.1f}"
        print(f"{size}  {times}  {2 * plain / one:5.1f}  {one / two:11.2f}")


def solve_large(kind: str, machines: int, jobs: int) -> str:
    """In a process of its own, with loading the kernels and checking the schedule inside the time."""
    problem = hopsched.Makespan(KINDS[kind](np.random.default_rng(0), jobs).tolist(), machines)
    began = perf_counter()
    result = hopsched.solve(problem)
    seconds, peak = perf_counter() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    rival = hopsched.solve(problem, "lpt")
    verdict = "better" if result.objective < rival.objective else "equal" if result.gap == rival.gap else "WORSE"
    figures = f"{seconds:7.2f}  {peak:7.0f}  {result.gap:7.1e}  {rival.gap:9.1e}"
    return f"{machines:8} x {jobs:<7} {kind:18}{figures}  {verdict}"


def large() -> None:
    print("\nmachines x jobs    durations         seconds  peak MB      gap  LPT's gap")
    cases = [(kind, 1000, 100_000) for kind in KINDS] + [("1 to 100", jobs // 100, jobs) for jobs in (1000, 300_000)]
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        for line in pool.map(solve_large, *zip(*cases, strict=True)):
            print(line, flush=True)


if __name__ == "__main__":
    against_plain()
    large()
