"""The successor network's energy, its decoding and its quality, and the baselines beside it."""

from itertools import product
from statistics import fmean

import numpy as np
import pytest
from helpers import FIVE, all_predecessors, random_setups, set_up

from hopsched import InputError, Setups, solve
from hopsched.problems.setups.generators import yu_gu_setups
from hopsched.solvers.baselines.setups.spt import append_remaining
from hopsched.solvers.successor.decode import decode
from hopsched.solvers.successor.energy import energy_terms
from hopsched.solvers.successor.state import TIME, Term
from hopsched.studies.history import follow_start

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")


def matrix(links, size):
    outputs = np.zeros((size, size))
    outputs[tuple(np.transpose(links))] = 1
    return outputs


@pytest.mark.parametrize("preset", ["paper", "default"])
@pytest.mark.parametrize("machines", [1, 2, 3])
def test_the_states_that_break_no_constraint_are_exactly_the_schedules(machines, preset):
    """Over every binary matrix of three jobs, with the least times that the links allow."""
    problem = Setups([2, 3, 1], machines, [[0, 1, 2], [1, 0, 3], [2, 1, 0]], [1, 0, 2])
    network, found = set_up(problem, "chaotic", preset), {}
    for bits in product((0, 1), repeat=12):
        outputs, reals = np.zeros((4, 4)), np.zeros((4, 4))
        outputs[network.fitted > 0] = bits
        unbroken = not energy_terms(network, outputs, reals)[[Term.STARTS, Term.ROWS, Term.COLUMNS, Term.BINARY]].any()
        for _ in range(4 * unbroken):
            reals[TIME, 1:] = (network.durations + (outputs * (network.setups + reals[TIME, :, None])).max(axis=0))[1:]
        late = network.durations + (outputs * (network.setups + reals[TIME, :, None])).sum(axis=0) - reals[TIME]
        if unbroken and late[1:].max() < 1e-12:
            terms = energy_terms(network, outputs, reals)
            assert terms[Term.TIMING] < 1e-24
            found[tuple(decode(outputs - 0.5, machines))] = (
                terms[Term.OBJECTIVE] * network.time_unit / network.own_weight
            )
        elif preset == "default":
            assert -1 in decode(outputs - 0.5, machines)
        elif unbroken:
            assert energy_terms(network, outputs, reals)[Term.TIMING] > 0
    # The published energy keeps every machine busy.
    schedules = [one for one in all_predecessors(problem) if preset == "default" or one.count(0) == machines]
    assert found == pytest.approx({one: problem.objective(one) for one in schedules})


def test_decoding_leaves_out_a_cycle_and_a_chain_too_many_and_the_repair_keeps_the_rest():
    cycle = decode(matrix([(0, 2), (2, 5), (5, 0), (1, 3), (3, 4), (4, 1)], 6) - 0.5, 2)
    assert cycle == [-1, 0, -1, -1, 2]
    surplus = decode(matrix([(0, 1), (1, 0), (0, 2), (2, 3), (3, 0), (0, 4), (4, 5), (5, 0)], 6) - 0.5, 2)
    assert surplus == [-1, 0, 2, 0, 4]
    mended = append_remaining(FIVE, cycle)
    assert tuple(mended) in set(all_predecessors(FIVE))
    assert (mended[1], mended[4]) == (0, 2)


def test_a_repair_is_labelled():
    result = solve(yu_gu_setups(2, 10, (0.1, 0.2), 0), steps=2, starts=2)
    assert (result.repaired, result.feasible, result.feasible_starts) == (True, True, 0)


@pytest.mark.parametrize("seed", range(30))
def test_exact_equals_enumeration_and_the_others_are_no_better(seed):
    problem = random_setups(seed, most_jobs=5)
    exact, local, rule, network = (solve(problem, name, starts=1) for name in ("exact", "local", "spt", "chaotic"))
    assert exact.objective == local.objective == min(map(problem.objective, all_predecessors(problem)))
    assert exact.optimal
    assert exact.objective <= min(rule.objective, network.objective)


def test_the_rule_takes_the_job_that_ends_soonest():
    problem = Setups([2, 3, 4], 1, [[0, 9, 1], [0, 0, 0], [0, 1, 0]])
    assert [entry.end for entry in solve(problem, "spt").schedule] == [2, 11, 7]


def test_exact_refuses_a_large_problem():
    with pytest.raises(InputError, match="--network local"):
        solve(yu_gu_setups(2, 17, (0.1, 0.2), 0), "exact")


def test_a_machine_stays_idle_where_that_is_better():
    problem = Setups([1, 1, 1], 3, [[0] * 3] * 3, [0, 50, 50])
    assert solve(problem).objective == solve(problem, "exact").objective == 6


@pytest.mark.parametrize("backend", ["float", "fixed"])
@pytest.mark.parametrize("network", ["chaotic", "hopfield"])
def test_quality_on_the_papers_problems(network, backend):
    gaps = []
    for machines, shares, jobs in product((2, 3), ((0.01, 0.1), (0.2, 0.5)), (10, 30)):
        problem = yu_gu_setups(machines, jobs, shares, 77)
        result = solve(problem, network, backend, starts=4)
        assert result.feasible_starts == 4
        assert jobs == 10 or result.objective <= solve(problem, "spt").objective
        gaps += [result.objective / solve(problem, "exact").objective - 1] if jobs == 10 else []
    assert fmean(gaps) < 0.01


def test_the_unit_of_time_does_not_matter():
    scaled = Setups(
        np.multiply(FIVE.durations, 4096), 2, np.multiply(FIVE.setups, 4096), np.multiply(FIVE.initial_setups, 4096)
    )
    assert solve(scaled, starts=3).start_objectives == tuple(
        4096 * one for one in solve(FIVE, starts=3).start_objectives
    )


def test_chaotic_begins_in_chaos_and_ends_at_rest():
    _, found = follow_start(set_up(yu_gu_setups(3, 20, (0.1, 0.2), 0), "chaotic"), 0)
    assert max(found.exponents[:30]) > 0.05
    assert max(found.exponents[50:]) < 0.02
