"""Random problems as the papers draw them. Both print times with two decimals, and so do these."""

import numpy as np

from hopsched.problems.makespan import Makespan


def uniform(machines: int, jobs: int, shortest: float, longest: float, seed: int) -> Makespan:
    """Durations drawn evenly from a range. Sizes get unrelated draws from one seed."""
    durations = np.random.default_rng([seed, machines, jobs]).uniform(shortest, longest, jobs).round(2)
    return Makespan(durations.tolist(), machines, source=f"uniform {machines}x{jobs}, seed {seed}")


def akyol(machines: int, jobs: int, seed: int) -> Makespan:
    """Akyol (2007): durations from 1 to 3."""
    return uniform(machines, jobs, 1, 3, seed)


def yu_gu(machines: int, jobs: int, seed: int) -> Makespan:
    """Yu and Gu (2008): durations from 1 to 5."""
    return uniform(machines, jobs, 1, 5, seed)
