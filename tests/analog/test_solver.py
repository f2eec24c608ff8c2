"""The structured linear solve, the Rosenbrock method and the clocked closed form, against plain methods."""

from dataclasses import replace
from math import inf

import numpy as np
import pytest
from helpers import PRESETS, SMALL, circuit_for, set_up, undecided_states
from scipy.integrate import solve_ivp

from hopsched import Components, Hardware, HopschedWarning, Makespan, solve
from hopsched.analog.array import clocked, jacobian, linear_solve
from hopsched.analog.array.design import design
from hopsched.analog.array.equations import ArrayEquations
from hopsched.analog.array.rates import free_rates
from hopsched.analog.chip import fabricate
from hopsched.analog.simulation.run import CircuitRun
from hopsched.analog.simulation.transient import Transient
from hopsched.networks.penalty.checks.spice import check_closed_form
from hopsched.problems.makespan.generators import yu_gu

ROUGH = Components(resistor_mismatch=0.1, capacitor_mismatch=0.1, transconductor_mismatch=0.1, gain=1e5)


def undecided_transient(name, preset, components, **options):
    """A free-running chip in the middle of its anneal, with every term switched on."""
    circuit = fabricate(design(set_up(SMALL, name, preset), components, clocked=False), chip=1)
    _step, state = undecided_states(circuit.network, 1, 1)[0]
    transient = Transient(circuit, state, **options)
    transient.apply_settings(np.linspace(0.3, 0.9, 6))
    return transient


def rates_and_targets(transient, voltages):
    rates = np.empty(voltages.size)
    targets = np.empty(transient.circuit.layout.amplifiers)
    no_noise = np.zeros(voltages.size)
    free_rates(transient.equations.system, np.ascontiguousarray(voltages), no_noise, targets, rates)
    return rates, targets


def rates_at(transient, voltages):
    return rates_and_targets(transient, voltages)[0]


@pytest.mark.parametrize("bandwidth", [1e8, inf])
@pytest.mark.parametrize(("name", "preset"), PRESETS)
def test_the_structured_solve_inverts_the_jacobian(name, preset, bandwidth):
    transient = undecided_transient(name, preset, replace(ROUGH, bandwidth=bandwidth))
    circuit, system, voltages = transient.circuit, transient.equations.system, transient.voltages
    width = circuit.scales.state
    shift = circuit.fastest_rate(circuit.full_scale)
    rhs = np.random.default_rng(1).normal(size=voltages.size)
    rhs[: circuit.network.neurons] *= width

    _, targets = rates_and_targets(transient, voltages)
    factors = jacobian.empty_factors(system)
    jacobian.factorise(system, shift, voltages, targets, factors)
    x = np.empty(voltages.size)
    linear_solve.solve(system, factors, rhs, x, np.empty(voltages.size))

    # The Jacobian times x, by a central difference.
    nudge = 1e-4 * shift
    product = (rates_at(transient, voltages + nudge * x) - rates_at(transient, voltages - nudge * x)) / (2 * nudge)
    states = voltages.size if bandwidth < inf else circuit.capacitors
    np.testing.assert_allclose((shift * x - product)[:states], rhs[:states], rtol=1e-3, atol=1e-4 * width)


@pytest.mark.parametrize("name", ["hopfield", "chaotic"])
def test_the_path_approaches_lsodas_as_the_tolerance_falls(name):
    components = replace(ROUGH, slew_rate=2e7)
    runs = [undecided_transient(name, None, components, tolerance=tolerance) for tolerance in (1e-4, 1e-7)]

    def rates(_time, voltages):
        return rates_at(runs[0], voltages)

    exact = solve_ivp(rates, (0, 3), runs[0].voltages, "LSODA", rtol=1e-11, atol=1e-13).y[:, -1]
    for run in runs:
        run.integrate(3)
    loose, tight = (np.abs(run.voltages - exact).max() for run in runs)
    assert tight < min(loose / 30, 1e-5)


@pytest.mark.parametrize("parts", ["ideal", "cmos"])
@pytest.mark.parametrize("name", ["hopfield", "chaotic"])
def test_meters_do_not_change_a_run(name, parts):
    circuit = fabricate(circuit_for(Hardware(components=Components.read(parts)), set_up(SMALL, name, steps=300)), 0)
    metered = CircuitRun(circuit, seed=3)
    unmetered = CircuitRun(circuit, seed=3, metered=False)
    for start in (metered, unmetered):
        start.advance(300)
    np.testing.assert_array_equal(metered._transient.voltages, unmetered._transient.voltages)


@pytest.mark.parametrize("parts", ["ideal", "cmos"])
def test_the_settling_time_holds_under_a_tenfold_tighter_tolerance(parts):
    network = set_up(yu_gu(3, 10, 2), "hopfield", steps=2000)
    circuit = fabricate(design(network, Components.read(parts), clocked=False), chip=0)
    starts = [CircuitRun(circuit, 1, tolerance=tolerance) for tolerance in (1e-4, 1e-5)]
    for start in starts:
        start.advance(2000)
    assert starts[0].outcome().settling_time == pytest.approx(starts[1].outcome().settling_time, rel=0.01)


@pytest.mark.parametrize("changes", [{}, {"droop": 1e5}, {"period": 1e-8}, {"slew_rate": 1e7, "period": 5e-8}], ids=str)
@pytest.mark.parametrize(("name", "preset"), PRESETS)
def test_the_clocked_closed_form_equals_solve_ivp(name, preset, changes):
    network = set_up(SMALL, name, preset, 500)
    circuit = fabricate(design(network, Components.read("memristor", **changes), clocked=True), chip=2)
    assert check_closed_form(circuit, 1, 8).difference is None


def test_a_fault_in_the_closed_form_is_caught(monkeypatch):
    def leaky(system, holds, voltages, *rest):
        clocked.advance(system, holds, voltages, *rest)
        voltages[4] *= 0.9

    monkeypatch.setattr(ArrayEquations, "kernels", ArrayEquations.kernels._replace(advance_clocked=leaky))
    circuit = fabricate(design(set_up(SMALL, "chaotic"), Components(), clocked=True), chip=0)
    assert check_closed_form(circuit, 1, 8).difference.what == "volts on node_0_4"


def test_an_oscillating_circuit_ends_and_says_so():
    hardware = Hardware(components=Components(period=1e-10))
    with pytest.warns(HopschedWarning, match="did not settle"):
        result = solve(yu_gu(3, 20, 1), "hopfield", "analog", starts=1, hardware=hardware)
    assert (result.settling_time, result.unsettled_starts, result.feasible) == (None, 1, True)


def test_a_circuit_that_is_settled_at_time_zero():
    network = set_up(Makespan([1], 1), "hopfield", steps=200)
    network = replace(network, initial=network.initial._replace(offset=50.0))
    start = CircuitRun(design(network, Components(), clocked=False), seed=1)
    start.advance(200)
    assert (start.outcome().assignment, start.outcome().settling_time) == ([0], 0)
