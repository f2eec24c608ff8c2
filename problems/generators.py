"""Random problems as the papers draw them. Both print times with two decimals, and so do these."""

import numpy as np

from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.setups.problem import Setups
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.problems.taskgraph.problem import TaskGraph

# Where in their range the due dates lie, from 0 to 1, by where the duration lies in its own.
SHAPES = {
    "rectangular": None,
    "linear +": lambda length: length,
    "linear -": lambda length: 1 - length,
    "V-shaped +": lambda length: abs(2 * length - 1),
    "V-shaped -": lambda length: 1 - abs(2 * length - 1),
}
_BAND = 0.2  # the share of that range over which a shape scatters
_MAX_PREDECESSORS = 3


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


def yu_gu_setups(machines: int, jobs: int, shares: tuple[float, float], seed: int) -> Setups:
    """Yu and Gu's paper on setups: durations from 1 to 10, and each setup a share of its two jobs' shorter one."""
    random = np.random.default_rng([seed, machines, jobs, *(round(1000 * share) for share in shares)])
    durations = random.uniform(1, 10, jobs).round(2)
    setups = (random.uniform(*shares, (jobs, jobs)) * np.minimum.outer(durations, durations)).round(2)
    return Setups(durations.tolist(), machines, setups.tolist(), source=f"setups {machines}x{jobs}, seed {seed}")


def agarwal(machines: int, tasks: int, seed: int, reach: int | None = None) -> TaskGraph:
    """Agarwal et al. (2006): durations from 1 to 50. A task waits for 1 to 3 earlier ones, within `reach` if given.

    The paper does not give its edges. These give lower bounds that add up to about the same as its own.
    """
    random = np.random.default_rng([seed, machines, tasks])
    durations, counts = random.integers(1, 51, (tasks, machines)), random.integers(1, _MAX_PREDECESSORS + 1, tasks)
    edges = [
        (task - 1 - back, task)
        for task in range(1, tasks)
        for back in random.integers(0, min(task, reach or task), counts[task]).tolist()
    ]
    return TaskGraph(durations.tolist(), edges, source=f"task graph {machines}x{tasks}, seed {seed}")


def sabuncuoglu(jobs: int, shape: str, factor: float, spread: float, seed: int, weighted: bool = False) -> Tardiness:
    """Sabuncuoglu and Gurgun (1996): durations from 1 to 100, a tardiness `factor` and the due dates' `spread`."""
    random = np.random.default_rng([seed, jobs, list(SHAPES).index(shape), round(100 * factor), round(100 * spread)])
    durations, places, curve = random.integers(1, 101, jobs), random.random(jobs), SHAPES[shape]
    if curve:
        places = (1 - _BAND) * curve((durations - 1) / 99) + _BAND * places
    due = np.rint(durations.sum() * (1 - factor + spread * (places - 0.5))).astype(int)
    weights = random.integers(1, 11, jobs).tolist() if weighted else None
    return Tardiness(durations.tolist(), due.tolist(), weights, source=f"{shape} {jobs}, seed {seed}")


def taillard(machines: int, jobs: int, seed: int) -> JobShop:
    """Taillard's kind of job shop: every job visits every machine in a random order, for 1 to 99."""
    random = np.random.default_rng([seed, machines, jobs])
    routes = [np.column_stack([random.permutation(machines), random.integers(1, 100, machines)]) for _ in range(jobs)]
    return JobShop([route.tolist() for route in routes], source=f"job shop {jobs}x{machines}, seed {seed}")
