"""The successor network with no option set: its gaps beside the baselines', its speed and its memory.

python benchmarks/setups.py        (about three minutes)
"""

import resource
import subprocess
import sys
from collections.abc import Sequence
from functools import partial
from itertools import product
from statistics import fmean

import numpy as np
from kernel_speed import least_seconds
from known import set_up

from hopsched import Setups, solve
from hopsched.problems.setups.generators import yu_gu_setups
from hopsched.solvers.baselines.setups.exact import MAX_EXACT_JOBS
from hopsched.solvers.successor.float_kernel import FloatRun

SHARES = ((0.01, 0.1), (0.1, 0.2), (0.2, 0.5))


def papers(jobs: int) -> list[Setups]:
    return [yu_gu_setups(machines, jobs, shares, seed) for machines, shares, seed in product((2, 3), SHARES, range(5))]


def heavy(jobs: int) -> list[Setups]:
    """Setups as long as the jobs and unrelated to them, with initial setups. Nothing was tuned on these."""
    random = np.random.default_rng(jobs)
    draw = partial(random.integers, 1, 100)
    return [Setups(draw(jobs).tolist(), 2 + number % 2, draw((jobs, jobs)), draw(jobs)) for number in range(20)]


def gaps(title: str, problems: Sequence[Setups], starts: int | None = None) -> None:
    base = "exact" if len(problems[0].durations) <= MAX_EXACT_JOBS else "local"
    best, rule = ([solve(one, name).objective for one in problems] for name in (base, "spt"))
    print(f"{title}, {len(problems)} problems; gaps to `{base}`")
    for name in ("chaotic", "hopfield", "spt", "local"):
        results = [solve(one, name, starts=starts) for one in problems]
        found = np.array([result.objective for result in results])
        print(
            f"  {name:9} mean {np.mean(found / best - 1):6.2%}, worst {np.max(found / best - 1):6.2%};",
            f"behind the rule on {np.sum(found > rule)}, repaired {sum(one.repaired for one in results)};",
            f"{fmean(one.feasible_starts / one.starts for one in results):.1%} of {results[0].starts} starts valid;",
            f"{fmean(one.seconds for one in results):.2g} s",
            flush=True,
        )


def growth() -> None:
    sizes = (30, 100, 300, 1000)
    networks = [set_up(yu_gu_setups(jobs // 10, jobs, SHARES[1], 0), steps=100_000_000 // jobs**2) for jobs in sizes]
    works = [partial(lambda network: FloatRun(network, 1).advance(network.steps), network) for network in networks]
    each = [seconds / (one.neurons * one.steps) for seconds, one in zip(least_seconds(*works), networks, strict=True)]
    for jobs, seconds in zip(sizes, each, strict=True):
        print(f"{jobs} jobs: {1e9 * seconds:.2f} ns for a neuron's update, {seconds / each[0]:.2f} times that at 30")


def memory() -> None:
    program = "from hopsched import solve; from hopsched.problems.setups.generators import yu_gu_setups;"
    program += "solve(yu_gu_setups(20, 300, (0.1, 0.2), 0))"
    subprocess.run([sys.executable, "-c", program], check=True)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"solving 300 jobs: {peak:.0f} MB at most for the whole process, {peak / 500:.2f} of the target")


if __name__ == "__main__":
    for size in (10, 30):
        gaps(f"{size} jobs from the paper's generator", papers(size))
        gaps(f"{size} jobs with heavy setups", heavy(size))
    for machines, size in ((2, 60), (10, 100), (2, 100), (20, 300)):
        gaps(f"{machines}x{size}", [yu_gu_setups(machines, size, shares, 0) for shares in SHARES], starts=4)
    growth()
    memory()
