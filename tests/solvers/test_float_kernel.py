from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from helpers import PRESETS, SMALL, set_up
from scipy.special import expit

from hopsched import Makespan
from hopsched.solvers.annealing.attractor import attractor
from hopsched.solvers.annealing.float_math import sigmoid
from hopsched.solvers.annealing.plan import Stage
from hopsched.solvers.annealing.trace import trace
from hopsched.solvers.array.energy import energy_terms
from hopsched.solvers.array.float_kernel import FloatRun
from hopsched.solvers.array.initial import initial_state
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
        assert (energy_terms(network, outputs, 0.0)[list(terms)].sum() == 0) == (outputs.sum(axis=0) == 1).all()


def last_stage_step(name):
    """One step of the paper preset under its last stage's gains, from a random state."""
    network = set_up(SMALL, name, "paper")
    gains = np.max([rows[0] for rows in network.table], axis=0) if name == "chaotic" else network.table[-1, 0].clip(0)
    state = State(np.random.default_rng(1).normal(size=(3, 7)), 1.5, network.feedback, gains)
    run = FloatRun(network, state)
    run.advance(1)
    outputs, durations = expit(state.neurons), np.array(SMALL.durations)
    return state, run.state, outputs, durations, 2 * np.maximum(outputs @ durations - 1.5 * 8, 0)


def test_paper_preset_is_akyols_equations_5_to_8():
    before, after, x, p, slope = last_stage_step("hopfield")
    a, b, c, d = 1, 1, 600, 1
    change = -2 * b * (x.sum(axis=0) - 1) - c * np.outer(slope, p) - d * (1 - 2 * x)
    assert slope.any()
    np.testing.assert_allclose(after.neurons, before.neurons + 0.1 * change)
    assert after.makespan * 8 == pytest.approx(12 + 0.001 * (-a + c * slope.sum()))


def test_paper_preset_is_yu_and_gus_equations_5_to_9():
    before, after, x, p, slope = last_stage_step("chaotic")
    k, alpha, bias, epsilon, z, (b1, b2, b3) = 0.997, 0.008, 0.65, 0.008, 0.08, (6.6, 12, 4.2)
    gradient = b1 * np.outer(slope, p) + 2 * b2 * (x.sum(axis=0) - x) + 2 * b3 * (x.sum() - 7)
    np.testing.assert_allclose(
        after.neurons * epsilon, k * before.neurons * epsilon - alpha * gradient - z * (x - bias)
    )
    assert after.makespan * 8 == pytest.approx(k * 12 - alpha * (1 - b1 * slope.sum()) - z * (12 - bias))
    assert after.feedback * epsilon == pytest.approx(z * (1 - 0.001))


@pytest.mark.parametrize(("name", "preset"), PRESETS)
def test_a_run_in_pieces_equals_a_whole_one(name, preset):
    network = set_up(SMALL, name, preset, steps=700)
    whole = FloatRun(network, 5)
    whole.advance(700)
    history = trace(network, 5, samples=61)
    assert history.steps[-1] == 700
    np.testing.assert_array_equal(history.states[-1].neurons, whole.state.neurons)
    assert (np.max([state.gains for state in history.states], axis=0) <= network.peak_gains * (1 + 1e-12)).all()


def test_controller_scales_only_what_is_broken_and_leaves_a_stage_early():
    tiny, double = dict.fromkeys(Term, 1e-9), dict.fromkeys(Term, 2.0)
    stages = (Stage(50, tiny, double, until=(Term.EXCLUSION,)), Stage(1, {Term.BINARY: 7e-9}, double))
    network = replace(set_up(SMALL, "hopfield"), stages=stages, interval=1, ceilings={Term.COUNT: 3e-9})
    run = FloatRun(network, initial_state(network, 1)._replace(neurons=np.full((3, 7), -50.0)))
    run.advance(2)
    # Every neuron is firmly off: no overload, nothing soft, no job on twice; but every job unplaced.
    np.testing.assert_allclose(run.state.gains, np.array([1, 1, 4, 7, 1, 3]) * 1e-9)


def lone_neuron(retention, feedback, epsilon):
    network = replace(set_up(Makespan([1], 1), "chaotic", "paper"), leak=1 - retention)
    return network, State(np.array([[0.5]]), 0.0, feedback / epsilon, np.zeros(len(Term)))


@pytest.mark.parametrize(("retention", "epsilon", "chaotic"), [(0.997, 0.008, False), (0.9, 0.0045, True)])
def test_lyapunov_exponent_of_a_lone_neuron_is_the_mean_log_slope(retention, epsilon, chaotic):
    state, slopes = 0.5, []
    for _ in range(20_000):
        output = expit(state)
        slopes.append(np.log(abs(retention - 0.08 / epsilon * output * (1 - output))))
        state = retention * state - 0.08 / epsilon * (output - 0.65)
    measured = attractor(*lone_neuron(retention, 0.08, epsilon), measure=4000).exponent
    assert measured == pytest.approx(np.mean(slopes[200:]), abs=0.03)
    assert (measured > 0) == chaotic


def test_default_chaotic_network_is_chaotic_and_then_is_not():
    network = set_up(SMALL, "chaotic")
    states = trace(network, 1, samples=10).states
    assert attractor(network, states[1]).exponent > 0.1
    assert -3 < attractor(network, states[-1]).exponent < 0.02
