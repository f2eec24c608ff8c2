"""The registry of the kinds of problem. To add a kind, give it a folder and a line in `KINDS`."""

from hopsched.problems import problem as base
from hopsched.problems.errors import InputError
from hopsched.problems.generator import Generator
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.setups.problem import Setups
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.problems.taskgraph.problem import TaskGraph

KINDS: dict[str, type[base.Problem]] = {
    Makespan.kind: Makespan,
    Setups.kind: Setups,
    TaskGraph.kind: TaskGraph,
    Tardiness.kind: Tardiness,
    JobShop.kind: JobShop,
}

# Every kind's random generators, by their names in `hopsched study --generate`.
GENERATORS: dict[str, Generator] = {
    name: generator for kind in KINDS.values() for name, generator in kind.generators().items()
}

HardwareProblem = Makespan | Setups
SoftwareProblem = TaskGraph | Tardiness | JobShop
Problem = HardwareProblem | SoftwareProblem
MEASURES = {name: kind.measure for name, kind in KINDS.items()}


def for_hardware(problem: Problem) -> HardwareProblem:
    """Refuse a problem whose network has neither a core nor a circuit."""
    if isinstance(problem, HardwareProblem):
        return problem
    raise InputError(
        f"{problem.source}: no core or circuit exists for a {problem.kind} problem, only a numba reference; "
        "use `solve` or `study`"
    )
