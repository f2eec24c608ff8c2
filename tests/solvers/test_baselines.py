import sys

import pytest
from helpers import SMALL, need_ortools, optimum
from hypothesis import given
from hypothesis import strategies as st

from hopsched import Makespan, MissingToolError, solve
from hopsched.solvers.baselines.makespan.lpt import place_remaining


@given(st.lists(st.integers(0, 40), min_size=1, max_size=7), st.integers(1, 3))
def test_worst_case_ratios_hold(durations, machines):
    problem, best = Makespan(durations, machines), optimum(durations, machines)
    assert best <= solve(problem, "lpt").objective <= best * (4 / 3 - 1 / (3 * machines)) + 1e-9
    assert best <= solve(problem, "multifit").objective <= best * 13 / 11


def test_lpts_worst_case_is_one_that_multifit_solves():
    problem = Makespan([5, 5, 4, 4, 3, 3, 3], 3)
    assert (solve(problem, "lpt").objective, solve(problem, "multifit").objective) == (11, 9)


def test_repair_moves_no_placed_job():
    assert place_remaining(Makespan([9, 8, 1, 2], 2), [0, 0, -1, -1]) == [0, 0, 1, 1]


def test_cpsat_proves_an_optimum_above_our_bound():
    need_ortools()
    durations = [9011, 3220, 5473, 8132, 2957, 4689, 6504, 7001, 5150]
    problem, best = Makespan([duration / 1000 for duration in durations], 3), optimum(durations, 3) / 1000
    result = solve(problem, "cpsat")
    assert solve(problem, "lpt").lower_bound < best
    assert (result.objective, result.optimal) == (best, True)


def test_cpsat_names_its_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python", None)
    with pytest.raises(MissingToolError, match="pip install ortools"):
        solve(SMALL, "cpsat")
