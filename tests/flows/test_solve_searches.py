"""What `solve` and `study` promise for every problem whose network has no hardware."""

import base64
import json
import os
import re
import signal
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path
from xml.etree import ElementTree

import pytest
from helpers import need_ortools, set_up
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import job_shops, tardiness_problems, task_graphs

from hopsched import InputError, JobShop, Model, Tardiness, TaskGraph, read, solve, study
from hopsched.flows import solve as solve_flow
from hopsched.networks import search
from hopsched.networks.registry import baselines
from hopsched.problems.jobshop.generators import taillard
from hopsched.problems.support.progress import Progress
from hopsched.problems.tardiness.generators import sabuncuoglu
from hopsched.problems.taskgraph.generators import agarwal
from hopsched.solvers import multistart
from hopsched.studies.reproduce import reproduce

EXAMPLES = Path(__file__).parents[2] / "examples"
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
def test_neither_threads_nor_pieces_change_a_result(problem, preset):
    one, three = (solve(problem, seed=4, starts=3, steps=9000, preset=preset, threads=threads) for threads in (1, 3))
    assert (one.schedule, one.start_objectives, one.steps) == (three.schedule, three.start_objectives, three.steps)
    whole, cut = (set_up(problem, preset=preset).begin(9) for _ in range(2))
    whole.advance(9100)
    for _ in range(1300):
        cut.advance(7)
    assert (whole.solution(), whole.tally.tolist()) == (cut.solution(), cut.tally.tolist())


@each_kind
def test_a_time_limit_is_spent_and_kept(problem, monkeypatch):
    """On a clock that ticks a millisecond whenever it is read."""
    ticks = count()
    for module in (multistart, search, solve_flow):
        monkeypatch.setattr(module, "perf_counter", lambda: next(ticks) / 1000)
    assert solve(problem, time_limit=0.2, threads=1).seconds == pytest.approx(0.2, rel=0.05)
    assert solve(problem, time_limit=1e-9, preset="paper").starts == 1


class Interrupting(Progress):
    @contextmanager
    def task(self, description, total=None):
        calls = count()
        yield lambda amount: next(calls) == 3 and os.kill(os.getpid(), signal.SIGINT)


@each_kind
def test_ctrl_c_gives_the_best_so_far(problem):
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job begins with it ignored
    try:
        result = solve(problem, time_limit=20, progress=Interrupting())
    finally:
        signal.signal(signal.SIGINT, before)
    assert (result.interrupted, result.feasible, result.to_dict()["interrupted"]) == (True, True, True)


@each_kind
def test_hardware_says_that_it_does_not_exist(problem):
    for refused in (lambda: solve(problem, backend="verilator"), lambda: Model(problem)):
        with pytest.raises(InputError, match="no core or circuit exists"):
            refused()
    with pytest.raises(InputError, match="it has: fixed"):
        solve(problem, backend="float")
    with pytest.raises(InputError, match=f"not a network for a {problem.kind} problem"):
        solve(problem, "exchange")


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


def test_a_study_of_the_examples(tmp_path):
    need_ortools()
    problems = [read(EXAMPLES / f"{name}.csv") for name in ("build_pipeline", "repair_desk", "machine_shop")]
    problems[1] = replace(problems[1], jobs=["<b>$x$", *"abcdefghi"])
    for found in study(problems, tmp_path, starts=2).to_dict()["workloads"]:
        ((close_up,),) = (one.values() for one in found["networks"].values())
        assert (found["verdict"]["outcome"], found["verdict"]["design"], found["files"]) == ("software", None, [])
        assert [one["network"] for one in close_up["baselines"]] == list(baselines(found["kind"]))
        assert [one["preset"] for one in close_up["results"]] == ["default", "paper"]
        assert found["problems"][0]["best_known"] == close_up["baselines"][-1]["objective"]
        assert close_up["courses"][0]["objectives"][-1] == close_up["results"][0]["start_objectives"][0]
    pictures = re.findall(r'base64,([^"]+)"', (tmp_path / "report.html").read_text())
    assert len(pictures) == 12
    assert {"<b>$x$", "tardy"} <= set(ElementTree.fromstring(base64.b64decode(pictures[6])).itertext())


def test_the_papers_tables(tmp_path, monkeypatch):
    from hopsched.studies.reproduce import searches

    monkeypatch.setattr(searches, "GRAPH_SIZES", [(3, 20)])
    monkeypatch.setattr(searches, "_LEVELS", (0.1,))
    (table,) = reproduce("augnn", 2)
    assert table.rows[3][:4] == ("htrptf-famf", *(pytest.approx(one, abs=0.05) for one in (36.8, 18.4, 13.49)))
    assert len(table.rows) == 14
    (tmp_path / "ft06.txt").write_text("1 1\n0 55\n")
    monkeypatch.setattr(searches.tardiness_generators, "SHAPES", {"rectangular": None})
    tardiness, shops = reproduce("competitive", shops=tmp_path)
    assert [row[:3] for row in tardiness.rows] == [("rectangular", "50", 235.86), ("rectangular", "100", 913.26)]
    assert shops.rows == [("ft06", *["55"] * 5)]
