"""Normalises a makespan problem, and derives the measures of its size from which the presets set their gains.

A gain is the factor on one term of the neuron array's energy; see `energy.py`.
"""

from math import log
from typing import NamedTuple

import numpy as np

from hopsched.problems.errors import InputError
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.budget import MAX_NEURONS

# The presets' constants apply unchanged up to this size of problem.
_BASE_SUM_OF_SQUARES = 25
_BASE_MACHINES = 5
# The largest multiples of that size on which the presets' exponents were tried.
_MAX_WORK_RATIO = 160
_MAX_MACHINE_RATIO = 8

# The papers' gains scale with the square of the unit of time. Within this range they stay finite and non-zero.
_MIN_PAPER_UNIT = 1e-15
_MAX_PAPER_UNIT = 1e15


class ScaledProblem(NamedTuple):
    """A makespan problem in units of its longest duration, so that nothing derived from it depends on the user's unit.

    Parameters
    ----------
    durations
        Each job's duration, from 0 to 1.
    machines
        Number of machines that can be of use.
    time_unit
        The longest duration, in the user's unit.
    """

    durations: Floats
    machines: int
    time_unit: float

    @property
    def jobs(self) -> int:
        """Number of jobs."""
        return len(self.durations)

    @property
    def mean_load(self) -> float:
        """The load of each machine if the work were shared evenly."""
        return float(self.durations.sum()) / self.machines

    @property
    def sum_of_squares(self) -> float:
        """The sum of the squared durations: how strongly a machine's neurons together respond to its overload."""
        return float((self.durations**2).sum())

    @property
    def ranks(self) -> Floats:
        """Each job's position when the jobs are sorted longest first, scaled to run from 0 to just under 1."""
        order = np.argsort(-self.durations, kind="stable")
        return np.argsort(order) / len(order)

    @property
    def undecided_state(self) -> float:
        """The state at which the outputs of a job's neurons add up to 1."""
        return -log(max(self.machines - 1, 1))

    def growth(self, *, work: float = 0, machines: float = 0) -> float:
        """The factor by which a preset's constant changes on a large problem. It is 1 on a small one.

        It is a power law: `work` is the exponent of `sum_of_squares`, and `machines` that of the number of machines.
        """
        work_ratio = min(max(self.sum_of_squares / _BASE_SUM_OF_SQUARES, 1), _MAX_WORK_RATIO)
        machine_ratio = min(max(self.machines / _BASE_MACHINES, 1), _MAX_MACHINE_RATIO)
        return float(work_ratio**work * machine_ratio**machines)


def scale_problem(problem: Makespan) -> ScaledProblem:
    """Normalise a problem. Raises `InputError` if it needs too many neurons."""
    jobs = len(problem.ticks)
    machines = problem.useful_machines
    if jobs * machines > MAX_NEURONS:
        raise InputError(
            f"{problem.source}: {jobs} jobs on {machines} machines need {jobs * machines:,} neurons, "
            f"and the limit is {MAX_NEURONS:,}; use --network multifit"
        )
    longest = max(problem.ticks) or 1
    durations = np.array([ticks / longest for ticks in problem.ticks])
    return ScaledProblem(durations, machines, time_unit=float(problem.time(longest)))


def scale_problem_for_paper(problem: Makespan) -> ScaledProblem:
    """Normalise a problem for a paper's preset. Also raises `InputError` if its unit of time is extreme."""
    scaled = scale_problem(problem)
    if not _MIN_PAPER_UNIT <= scaled.time_unit <= _MAX_PAPER_UNIT:
        raise InputError(f"{problem.source}: the paper preset suits durations near 1; rescale them, or drop --preset")
    return scaled
