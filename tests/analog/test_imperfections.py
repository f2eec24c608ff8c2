"""Each imperfection of the parts, against a closed-form result."""

from dataclasses import replace
from math import exp, inf, pi, sqrt

import numpy as np
import pytest
from helpers import set_up
from scipy.constants import Boltzmann
from scipy.special import expit

from hopsched import Components, Makespan
from hopsched.analog.array.design import design
from hopsched.analog.chip import fabricate
from hopsched.analog.simulation.transient import Transient
from hopsched.solvers.array.state import State, Term

THREE = Makespan([4, 2, 1], 2)
MANY = Makespan(range(1, 201), 10)


def chip(problem=THREE, clocked=False, number=0, leak=0.0, **values):
    """A Hopfield chip with these component values, no tie-break, and a controller that never checks."""
    network = replace(set_up(problem, "hopfield"), interval=10**6, tie_break=0.0, leak=leak)
    network = replace(network, ceilings=dict(zip(Term, set_up(problem, "hopfield").peak_gains, strict=True)))
    return fabricate(design(network, Components(**values), clocked), number)


def started(circuit, widths, makespan=0.0, gains=(0,) * 6, tolerance=1e-9, **options):
    """A transient whose neurons start at these states, in sigmoid widths."""
    neurons = np.broadcast_to(widths, circuit.parts.leak.shape).astype(float)
    state = State(neurons, makespan, feedback=0.0, gains=np.array(gains, float))
    return Transient(circuit, state, tolerance=tolerance, **options)


def volts(run, name):
    return run.voltages[run.circuit.node_names()[name]]


@pytest.mark.parametrize(
    ("mismatch", "parts"),
    [
        ("resistor_mismatch", {"leak", "load_inputs", "column_inputs"}),
        ("capacitor_mismatch", {"capacitance"}),
        ("transconductor_mismatch", {"synapses"}),
    ],
)
def test_a_mismatch_is_the_spread_of_its_own_kind_of_part(mismatch, parts):
    exact = chip(MANY, leak=0.01)
    drawn = chip(MANY, leak=0.01, **{mismatch: 0.03})
    errors = {}
    for name in ("leak", "load_inputs", "column_inputs", "capacitance", "synapses"):
        fitted = getattr(exact.parts, name) > 0
        errors[name] = np.log(getattr(drawn.parts, name)[fitted] / getattr(exact.parts, name)[fitted])
        assert errors[name].std() == pytest.approx(0.03 if name in parts else 0, rel=0.05)
        assert abs(errors[name].mean()) < 0.003
        assert name not in parts or np.unique(errors[name]).size == errors[name].size
    if mismatch == "resistor_mismatch":
        assert abs(np.corrcoef(errors["leak"], errors["load_inputs"])[0, 1]) < 0.1


def test_a_chip_is_drawn_from_its_seed_alone():
    first, again, other = (chip(number=number, resistor_mismatch=0.01, offset=1e-3) for number in (5, 5, 6))
    np.testing.assert_equal((*first.parts, *first.offsets), (*again.parts, *again.offsets))
    assert (first.parts.load_inputs != other.parts.load_inputs).all()
    assert (first.offsets.amplifiers != other.offsets.amplifiers).all()


def test_a_node_decays_with_its_own_resistor_and_capacitor():
    circuit = chip(leak=0.01, resistor_mismatch=0.2, capacitor_mismatch=0.2)
    run = started(circuit, 3)
    run.advance(100)
    expected = 3 * np.exp(-100 * circuit.period * circuit.parts.leak / circuit.parts.capacitance)
    np.testing.assert_allclose(run.state().neurons, expected, rtol=1e-6)
    assert np.ptp(expected) > 0.1


def test_a_line_sums_through_its_own_resistors():
    circuit = chip(resistor_mismatch=0.1)
    expected = 0.5 * circuit.parts.load_inputs[1].sum() / circuit.parts.load_feedback[1]
    assert volts(started(circuit, 0), "load_1") == pytest.approx(expected)
    assert expected != pytest.approx(volts(started(chip(), 0), "load_1"), rel=0.01)


def test_a_synapse_charges_its_node_with_its_own_transconductance_and_offset():
    circuit = chip(transconductor_mismatch=0.1, offset=2e-3)
    gains = np.eye(6)[Term.BINARY] * circuit.full_scale / 1000
    run = started(circuit, 40, gains=gains)
    run.advance(10)
    amperes = circuit.parts.synapses[Term.BINARY] / 1000 * (0.5 - circuit.offsets.synapses[Term.BINARY])
    np.testing.assert_allclose((run.state().neurons - 40) * circuit.scales.state, amperes * 10 * circuit.period / 1e-12)


def test_cells_have_a_range_and_levels():
    problem = Makespan([100, 70, 30, 1], 1)
    cells = {"least_conductance": 1e-5, "most_conductance": 1e-4}
    np.testing.assert_allclose(chip(problem, **cells).parts.load_inputs, [[1e-4, 7e-5, 3e-5, 1e-5]])
    stepped = chip(problem, conductance_levels=4, **cells)
    np.testing.assert_allclose(stepped.parts.load_inputs, [[1e-4, 7e-5, 4e-5, 1e-5]])
    assert volts(started(stepped, 100), "load_0") == pytest.approx(2.2 * stepped.scales.load)


def test_cells_drift_by_a_power_of_their_age():
    fresh = chip(MANY).parts.load_inputs
    np.testing.assert_allclose(chip(MANY, drift=0.05, drift_spread=0, age=1e4).parts.load_inputs, fresh * 10**-0.2)
    powers = -np.log10(chip(MANY, drift=0.05, drift_spread=0.2, age=1e4).parts.load_inputs / fresh) / 4
    assert (powers.mean(), powers.std()) == pytest.approx((0.05, 0.01), rel=0.05)


def test_an_offset_shifts_a_sigmoid_and_is_amplified_by_a_summer():
    assert chip(MANY, offset=3e-3).offsets.amplifiers.std() == pytest.approx(3e-3, rel=0.05)
    circuit = chip(offset=3e-3)
    offsets = circuit.offsets.amplifiers
    noise_gain = 1 + 2 * circuit.scales.column
    assert volts(started(circuit, 0), "out_0_1") == pytest.approx(expit(offsets[1] / circuit.scales.state))
    assert volts(started(circuit, -100), "column_2") == pytest.approx(noise_gain * offsets[circuit.layout.columns + 2])


def test_finite_gain_lowers_each_closed_loop_and_leaks_each_node():
    circuit = chip(gain=100)
    ideal = 2 * circuit.scales.column
    noise_gain = 1 + 2 * circuit.scales.column
    run = started(circuit, 100, makespan=1.0)
    assert volts(run, "column_0") == pytest.approx(ideal / (1 + noise_gain / 100))
    assert volts(run, "out_makespan") == pytest.approx(circuit.scales.load * 100 / 101)
    slope = (volts(started(circuit, 1e-4), "out_0_0") - 0.5) / (1e-4 * circuit.scales.state)
    assert 1 / slope == pytest.approx(4 * circuit.scales.state + 1 / 100)
    run.advance(5)
    conductance = circuit.parts.synapses.sum(0) / 100
    np.testing.assert_allclose(run.state().neurons, 100 * np.exp(-5 * circuit.period * conductance / 1e-12), rtol=1e-6)


def switched_on(circuit):
    """A transient in which the first neuron's node is high, but its amplifier has yet to follow."""
    run = started(circuit, -100)
    run.voltages[0] *= -1
    return run


def test_an_amplifier_has_one_pole():
    circuit = chip(bandwidth=1e6)
    run = switched_on(circuit)
    run.integrate(2e-7 / circuit.period)
    lags = 2 * pi * 1e6 * 2e-7
    assert volts(run, "out_0_0") == pytest.approx(1 - exp(-lags))
    assert volts(run, "column_0") == pytest.approx(circuit.scales.column * (1 - (1 + lags) * exp(-lags)))


@pytest.mark.parametrize("clocked", [False, True])
def test_an_amplifier_slews(clocked):
    run = switched_on(chip(clocked=clocked, slew_rate=1e6, period=4e-7))
    run.advance(1)
    assert volts(run, "out_0_0") == pytest.approx(0.1 if clocked else 0.4)  # a clocked one reads for a quarter


def test_amplifiers_stop_short_of_the_rail():
    run = started(chip(headroom=1.75), 100, makespan=100)
    for name in ("out_0_0", "out_makespan", "load_0", "column_1"):
        assert volts(run, name) == 0.75


@pytest.mark.parametrize(("above", "expected"), [(0.5, 0.3), (0.15, 0), (-0.5, 0)])
def test_a_rectifier_loses_its_drop(above, expected):
    circuit = chip(rectifier_drop=0.2)
    run = started(circuit, 100, makespan=1.75 - above / circuit.scales.load)
    assert volts(run, "overload_0") == pytest.approx(expected)


@pytest.mark.parametrize("clocked", [False, True])
@pytest.mark.parametrize("capacitance", [1e-12, 1e-14])
def test_a_nodes_noise_is_kt_over_c(clocked, capacitance):
    circuit = chip(MANY, clocked, leak=0.1, temperature=300, noise_factor=0, capacitance=capacitance, bandwidth=inf)
    run = started(circuit, 0, tolerance=1e-3)
    samples = []
    for _ in range(10):
        run.advance(40)
        samples.append(run.state().neurons * circuit.scales.state)
    assert np.var(samples) == pytest.approx(Boltzmann * 300 / capacitance, rel=0.03)


def test_transconductors_add_their_noise():
    circuit = chip(MANY, clocked=True, leak=0.1, temperature=300, noise_factor=2)
    run = started(circuit, 0)
    run.advance(100)
    variance = Boltzmann * 300 / 1e-12 * (1 + 2 * circuit.parts.synapses.sum(0) / circuit.parts.leak)
    assert np.var(run.state().neurons * circuit.scales.state / np.sqrt(variance)) == pytest.approx(1, rel=0.1)


def test_a_hold_stage_adds_kt_over_c():
    circuit = chip(MANY, clocked=True, temperature=300, hold_capacitance=1e-16)
    run = started(circuit, -100)
    columns = []
    for _ in range(20):
        run.advance(1)
        columns += [volts(run, f"column_{job}") for job in range(200)]
    assert np.std(columns) == pytest.approx(circuit.scales.column * sqrt(10 * Boltzmann * 300 / 1e-16), rel=0.04)


def test_noise_is_the_same_whatever_the_solvers_steps():
    circuit = chip(leak=0.1, temperature=300)
    whole = started(circuit, 0, tolerance=1e-9, seed=1)
    pieces = started(circuit, 0, tolerance=1e-4, seed=1)
    other = started(circuit, 0, tolerance=1e-4, seed=2)
    whole.advance(60)
    other.advance(60)
    for steps in (1, 22, 37):
        pieces.advance(steps)
    size = whole.state().neurons.std()
    np.testing.assert_allclose(pieces.state().neurons, whole.state().neurons, atol=size / 100)
    assert np.abs(other.state().neurons - whole.state().neurons).max() > size


@pytest.mark.parametrize("by_phase", [False, True])
@pytest.mark.parametrize(("values", "held"), [({"droop": 1e5}, 0.9), ({"charge_injection": 5e-14}, 1.05)])
def test_a_hold_stage_droops_and_takes_its_switchs_charge(values, held, by_phase):
    circuit = chip(clocked=True, period=1e-6, bandwidth=inf, **values)
    run = started(circuit, [[100], [0]], by_phase=by_phase)
    run.advance(1)
    assert volts(run, "column_0") == pytest.approx(circuit.scales.column * (held + held - 0.5))


@pytest.mark.parametrize(("bits", "setting"), [(None, 0.3), (1, 0), (2, 1 / 3), (4, 4 / 15), (8, 76 / 255)])
def test_a_converter_gives_its_nearest_code(bits, setting):
    circuit = chip(converter_bits=bits)
    run = started(circuit, 0, gains=0.2999999 * circuit.full_scale)
    assert run.settings[Term.OVERLOAD] == pytest.approx(setting)
