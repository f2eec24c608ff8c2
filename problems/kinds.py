"""The kinds of problem."""

from typing import get_args

from hopsched.problems.errors import InputError
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.setups.problem import Setups
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.problems.taskgraph.problem import TaskGraph

HardwareProblem = Makespan | Setups
SoftwareProblem = TaskGraph | Tardiness | JobShop
Problem = HardwareProblem | SoftwareProblem
MEASURES = {kind.kind: kind.measure for kind in get_args(Problem)}


def for_hardware(problem: Problem) -> HardwareProblem:
    """Refuse a problem whose network has neither a core nor a circuit."""
    if isinstance(problem, HardwareProblem):
        return problem
    raise InputError(
        f"{problem.source}: no core or circuit exists for a {problem.kind} problem, only a numba reference; "
        "use `solve` or `study`"
    )
