"""Random problems with setups, as Yu and Gu draw them. Their paper prints times with two decimals, as here."""

import numpy as np

from hopsched.problems.generator import Generator
from hopsched.problems.setups.problem import Setups


def yu_gu_setups(machines: int, jobs: int, shares: tuple[float, float], seed: int) -> Setups:
    """A problem as in Yu and Gu's paper on setups, with durations from 1 to 10.

    The setup between two jobs is a fraction of the shorter one's duration, drawn uniformly from the range `shares`.
    """
    low, high = shares
    random = np.random.default_rng([seed, machines, jobs, round(1000 * low), round(1000 * high)])
    durations = random.uniform(1, 10, jobs).round(2)
    fractions = random.uniform(low, high, (jobs, jobs))
    setups = (fractions * np.minimum.outer(durations, durations)).round(2)
    return Setups(durations.tolist(), machines, setups.tolist(), source=f"setups {machines}x{jobs}, seed {seed}")


def _with_short_setups(machines: int, jobs: int, seed: int) -> Setups:
    return yu_gu_setups(machines, jobs, shares=(0.1, 0.2), seed=seed)


GENERATORS = {"setups": Generator(draw=_with_short_setups, value_count=lambda machines, jobs: jobs * jobs)}
