"""The registry of the kinds of problem. To add a kind, give it a folder and a line in `KINDS`.

A kind is a class of scheduling problem, such as `makespan` or `jobshop`.
"""

from hopsched.problems.generator import Generator
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.problem import Problem
from hopsched.problems.setups.problem import Setups
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.problems.taskgraph.problem import TaskGraph

KINDS: dict[str, type[Problem]] = {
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
