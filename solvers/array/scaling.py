"""What the presets work out from a problem. Nothing here depends on the unit of time."""

from math import log
from typing import NamedTuple

import numpy as np

from hopsched.problems.errors import InputError
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.budget import MAX_NEURONS


class Scaled(NamedTuple):
    """A problem in units of its longest duration, `time_unit`."""

    durations: Floats
    machines: int
    time_unit: float

    @property
    def mean_load(self) -> float:
        return float(self.durations.sum()) / self.machines

    @property
    def squares(self) -> float:
        """The sum of squared durations: how strongly a machine's neurons together answer its overload."""
        return float((self.durations**2).sum())

    @property
    def ranks(self) -> Floats:
        """Each job's place when the longest come first, from 0 to just under 1."""
        order = np.argsort(-self.durations, kind="stable")
        return np.argsort(order) / len(order)

    def growth(self, with_work: float, with_machines: float) -> float:
        """How a constant changes on a large problem, as powers of `squares` and of the machines.

        It is 1 up to 25 and 5 of them, and goes no further than the sizes that the powers were tried on.
        """
        work, machines = min(max(self.squares / 25, 1), 160), min(max(self.machines / 5, 1), 8)
        return float(work**with_work * machines**with_machines)

    @property
    def undecided(self) -> float:
        """The state at which a job's outputs add up to 1."""
        return -log(max(self.machines - 1, 1))


def scaled(problem: Makespan) -> Scaled:
    jobs, machines, longest = len(problem.ticks), problem.useful_machines, max(problem.ticks)
    if jobs * machines > MAX_NEURONS:
        raise InputError(
            f"{problem.source}: {jobs} jobs on {machines} machines need {jobs * machines:,} neurons, "
            f"and the limit is {MAX_NEURONS:,}; use --network multifit"
        )
    durations = np.array([ticks / (longest or 1) for ticks in problem.ticks])
    return Scaled(durations, machines, float(problem.time(longest or 1)))


def scaled_for_paper(problem: Makespan) -> Scaled:
    """A paper's gains go with the square of the unit of time, which must leave them finite and not zero."""
    given = scaled(problem)
    if not 1e-15 <= given.time_unit <= 1e15:
        raise InputError(f"{problem.source}: the paper preset suits durations near 1; rescale them, or drop --preset")
    return given
