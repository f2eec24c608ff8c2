"""What the networks for task graphs, tardiness and job shops promise beyond `tests/flows/test_behaviour.py`."""

import json

import pytest
from helpers import need_ortools, set_up
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import job_shops, tardiness_problems, task_graphs

from hopsched import InputError, JobShop, Tardiness, TaskGraph, solve
from hopsched.networks.registry import baselines
from hopsched.problems.jobshop.generators import taillard
from hopsched.problems.tardiness.generators import sabuncuoglu
from hopsched.problems.taskgraph.generators import agarwal

PROBLEMS = [agarwal(4, 60, 0), sabuncuoglu(40, "rectangular", 0.6, 0.4, 0, True), taillard(10, 10, 0)]
each_kind = pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: problem.kind)
each_preset = pytest.mark.parametrize("preset", ["default", "paper"])


@settings(max_examples=120)
@given(st.one_of(task_graphs(7, 3), tardiness_problems(6), job_shops(4, 3)))
def test_every_method_is_valid_and_none_beats_a_proof(problem):
    need_ortools()
    results = [solve(problem, preset=preset, steps=300, starts=1) for preset in ("default", "paper")]
    for name in baselines(problem.kind):
        try:
            results.append(solve(problem, name))
        except InputError as refusal:
            assert (name, "too many digits" in str(refusal)) == ("cpsat", True)
    assert all(result.feasible and not result.repaired for result in results)
    assert max(result.lower_bound for result in results) <= min(result.objective for result in results)
    json.dumps([result.to_dict() for result in results], allow_nan=False)


@each_kind
@each_preset
def test_pieces_do_not_change_a_starts_counters(problem, preset):
    whole, cut = (set_up(problem, preset=preset).begin(9) for _ in range(2))
    whole.advance(9100)
    for _ in range(1300):
        cut.advance(7)
    assert (whole.solution(), whole.scalars.tolist()) == (cut.solution(), cut.scalars.tolist())


@each_kind
def test_a_time_limit_that_has_passed_leaves_one_start_of_a_paper_preset(problem):
    assert solve(problem, time_limit=1e-9, preset="paper").starts == 1


def test_the_results_dictionary():
    found = solve(JobShop([[(0, 3), (1, 2)], [(1, 4), (0, 1)]], jobs=["a", "b"])).to_dict()
    assert (found["objective"], found["optimal"], found["network"], found["backend"]) == (
        6,
        True,
        "competitive",
        "fixed",
    )
    assert found["schedule"][1] == {"job": "a", "machine": 1, "start": 4, "end": 6, "operation": 1}
    assert solve(TaskGraph([[0, 0]] * 3, [(0, 1), (0, 1)])).objective == 0
    late = solve(Tardiness([1, 5], [9, 5]), "spt")
    assert (late.objective, late.lower_bound, late.gap, late.optimal) == (1, 0, None, False)
