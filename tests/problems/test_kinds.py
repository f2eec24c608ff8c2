"""What generic code relies on in every registered kind of problem."""

import subprocess
import sys

import pytest

from hopsched import JobShop, Tardiness, TaskGraph, solve
from hopsched.problems.kinds import GENERATORS, KINDS
from hopsched.problems.readers.kinds import JSON_LAYOUTS

every_kind = pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)


def test_every_kind_can_be_read_from_json():
    assert list(JSON_LAYOUTS) == list(KINDS)


def test_the_registry_does_not_load_numba():
    program = "import sys, hopsched.problems.kinds; assert 'numba' not in sys.modules"
    subprocess.run([sys.executable, "-c", program], check=True)


@every_kind
def test_the_example_is_solved_checked_and_bounded(kind):
    problem = kind.example()
    result = solve(problem)
    assert len(result.schedule) == problem.size
    assert problem.faults(result.schedule) == []
    assert problem.faults(result.schedule[1:]) != []
    assert problem.lower_bound() <= result.objective
    assert hasattr(result.schedule[0], "operation") == kind.has_operations
    if kind.objective_is_makespan:
        assert result.objective == max(entry.end for entry in result.schedule)


@pytest.mark.parametrize("name", GENERATORS)
def test_a_generated_problem_can_be_cut_down_and_resized(name):
    problem = GENERATORS[name].draw(3, 8, 0)
    assert problem == GENERATORS[name].draw(3, 8, 0)
    assert problem.job_count == 8
    assert GENERATORS[name].value_count(3, 8) >= problem.size

    smaller = problem.first(4, 2)
    assert smaller.kind == problem.kind
    assert smaller.job_count == 4
    assert smaller.machines <= 2

    larger = problem.resized(2, 0)
    if larger is not None:
        assert (larger.kind, larger.job_count, larger.machines) == (problem.kind, 16, 6)


def test_first_keeps_the_constraints_between_the_remaining_jobs():
    graph = TaskGraph([[1, 2], [3, 4], [5, 6]], edges=[(1, 0), (2, 1)])
    assert graph.first(2, 1) == TaskGraph([[1], [3]], edges=[(1, 0)])
    assert Tardiness([1, 2], due=[3, 4], weights=[5, 6]).first(1, 1) == Tardiness([1], due=[3], weights=[5])
    assert JobShop([[(2, 5), (1, 6)], [(0, 7)]]).first(1, 2) == JobShop([[(0, 5), (1, 6)]])
