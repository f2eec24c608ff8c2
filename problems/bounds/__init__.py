"""`Problem.lower_bound` as a function."""

from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Time


def lower_bound(problem: Problem) -> Time:
    """An objective value that no schedule can beat, in the user's unit."""
    return problem.lower_bound()
