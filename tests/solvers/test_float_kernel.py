"""The neuron array in floating point, against the papers' equations; its controller; and the measure of chaos."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from helpers import PRESETS, SMALL, set_up
from scipy.special import expit

from hopsched import Makespan
from hopsched.solvers.annealing.attractor import attractor
from hopsched.solvers.annealing.float_math import sigmoid
from hopsched.solvers.annealing.plan import START, Stage
from hopsched.solvers.annealing.trace import trace
from hopsched.solvers.array.energy import energy_terms
from hopsched.solvers.array.state import State, Term


def test_sigmoid_is_accurate_into_the_tails():
    states = np.linspace(-40, 40, 100_001)
    outputs = np.empty_like(states)
    sigmoid(states, outputs)
    np.testing.assert_allclose(outputs, expit(states), rtol=1e-14)


@pytest.mark.parametrize("terms", [(Term.ASSIGNMENT, Term.BINARY), (Term.EXCLUSION, Term.COUNT)])
def test_each_papers_penalties_vanish_exactly_on_schedules(terms):
    network = set_up(Makespan([1, 2, 3], 2), "hopfield", "paper")
    for bits in product((0.0, 1.0), repeat=6):
        outputs = np.reshape(bits, (2, 3))
        penalty = energy_terms(network, outputs, makespan=0.0)[list(terms)].sum()
        is_schedule = (outputs.sum(axis=0) == 1).all()
        assert (penalty == 0) == is_schedule


LONGEST = max(SMALL.durations)  # the network's unit of time
MAKESPAN = 12  # the makespan neuron's output before the step, in the problem's unit


def step_from_random_state(network, gains):
    """The states before and after one step on `SMALL`."""
    neurons = np.random.default_rng(1).normal(size=(3, 7))
    before = State(neurons, makespan=MAKESPAN / LONGEST, feedback=network.feedback, gains=gains)
    run = network.float_run(before)
    run.advance(1)
    return before, run.state


def paper_variables(state):
    """The papers' outputs x and durations p, and the derivative of each machine's squared overload."""
    x = expit(state.neurons)
    p = np.array(SMALL.durations)
    return x, p, 2 * np.maximum(x @ p - MAKESPAN, 0)


def test_paper_preset_is_akyols_equations_5_to_8():
    network = set_up(SMALL, "hopfield", "paper")
    before, after = step_from_random_state(network, gains=network.table[-1, START].clip(min=0))
    x, p, slope = paper_variables(before)
    a, b, c, d = 1, 1, 600, 1  # the penalty parameters of the last phase
    change = -2 * b * (x.sum(axis=0) - 1) - c * np.outer(slope, p) - d * (1 - 2 * x)
    assert slope.any()
    np.testing.assert_allclose(after.neurons, before.neurons + 0.1 * change)
    assert after.makespan * LONGEST == pytest.approx(MAKESPAN + 0.001 * (-a + c * slope.sum()))


def test_paper_preset_is_yu_and_gus_equations_5_to_9():
    network = set_up(SMALL, "chaotic", "paper")
    before, after = step_from_random_state(network, gains=network.table[:, START].max(axis=0))
    x, p, slope = paper_variables(before)
    k = 0.997
    alpha = 0.008
    bias = 0.65
    epsilon = 0.008
    z = 0.08
    b1, b2, b3 = 6.6, 12, 4.2
    gradient = b1 * np.outer(slope, p) + 2 * b2 * (x.sum(axis=0) - x) + 2 * b3 * (x.sum() - 7)
    expected_states = k * before.neurons * epsilon - alpha * gradient - z * (x - bias)
    expected_makespan = k * MAKESPAN - alpha * (1 - b1 * slope.sum()) - z * (MAKESPAN - bias)
    np.testing.assert_allclose(after.neurons * epsilon, expected_states)
    assert after.makespan * LONGEST == pytest.approx(expected_makespan)
    assert after.feedback * epsilon == pytest.approx(z * (1 - 0.001))


@pytest.mark.parametrize(("name", "preset"), PRESETS)
def test_a_run_in_pieces_equals_a_whole_one(name, preset):
    network = set_up(SMALL, name, preset, steps=700)
    whole = network.float_run(5)
    whole.advance(700)
    history = trace(network, 5, samples=61)
    assert history.steps[-1] == 700
    np.testing.assert_array_equal(history.states[-1].neurons, whole.state.neurons)
    highest_gains = np.max([state.gains for state in history.states], axis=0)
    assert (highest_gains <= network.peak_gains * (1 + 1e-12)).all()


def test_controller_scales_only_what_is_broken_and_leaves_a_stage_early():
    tiny = dict.fromkeys(Term, 1e-9)
    double = dict.fromkeys(Term, 2.0)
    stages = (
        Stage(checks=50, start=tiny, broken=double, until=(Term.EXCLUSION,)),
        Stage(checks=1, start={Term.BINARY: 7e-9}, broken=double),
    )
    network = replace(set_up(SMALL, "hopfield"), stages=stages, interval=1, ceilings={Term.COUNT: 3e-9})
    all_off = network.initial_state(seed=1)._replace(neurons=np.full((3, 7), -50.0))
    run = network.float_run(all_off)
    run.advance(2)
    # With every neuron firmly off, only the assignment and count constraints are broken.
    np.testing.assert_allclose(run.state.gains, np.array([1, 1, 4, 7, 1, 3]) * 1e-9)


def lone_neuron(retention, feedback, epsilon):
    """A network of one neuron, and a state in which only its leak and its self-feedback act."""
    network = replace(set_up(Makespan([1], 1), "chaotic", "paper"), leak=1 - retention)
    return network, State(np.array([[0.5]]), makespan=0.0, feedback=feedback / epsilon, gains=np.zeros(len(Term)))


@pytest.mark.parametrize(("retention", "epsilon", "chaotic"), [(0.997, 0.008, False), (0.9, 0.0045, True)])
def test_lyapunov_exponent_of_a_lone_neuron_is_the_mean_log_slope(retention, epsilon, chaotic):
    state = 0.5
    log_slopes = []
    for _ in range(20_000):
        output = expit(state)
        log_slopes.append(np.log(abs(retention - 0.08 / epsilon * output * (1 - output))))
        state = retention * state - 0.08 / epsilon * (output - 0.65)
    network, start = lone_neuron(retention, feedback=0.08, epsilon=epsilon)
    measured = attractor(network, start, measure=4000).exponent
    assert measured == pytest.approx(np.mean(log_slopes[200:]), abs=0.03)
    assert (measured > 0) == chaotic


def test_default_chaotic_network_is_chaotic_and_then_is_not():
    network = set_up(SMALL, "chaotic")
    states = trace(network, 1, samples=10).states
    assert attractor(network, states[1]).exponent > 0.1
    assert -3 < attractor(network, states[-1]).exponent < 0.02
