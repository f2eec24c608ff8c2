"""The structured Newton solve, the Rosenbrock method and the clocked closed form, against plain methods."""

from dataclasses import replace
from math import inf

import numpy as np
import pytest
from helpers import PRESETS, SMALL, circuit_for, set_up, undecided_states
from scipy.integrate import solve_ivp

from hopsched import Components, Hardware, HopschedWarning, Makespan, solve
from hopsched.analog.array import clocked, newton
from hopsched.analog.array.design import design, fastest_rate
from hopsched.analog.array.equations import ArrayEquations
from hopsched.analog.array.rates import free_rates
from hopsched.analog.chip import fabricate
from hopsched.analog.simulation.run import CircuitRun
from hopsched.analog.simulation.transient import Transient
from hopsched.networks.penalty.checks.spice import check_closed_form
from hopsched.problems.makespan.generators import yu_gu

ROUGH = Components(resistor_mismatch=0.1, capacitor_mismatch=0.1, transconductor_mismatch=0.1, gain=1e5)


def undecided(name, preset, components, **options):
    circuit = fabricate(design(set_up(SMALL, name, preset), components, False), 1)
    run = Transient(circuit, undecided_states(circuit.network, 1, 1)[0][1], **options)
    run.set(np.linspace(0.3, 0.9, 6))
    return run


def rates_of(run, targets=None):
    def rates(_time, voltages):
        found, aims = np.empty(voltages.size), np.empty(run.circuit.layout.size) if targets is None else targets
        free_rates(run.plant.system, np.ascontiguousarray(voltages), np.zeros(voltages.size), aims, found)
        return found

    return rates


@pytest.mark.parametrize("bandwidth", [1e8, inf])
@pytest.mark.parametrize(("name", "preset"), PRESETS)
def test_the_structured_solve_inverts_the_jacobian(name, preset, bandwidth):
    run = undecided(name, preset, replace(ROUGH, bandwidth=bandwidth))
    size, targets = run.voltages.size, np.empty(run.circuit.layout.size)
    rates, width, shift = (
        rates_of(run),
        run.circuit.scales.state,
        fastest_rate(run.circuit.network, run.circuit.full_scale),
    )
    rates_of(run, targets)(0, run.voltages)
    factors, x, right = (
        newton.empty_factors(run.plant.system),
        np.empty(size),
        np.random.default_rng(1).normal(size=size),
    )
    right[: run.circuit.network.neurons] *= width
    newton.factor(run.plant.system, shift, run.voltages, targets, factors)
    newton.solve(run.plant.system, factors, right, x, np.empty(size))
    nudge, states = 1e-4 * shift, size if bandwidth < inf else run.circuit.network.neurons + 2
    product = (rates(0, run.voltages + nudge * x) - rates(0, run.voltages - nudge * x)) / (2 * nudge)
    np.testing.assert_allclose((shift * x - product)[:states], right[:states], rtol=1e-3, atol=1e-4 * width)


@pytest.mark.parametrize("name", ["hopfield", "chaotic"])
def test_the_path_approaches_lsodas_as_the_tolerance_falls(name):
    runs = [undecided(name, None, replace(ROUGH, slew_rate=2e7), tolerance=tolerance) for tolerance in (1e-4, 1e-7)]
    exact = solve_ivp(rates_of(runs[0]), (0, 3), runs[0].voltages, "LSODA", rtol=1e-11, atol=1e-13).y[:, -1]
    for run in runs:
        run.coast(3)
    loose, tight = (np.abs(run.voltages - exact).max() for run in runs)
    assert tight < min(loose / 30, 1e-5)


@pytest.mark.parametrize("parts", ["ideal", "cmos"])
@pytest.mark.parametrize("name", ["hopfield", "chaotic"])
def test_meters_do_not_change_a_run(name, parts):
    circuit = fabricate(circuit_for(Hardware(components=Components.read(parts)), set_up(SMALL, name, steps=300)), 0)
    metered, hurried = CircuitRun(circuit, 3), CircuitRun(circuit, 3, metered=False)
    for start in (metered, hurried):
        start.advance(300)
    np.testing.assert_array_equal(metered._transient.voltages, hurried._transient.voltages)


@pytest.mark.parametrize("parts", ["ideal", "cmos"])
def test_the_settling_time_holds_under_a_tenfold_tighter_tolerance(parts):
    circuit = fabricate(design(set_up(yu_gu(3, 10, 2), "hopfield", steps=2000), Components.read(parts), False), 0)
    starts = [CircuitRun(circuit, 1, tolerance=tolerance) for tolerance in (1e-4, 1e-5)]
    for start in starts:
        start.advance(2000)
    assert starts[0].outcome().settling_time == pytest.approx(starts[1].outcome().settling_time, rel=0.01)


@pytest.mark.parametrize("changes", [{}, {"droop": 1e5}, {"period": 1e-8}, {"slew_rate": 1e7, "period": 5e-8}], ids=str)
@pytest.mark.parametrize(("name", "preset"), PRESETS)
def test_the_clocked_closed_form_equals_solve_ivp(name, preset, changes):
    circuit = fabricate(design(set_up(SMALL, name, preset, 500), Components.read("memristor", **changes), True), 2)
    assert check_closed_form(circuit, 1, 8).difference is None


def test_a_fault_in_the_closed_form_is_caught(monkeypatch):
    def leaky(system, holds, voltages, *rest):
        advance(system, holds, voltages, *rest)
        voltages[4] *= 0.9

    advance = clocked.advance
    monkeypatch.setattr(ArrayEquations, "kernels", ArrayEquations.kernels._replace(advance_clocked=leaky))
    circuit = fabricate(design(set_up(SMALL, "chaotic"), Components(), True), 0)
    assert check_closed_form(circuit, 1, 8).difference.what == "volts on node_0_4"


def test_an_oscillating_circuit_ends_and_says_so():
    hardware = Hardware(components=Components(period=1e-10))
    with pytest.warns(HopschedWarning, match="did not settle"):
        result = solve(yu_gu(3, 20, 1), "hopfield", "analog", starts=1, hardware=hardware)
    assert (result.settling_time, result.unsettled_starts, result.feasible) == (None, 1, True)


def test_a_circuit_that_is_settled_at_time_zero():
    network = set_up(Makespan([1], 1), "hopfield", steps=200)
    network = replace(network, initial=network.initial._replace(offset=50.0))
    (start := CircuitRun(design(network, Components(), False), 1)).advance(200)
    assert (start.outcome().assignment, start.outcome().settling_time) == ([0], 0)
