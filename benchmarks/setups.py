"""Measures the successor network with no option set: its gaps beside the baselines', its speed and its memory.

    python benchmarks/setups.py

It takes about three minutes.
"""

from collections.abc import Sequence
from itertools import product
from statistics import fmean

import numpy as np
from harness import neuron_update_seconds, program_peak_megabytes, set_up

from hopsched import Setups, solve
from hopsched.problems.setups.generators import yu_gu_setups
from hopsched.solvers.baselines.setups.exact import MAX_EXACT_JOBS

SETUP_SHARES = ((0.01, 0.1), (0.1, 0.2), (0.2, 0.5))  # the paper's ranges of setup times, relative to the durations
SMALL_JOBS = (10, 30)
LARGE_SIZES = ((2, 60), (10, 100), (2, 100), (20, 300))  # machines and jobs
LARGE_STARTS = 4
GROWTH_JOBS = (30, 100, 300, 1000)
UPDATES_PER_TIMING = 100_000_000
TARGET_MEGABYTES = 500

LARGE_SOLVE = """
from hopsched import solve
from hopsched.problems.setups.generators import yu_gu_setups
solve(yu_gu_setups(machines=20, jobs=300, shares=(0.1, 0.2), seed=0))
"""


def paper_problems(jobs: int) -> list[Setups]:
    """Five problems from the paper's generator per range of setup times, on two and on three machines."""
    cases = product((2, 3), SETUP_SHARES, range(5))
    return [yu_gu_setups(machines, jobs, shares, seed) for machines, shares, seed in cases]


def heavy_problems(jobs: int) -> list[Setups]:
    """Problems with initial setups, whose setups are as long as the jobs and unrelated to them.

    Nothing was tuned on these.
    """
    random = np.random.default_rng(jobs)
    problems = []
    for number in range(20):
        machines = 2 + number % 2
        durations = random.integers(1, 100, jobs)
        setups = random.integers(1, 100, (jobs, jobs))
        initial_setups = random.integers(1, 100, jobs)
        problems.append(Setups(durations.tolist(), machines, setups, initial_setups))
    return problems


def print_gaps(title: str, problems: Sequence[Setups], starts: int | None = None) -> None:
    """Print each method's gaps to the optimum, or to the local search if the problems are too large for that."""
    reference_method = "exact" if len(problems[0].durations) <= MAX_EXACT_JOBS else "local"
    references = [solve(problem, reference_method).objective for problem in problems]
    spt_objectives = [solve(problem, "spt").objective for problem in problems]
    print(f"{title}, {len(problems)} problems; gaps to `{reference_method}`")
    for name in ("chaotic", "hopfield", "spt", "local"):
        results = [solve(problem, name, starts=starts) for problem in problems]
        objectives = np.array([result.objective for result in results])
        gaps = objectives / references - 1
        repaired = sum(result.repaired for result in results)
        valid_share = fmean(result.feasible_starts / result.starts for result in results)
        print(
            f"  {name:9} mean {gaps.mean():6.2%}, worst {gaps.max():6.2%};",
            f"worse than SPT on {np.sum(objectives > spt_objectives)}, repaired {repaired};",
            f"{valid_share:.1%} of {results[0].starts} starts valid;",
            f"{fmean(result.seconds for result in results):.2g} s",
            flush=True,
        )


def time_growth() -> None:
    """Print the time per neuron and step for each of the `GROWTH_JOBS`."""
    networks = []
    for jobs in GROWTH_JOBS:
        problem = yu_gu_setups(machines=jobs // 10, jobs=jobs, shares=SETUP_SHARES[1], seed=0)
        networks.append(set_up(problem, steps=UPDATES_PER_TIMING // jobs**2))
    times = neuron_update_seconds(networks)
    for jobs, seconds in zip(GROWTH_JOBS, times, strict=True):
        ratio = seconds / times[0]
        print(f"{jobs} jobs: {1e9 * seconds:.2f} ns for a neuron's update, {ratio:.2f} times that at {GROWTH_JOBS[0]}")


def measure_memory() -> None:
    """Print the peak memory of a process that solves a large problem."""
    megabytes = program_peak_megabytes(LARGE_SOLVE)
    share = megabytes / TARGET_MEGABYTES
    print(f"solving 300 jobs: {megabytes:.0f} MB at most for the whole process, {share:.2f} of the target")


def main() -> None:
    for jobs in SMALL_JOBS:
        print_gaps(f"{jobs} jobs from the paper's generator", paper_problems(jobs))
        print_gaps(f"{jobs} jobs with heavy setups", heavy_problems(jobs))
    for machines, jobs in LARGE_SIZES:
        problems = [yu_gu_setups(machines, jobs, shares, seed=0) for shares in SETUP_SHARES]
        print_gaps(f"{machines}x{jobs}", problems, starts=LARGE_STARTS)
    time_growth()
    measure_memory()


if __name__ == "__main__":
    main()
