"""The successor network's energy, its decoding and its quality, and the baselines for the same problem."""

from itertools import product
from statistics import fmean

import numpy as np
import pytest
from helpers import FIVE, all_predecessors, random_setups, set_up

from hopsched import InputError, Setups, solve
from hopsched.networks.penalty.history import follow_start
from hopsched.problems.setups.generators import yu_gu_setups
from hopsched.solvers.baselines.setups.spt import append_remaining
from hopsched.solvers.outcome import UNPLACED
from hopsched.solvers.starts import first_seed
from hopsched.solvers.successor.decode import decode
from hopsched.solvers.successor.energy import energy_terms
from hopsched.solvers.successor.state import TIME, Term

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")


def states_with(links, size):
    """A matrix of states in which exactly the given (predecessor, successor) links are on."""
    states = np.full((size, size), -0.5)
    for before, job in links:
        states[before, job] = 0.5
    return states


def waits(network, outputs, times):
    """For each link that is on, the time until which it makes its job wait."""
    return outputs * (network.setups + times[:, np.newaxis])


def earliest_times(network, outputs):
    """The earliest completion times that the links allow. In a cycle there are none, and the result is too early."""
    times = np.zeros(len(outputs))
    for _ in range(len(outputs)):
        times[1:] = (network.durations + waits(network, outputs, times).max(axis=0))[1:]
    return times


@pytest.mark.parametrize("preset", ["paper", "default"])
@pytest.mark.parametrize("machines", [1, 2, 3])
def test_the_states_that_break_no_constraint_are_exactly_the_schedules(machines, preset):
    """Tries every binary matrix of three jobs, with the earliest times that its links allow."""
    problem = Setups([2, 3, 1], machines, [[0, 1, 2], [1, 0, 3], [2, 1, 0]], [1, 0, 2])
    network = set_up(problem, "chaotic", preset)
    matrix_terms = [Term.STARTS, Term.ROWS, Term.COLUMNS, Term.BINARY]
    objectives = {}
    for bits in product((0, 1), repeat=12):
        outputs = np.zeros((4, 4))
        outputs[network.neuron_mask > 0] = bits
        predecessors = decode(outputs - 0.5, machines)
        reals = np.zeros((4, 4))
        sums_hold = not energy_terms(network, outputs, reals)[matrix_terms].any()
        if sums_hold:
            reals[TIME] = earliest_times(network, outputs)
        terms = energy_terms(network, outputs, reals)
        violations = network.durations + waits(network, outputs, reals[TIME]).sum(axis=0) - reals[TIME]
        if sums_hold and violations[1:].max() < 1e-12:
            assert terms[Term.TIMING] < 1e-24
            objectives[tuple(predecessors)] = terms[Term.OBJECTIVE] * network.time_unit / network.own_weight
        elif preset == "default":
            assert UNPLACED in predecessors
        elif sums_hold:
            assert terms[Term.TIMING] > 0

    schedules = list(all_predecessors(problem))
    if preset == "paper":  # the published energy keeps every machine busy
        schedules = [schedule for schedule in schedules if schedule.count(0) == machines]
    assert objectives == pytest.approx({schedule: problem.objective(schedule) for schedule in schedules})


def test_decoding_leaves_out_a_cycle_and_the_repair_keeps_the_rest():
    states = states_with([(0, 2), (2, 5), (5, 0), (1, 3), (3, 4), (4, 1)], size=6)
    predecessors = decode(states, machines=2)
    assert predecessors == [UNPLACED, 0, UNPLACED, UNPLACED, 2]
    repaired = append_remaining(FIVE, predecessors)
    assert tuple(repaired) in set(all_predecessors(FIVE))
    assert (repaired[1], repaired[4]) == (0, 2)


def test_decoding_leaves_out_the_shortest_chain_when_there_are_more_than_machines():
    states = states_with([(0, 1), (1, 0), (0, 2), (2, 3), (3, 0), (0, 4), (4, 5), (5, 0)], size=6)
    assert decode(states, machines=2) == [UNPLACED, 0, 2, 0, 4]


def test_a_repair_is_labelled():
    result = solve(yu_gu_setups(2, 10, (0.1, 0.2), 0), steps=2, starts=2)
    assert result.repaired is True
    assert result.feasible is True
    assert result.feasible_starts == 0


@pytest.mark.parametrize("seed", range(30))
def test_exact_equals_enumeration_and_the_others_are_no_better(seed):
    problem = random_setups(seed, most_jobs=5)
    exact, local, rule, network = (solve(problem, name, starts=1) for name in ("exact", "local", "spt", "chaotic"))
    assert exact.objective == local.objective == min(map(problem.objective, all_predecessors(problem)))
    assert exact.optimal
    assert exact.objective <= min(rule.objective, network.objective)


def test_spt_takes_the_job_that_ends_soonest():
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
        if jobs == 10:
            gaps.append(result.objective / solve(problem, "exact").objective - 1)
        else:
            assert result.objective <= solve(problem, "spt").objective
    assert fmean(gaps) < 0.01


def test_the_unit_of_time_does_not_matter():
    factor = 4096
    scaled = Setups(
        durations=np.multiply(FIVE.durations, factor),
        machines=2,
        setups=np.multiply(FIVE.setups, factor),
        initial_setups=np.multiply(FIVE.initial_setups, factor),
    )
    expected = tuple(factor * objective for objective in solve(FIVE, starts=3).start_objectives)
    assert solve(scaled, starts=3).start_objectives == expected


def test_chaotic_begins_in_chaos_and_ends_at_rest():
    network = set_up(yu_gu_setups(3, 20, (0.1, 0.2), 0), "chaotic")
    _, chaos = follow_start(network, first_seed(0))
    assert max(chaos.exponents[:30]) > 0.05
    assert max(chaos.exponents[50:]) < 0.02
