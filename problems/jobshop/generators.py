"""Random job shops like Taillard's benchmarks."""

import numpy as np

from hopsched.problems.generator import Generator
from hopsched.problems.jobshop.problem import JobShop

_MAX_DURATION = 99


def taillard(machines: int, jobs: int, seed: int) -> JobShop:
    """A job shop in which every job visits every machine once, in random order, for a duration from 1 to 99."""
    random = np.random.default_rng([seed, machines, jobs])
    routes = []
    for _ in range(jobs):
        machine_order = random.permutation(machines)
        durations = random.integers(1, _MAX_DURATION + 1, machines)
        routes.append(np.column_stack([machine_order, durations]).tolist())
    return JobShop(routes, source=f"job shop {jobs}x{machines}, seed {seed}")


GENERATORS = {"jobshop": Generator(draw=taillard, value_count=lambda machines, jobs: jobs * machines)}
