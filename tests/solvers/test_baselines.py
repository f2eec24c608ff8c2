"""The classical methods that the networks are compared with."""

import sys

import pytest
from helpers import SMALL, need_ortools, optimum
from hypothesis import given
from hypothesis import strategies as st

from hopsched import HopschedWarning, JobShop, Makespan, MissingToolError, Setups, Tardiness, TaskGraph, solve
from hopsched.problems.tardiness.generators import SHAPES, sabuncuoglu
from hopsched.solvers.baselines import setups, tardiness
from hopsched.solvers.baselines.makespan.lpt import place_remaining
from hopsched.solvers.baselines.tardiness import wilkerson_irwin


def order_of(result):
    return [entry.job for entry in sorted(result.schedule, key=lambda entry: entry.start)]


@given(st.lists(st.integers(0, 40), min_size=1, max_size=7), st.integers(1, 3))
def test_worst_case_ratios_hold(durations, machines):
    problem = Makespan(durations, machines)
    best = optimum(durations, machines)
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
    problem = Makespan([duration / 1000 for duration in durations], 3)
    best = optimum(durations, 3) / 1000
    result = solve(problem, "cpsat")
    assert solve(problem, "lpt").lower_bound < best
    assert (result.objective, result.optimal) == (best, True)


def test_cpsat_names_its_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools.sat.python", None)
    with pytest.raises(MissingToolError, match="pip install ortools"):
        solve(SMALL, "cpsat")


def test_heft_ranks_by_mean_time_and_fills_gaps():
    """Ranks are 0: 14, 1: 9.5 and 2: 5.5. Task 1 waits on machine 1 until 4, and 2 fits before it."""
    problem = TaskGraph([[4, 5], [16, 3], [8, 3]], [(0, 1)])
    schedule = solve(problem, "heft").schedule
    assert [(entry.machine, entry.start) for entry in schedule] == [(0, 0), (1, 4), (1, 0)]


@pytest.mark.parametrize(
    ("rule", "order"),
    [
        ("edd", [0, 1, 2, 3]),
        ("spt", [3, 2, 1, 0]),
        ("mdd", [1, 2, 0, 3]),  # max(p, d - now) at 0: 9 6 8 30; at 5: 9, 3, 25
        ("atc", [2, 1, 0, 3]),  # at 0: 1/9, exp(-1/9)/5, exp(-6/9)/2 and exp(-29/9)
        ("wi", [1, 2, 0, 3]),  # 1 and then 2 overtake 0, since 9 > 6 and 5 + 9 > 8; 0 stays before 3, which is on time
    ],
)
def test_the_tardiness_rules(rule, order):
    assert order_of(solve(Tardiness([9, 5, 2, 1], [4, 6, 8, 30]), rule)) == order


def test_wilkerson_irwin_ends_where_no_neighbours_gain_and_says_when_it_is_cut_short(monkeypatch):
    for shape in SHAPES:
        problem = sabuncuoglu(14, shape, 0.6, 0.5, 0)
        order = wilkerson_irwin.wilkerson_irwin(problem)
        swapped = [[*order[:index], order[index + 1], order[index], *order[index + 2 :]] for index in range(13)]
        assert problem.objective(order) <= min(map(problem.objective, swapped))
    monkeypatch.setattr(wilkerson_irwin, "MAX_JUMPS", 3)
    with pytest.warns(HopschedWarning, match="jumps"):
        solve(sabuncuoglu(30, "linear -", 0.6, 0.5, 0), "wi")


@pytest.mark.parametrize(("rule", "first"), [("mwkr", 1), ("mopnr", 2), ("spt", 3), ("lpt", 4), ("fifo", 0)])
def test_the_dispatching_rules(rule, first):
    problem = JobShop([[(0, 3)], [(0, 2), (1, 20)], [(0, 2), (1, 1), (2, 1)], [(0, 1)], [(0, 9)]])
    assert order_of(solve(problem, rule))[0] == first


def test_studies_leave_out_the_methods_that_can_be_slow():
    def studied(baselines, problem):
        return [name for name, baseline in baselines.items() if baseline.suits_studies(problem)]

    def with_setups(jobs):
        return Setups([1] * jobs, 2, [[0] * jobs] * jobs)

    assert studied(tardiness.BASELINES, Tardiness([1], [1])) == ["edd", "spt", "mdd", "atc"]
    assert studied(setups.BASELINES, with_setups(16)) == ["spt", "local", "exact"]
    assert studied(setups.BASELINES, with_setups(17)) == ["spt", "local"]
