"""Random makespan problems, drawn as in Akyol (2007) and in Yu and Gu (2008).

Those papers print times with two decimals, so these have two.
"""

import numpy as np

from hopsched.problems.generator import Generator
from hopsched.problems.makespan.problem import Makespan


def uniform(machines: int, jobs: int, shortest: float, longest: float, seed: int) -> Makespan:
    """A problem with uniformly distributed durations. Different sizes get independent draws from the same seed."""
    random = np.random.default_rng([seed, machines, jobs])
    durations = random.uniform(shortest, longest, jobs).round(2)
    return Makespan(durations.tolist(), machines, source=f"uniform {machines}x{jobs}, seed {seed}")


def akyol(machines: int, jobs: int, seed: int) -> Makespan:
    """A problem as in Akyol (2007), with durations from 1 to 3."""
    return uniform(machines, jobs, shortest=1, longest=3, seed=seed)


def yu_gu(machines: int, jobs: int, seed: int) -> Makespan:
    """A problem as in Yu and Gu (2008), with durations from 1 to 5."""
    return uniform(machines, jobs, shortest=1, longest=5, seed=seed)


# By the name that `--generate` accepts. A problem holds one random value per job: its duration.
GENERATORS = {
    "akyol": Generator(draw=akyol, value_count=lambda machines, jobs: jobs),
    "yu-gu": Generator(draw=yu_gu, value_count=lambda machines, jobs: jobs),
}
