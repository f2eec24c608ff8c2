"""The default presets, on problems that they were not tuned on."""

import csv

import numpy as np
import pytest
from helpers import need_ortools

from hopsched import Makespan, read, solve
from hopsched.problems.makespan.generators import akyol, uniform, yu_gu
from hopsched.studies.reproduce import reproduce
from hopsched.studies.reproduce.akyol import PUBLISHED_GAPS
from hopsched.studies.reproduce.yu_gu import PUBLISHED_FIGURES

NETWORKS = ("hopfield", "chaotic")


def test_hopfield_is_within_akyols_gaps_at_every_size():
    need_ortools()
    for (machines, jobs), (_, most) in PUBLISHED_GAPS.items():
        gaps = []
        for problem in (akyol(machines, jobs, seed) for seed in range(100, 105)):
            result = solve(problem, "hopfield", starts=20)
            # A bound below the optimum only makes this harder, and is close enough from 20 jobs on.
            best = solve(problem, "cpsat").objective if jobs < 20 else result.lower_bound
            assert result.feasible_starts == 20
            gaps.append(100 * (np.mean(result.start_objectives) / best - 1))
        assert np.mean(gaps) <= most + 0.005, (machines, jobs)


def test_chaotic_meets_yu_and_gus_table():
    need_ortools()
    (table,) = reproduce("chaotic", problems=3, seed=7)
    rows = {row[:3]: row[3:] for row in table.rows}
    for size in ("{}x{}".format(*size) for size in PUBLISHED_FIGURES):
        valid, spread, best_gap, mean_gap = rows[size, "chaotic", "default preset"]
        published_valid, published_spread, *_ = rows[size, "chaotic", "published"]
        assert valid >= published_valid
        assert spread <= published_spread
        assert best_gap <= 1
        assert mean_gap < rows[size, "hopfield", "paper preset"][3]


@pytest.mark.parametrize("network", NETWORKS)
def test_fixed_point_matches_float_statistically(network):
    exact, fixed = (solve(yu_gu(3, 20, 3), network, backend, starts=400) for backend in ("float", "fixed"))
    assert abs(exact.feasible_starts - fixed.feasible_starts) <= 20
    assert abs(exact.mean_gap - fixed.mean_gap) <= 0.005


@pytest.mark.parametrize("network", NETWORKS)
def test_the_unit_of_time_changes_nothing(network):
    whole = [83, 12, 40, 57, 29, 66, 31, 5, 74]
    runs = [solve(Makespan(durations, 3), network, starts=8) for durations in (whole, [d / 1000 for d in whole])]
    assert [entry.machine for entry in runs[0].schedule] == [entry.machine for entry in runs[1].schedule]
    assert [value / 1000 for value in runs[0].start_objectives] == list(runs[1].start_objectives)


@pytest.mark.parametrize("backend", ["float", "fixed"])
@pytest.mark.parametrize("network", NETWORKS)
@pytest.mark.parametrize(
    ("durations", "machines"),
    [
        ([5], 1),
        ([5], 4),
        ([3, 4], 1),
        ([3, 4], 9),
        ([0, 0, 0], 2),
        ([0, 4, 0, 2, 7], 3),
        ([2] * 12, 4),
        ([9000, 1, 1, 2], 3),
    ],
)
def test_awkward_problems_end_valid_without_repair(network, backend, durations, machines):
    result = solve(Makespan(durations, machines), network, backend, starts=20)
    assert result.feasible_starts == 20


@pytest.mark.parametrize("network", NETWORKS)
def test_public_files_end_valid(public_files, network):
    with (public_files / "reference.csv").open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["file"].startswith("makespan/")]
    for row in rows:
        if int(row["jobs"]) <= 100 and int(row["machines"]) <= 10:
            result = solve(read(public_files / row["file"]), network, starts=10)
            assert result.feasible_starts >= 9, row["file"]
            assert result.lower_bound <= int(row["value"]) <= result.objective


@pytest.mark.filterwarnings("ignore:.*saturated")
@pytest.mark.parametrize("backend", ["float", "fixed"])
@pytest.mark.parametrize("network", NETWORKS)
@pytest.mark.parametrize(("machines", "jobs", "shortest"), [(3, 1500, 1), (10, 500, 90), (25, 600, 1)])
def test_large_problems_stay_level(network, backend, machines, jobs, shortest):
    """Many near-equal jobs are the ones that tend to move as a herd."""
    result = solve(uniform(machines, jobs, shortest, 100, seed=0), network, backend, starts=2)
    assert result.feasible_starts == 2
    assert result.mean_gap < 0.06
