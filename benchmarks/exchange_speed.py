"""Times the exchange kernel against a plain loop of the same rule, and on very large problems.

    python benchmarks/exchange_speed.py

All ratios come from this one run. To hold a newer CPU to AVX2, set NUMBA_CPU_NAME=haswell and
NUMBA_CPU_FEATURES=+avx2,+bmi2.
"""

from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from time import perf_counter
from typing import NamedTuple

import numpy as np
from harness import best_seconds, peak_megabytes

import hopsched
from hopsched.solvers.exchange.network import default, without_bound
from hopsched.solvers.exchange.plain import plain_run
from hopsched.solvers.exchange.race import run_race

STEPS = 100_000
SEEDS = (1, 2)  # one start per thread
# Machines, jobs and the limit on the durations. The last case needs 64-bit lanes.
KERNEL_CASES = ((8, 64, 10**4), (16, 128, 10**4), (64, 1024, 10**4), (16, 128, 10**12))

DISTRIBUTIONS = {
    "1 to 100": lambda random, jobs: random.integers(1, 101, jobs),
    "1 to 10,000": lambda random, jobs: random.integers(1, 10_001, jobs),
    "9,000 to 10,000": lambda random, jobs: random.integers(9000, 10_001, jobs),
    "log-normal": lambda random, jobs: random.lognormal(5, 1.5, jobs).round(),
    "3 decimals": lambda random, jobs: random.uniform(1, 1000, jobs).round(3),
    "1 to 10^12": lambda random, jobs: random.integers(1, 10**12, jobs),
    "log-uniform to 10^12": lambda random, jobs: (10 ** random.uniform(0, 12, jobs)).round(),
}


class LargeCase(NamedTuple):
    """A problem whose durations are drawn from one of the `DISTRIBUTIONS`."""

    distribution: str
    machines: int
    jobs: int


LARGE_CASES = [
    *(LargeCase(distribution, machines=1000, jobs=100_000) for distribution in DISTRIBUTIONS),
    LargeCase("1 to 100", machines=10, jobs=1000),
    LargeCase("1 to 100", machines=3000, jobs=300_000),
]


def compare_with_plain_loop() -> None:
    """Print the time of a step in the kernel and in the plain loop, and the speed-up from a second thread."""
    print("machines x jobs  lanes  ns per step  plain loop  ratio  two threads")
    for machines, jobs, duration_limit in KERNEL_CASES:
        durations = np.random.default_rng(0).integers(1, duration_limit, jobs)
        network = without_bound(default(hopsched.Makespan(durations.tolist(), machines), STEPS))
        one_thread, two_threads, plain = best_seconds(
            partial(run_race, network, SEEDS, threads=1),
            partial(run_race, network, SEEDS, threads=2),
            partial(plain_run, network, SEEDS[0], STEPS),
        )
        kernel_step = one_thread / (len(SEEDS) * STEPS)
        plain_step = plain / STEPS
        lane_bits = 32 if network.narrow else 64
        print(
            f"{machines:8} x {jobs:<5} {lane_bits} bits  {1e9 * kernel_step:9.1f}  {1e9 * plain_step:10.1f}  "
            f"{plain_step / kernel_step:5.1f}  {one_thread / two_threads:11.2f}"
        )


def solve_large(case: LargeCase) -> str:
    """Solve one problem and return its row. The time includes loading the kernels and checking the schedule."""
    durations = DISTRIBUTIONS[case.distribution](np.random.default_rng(0), case.jobs)
    problem = hopsched.Makespan(durations.tolist(), case.machines)
    began = perf_counter()
    result = hopsched.solve(problem)
    seconds = perf_counter() - began
    megabytes = peak_megabytes()

    lpt = hopsched.solve(problem, "lpt")
    if result.objective < lpt.objective:
        verdict = "better"
    elif result.gap == lpt.gap:
        verdict = "equal"
    else:
        verdict = "WORSE"
    return (
        f"{case.machines:8} x {case.jobs:<7} {case.distribution:21}{seconds:7.2f}  {megabytes:7.0f}  "
        f"{result.gap:7.1e}  {lpt.gap:9.1e}  {verdict}"
    )


def time_large_problems() -> None:
    """Solve each of the `LARGE_CASES` in a new process, so that each has its own peak memory."""
    print("\nmachines x jobs    durations            seconds  peak MB      gap  LPT's gap")
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        for row in pool.map(solve_large, LARGE_CASES):
            print(row, flush=True)


def main() -> None:
    compare_with_plain_loop()
    time_large_problems()


if __name__ == "__main__":
    main()
