"""The exchange network as a user meets it."""

import csv
import json
import random
import tracemalloc
from statistics import fmean

import pytest
from helpers import SMALL, optimum
from hypothesis import given
from hypothesis import strategies as st

from hopsched import Hardware, HopschedWarning, InputError, Makespan, read, solve
from hopsched.problems.makespan.generators import uniform
from hopsched.solvers.exchange import network

_chance = random.Random(0)
HARD = Makespan([_chance.randint(1, 10**9) for _ in range(30)], 4)  # no schedule meets its bound


@given(st.lists(st.integers(0, 10**12) | st.integers(0, 20), min_size=1, max_size=7), st.integers(1, 3))
def test_small_problems_are_solved_to_the_optimum(durations, machines):
    assert solve(Makespan(durations, machines)).objective == optimum(durations, machines)


@pytest.mark.parametrize(
    ("durations", "machines", "makespan"),
    [
        ([5], 1, 5),
        ([3, 4], 10**9, 4),
        ([0, 0, 0], 2, 0),
        ([0, 4, 0, 2, 7], 2, 7),
        ([7] * 1000, 33, 217),
        ([10**12, 1, 10**12, 2, 3, 10**6, 10**6], 2, 10**12 + 10**6 + 3),
        ([10**12] * 999 + [1], 10, 10**14),
        ([0.1, 0.2, 0.3, 1e-9, 1e-9], 2, 0.300000001),
    ],
)
def test_awkward_problems(durations, machines, makespan):
    result = solve(Makespan(durations, machines))
    assert (result.objective, result.optimal, result.repaired) == (makespan, True, False)
    assert result.to_dict()["rounding"] == 0


def test_durations_past_64_bits_are_rounded_for_the_search_alone_and_that_is_reported():
    durations = [10**30 + 1, 10**30 + 3, 2 * 10**30 + 5, 7]
    with pytest.warns(HopschedWarning, match="rounded by up to"):
        result = solve(Makespan(durations, 2))
    assert 0 < result.to_dict()["rounding"] < 1e-15 * max(durations)
    assert result.objective in (2 * 10**30 + 11, 2 * 10**30 + 12)
    assert result.lower_bound <= 2 * 10**30 + 11
    assert not result.optimal


def test_it_stops_at_the_bound_the_budget_or_the_clock():
    easy, spent, timed = solve(SMALL, steps=10**9), solve(HARD, steps=777), solve(HARD, time_limit=0.02)
    assert (easy.optimal, spent.optimal, timed.optimal) == (True, False, False)
    assert easy.steps < 100
    assert spent.steps == 777
    assert 0 < timed.steps < 10**9
    assert json.loads(json.dumps(timed.to_dict()))["lane_bits"] == 64


def test_public_files_with_no_option_set(public_files):
    with (public_files / "reference.csv").open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["file"].startswith("makespan/")]
    gaps = []
    for row in rows:
        result = solve(read(public_files / row["file"]))
        assert result.lower_bound <= int(row["value"]) <= result.objective, row["file"]
        gaps.append(result.objective / int(row["value"]) - 1)
    assert fmean(gaps) <= 1e-4
    assert gaps.count(0) >= 0.92 * len(gaps)
    assert max(gaps) <= 5e-3


def test_a_large_problem_is_solved_as_well_as_by_lpt_in_linear_memory():
    problem = uniform(300, 30_000, 1, 100, seed=0)
    rival = solve(problem, "lpt")
    solve(SMALL)
    tracemalloc.start()
    result = solve(problem)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.objective <= rival.objective
    assert peak < 1000 * 30_300


def test_a_default_budget_too_short_for_the_machines_says_so(monkeypatch):
    monkeypatch.setattr(network, "_USUAL_WORK", 10_000)
    monkeypatch.setattr(network, "_MAX_WORK", 10_000)
    with pytest.warns(HopschedWarning, match="too few to balance 50 machines; give --steps 3200"):
        solve(uniform(50, 500, 1, 100, seed=0))


@pytest.mark.parametrize("backend", ["fixed", "myhdl"])
@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"max_jobs": 16}, "--max-jobs 16; build it with --max-jobs 30 --max-machines 4 --duration-bits 30"),
        ({"max_machines": 2}, "--max-machines 2; build it with .* --max-machines 4"),
        ({"duration_bits": 16}, "--duration-bits 16; build it with .* --duration-bits 30 --load-bits 34"),
        ({"load_bits": 32}, "--load-bits 32; build it with .* --load-bits 34"),
    ],
)
def test_a_core_too_small_or_too_narrow_is_refused_with_one_that_fits(backend, choices, message):
    with pytest.raises(InputError, match=message):
        solve(HARD, backend=backend, hardware=Hardware(**choices))
