"""Lower bounds. None of them builds a schedule, so a network that aims at one learns nothing but a number."""

from hopsched.problems.jobshop.bounds import shop_bound
from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.kinds import Problem
from hopsched.problems.makespan.bounds import lower_bound_ticks
from hopsched.problems.schedule import Time, inexact
from hopsched.problems.setups.bounds import completion_bound
from hopsched.problems.setups.problem import Setups
from hopsched.problems.tardiness.bounds import tardiness_bound
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.problems.taskgraph.bounds import graph_bound
from hopsched.problems.taskgraph.problem import TaskGraph


def lower_bound(problem: Problem) -> Time:
    """An objective that no schedule can beat, in the user's unit."""
    match problem:
        case Setups():
            return completion_bound(problem)
        case TaskGraph():
            return inexact(graph_bound(problem) * problem.ticks.unit)
        case JobShop():
            return inexact(shop_bound(problem.shop) * problem.ticks.unit)
        case Tardiness():
            return inexact(tardiness_bound(problem.scaled.jobs) * problem.scaled.unit + problem.scaled.overdue)
    return problem.time(lower_bound_ticks(problem))
