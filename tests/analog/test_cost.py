"""Power, energy, and the warnings of what cannot be built."""

from dataclasses import replace

import numpy as np
import pytest
from helpers import SMALL, set_up

from hopsched import Components, Hardware, HopschedWarning, Makespan, Setups, solve
from hopsched.analog.array.design import design
from hopsched.analog.buildable import design_faults
from hopsched.analog.chip import fabricate
from hopsched.analog.simulation.power import Energy
from hopsched.analog.simulation.transient import Transient
from hopsched.analog.successor.design import design as design_successor
from hopsched.solvers.array.state import State, Term


@pytest.mark.parametrize("clocked", [False, True])
def test_energy_of_one_neuron_that_is_on(clocked):
    network = replace(set_up(Makespan([1], 1), "hopfield"), leak=0.0)
    circuit = design(network, Components(period=1e-6), clocked)
    gains, meter = np.eye(6)[Term.BINARY] * circuit.full_scale / 100, Energy(circuit)
    Transient(circuit, State(np.full((1, 1), 50.0), 1.0, 0.0, gains), 0, [meter], 1e-8).advance(10)
    joules, seconds = meter.joules, 1e-5
    # A sigmoid, two summers and two rectifiers; clocked, two hold stages.
    assert joules["amplifiers"] == pytest.approx((5 + 2 * clocked) * 5 * 100e-6 * seconds)
    assert joules["controller"] == pytest.approx(1e-3 * seconds)
    # Both lines are at 2 V across 10 kohm, and each current passes through two amplifiers.
    assert joules["summing resistors"] == pytest.approx(2 * 2 * 2.5 * 2 / 10e3 * seconds)
    # The synapse's charge is all on the capacitor.
    risen = 10 * gains[Term.BINARY] * network.weights[0] * circuit.scales.state
    assert joules["node currents"] == pytest.approx(2.5 * 1e-12 * risen, rel=1e-4, abs=0)


def test_a_hold_stage_spends_its_jumps():
    circuit = design(set_up(Makespan([1], 1), "hopfield"), Components(hold_capacitance=2e-12), True)
    meter, rows = Energy(circuit), np.zeros((3, 3 + circuit.layout.size))
    rows[1, 3] = 1.0
    meter(np.arange(3.0), rows, np.zeros(6))
    assert meter.joules["hold capacitors"] == pytest.approx(2 * 2e-12 * 2.5, abs=0)


def test_a_results_power_is_its_energy_over_the_run():
    found = solve(SMALL, "chaotic", "analog", starts=2, steps=500).to_dict()
    assert found["energy"] == pytest.approx(sum(found["energy_by_use"].values()))
    assert found["power"] == pytest.approx(found["energy"] / 500 / found["circuit"]["period"])
    assert solve(SMALL, "chaotic", starts=1).power is None


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"most_resistance": 1e6}, "the leak resistors go to"),
        ({"least_resistance": 2e4}, "the summing resistors go to 10 kohm, below"),
        ({"least_conductance": 4e-5, "most_conductance": 1e-4}, "2 of the jobs need a conductance under 1/2.5"),
        ({"headroom": 2.0}, "short of a neuron's swing"),
        ({"offset": 0.02}, "less than the offset of 20 mV"),
        ({"gain": 10}, "needs a slope of 15"),
        ({"converter_bits": 3}, "converter_bits"),
    ],
)
def test_what_cannot_be_built_is_named(values, message):
    network = set_up(SMALL, "hopfield")
    assert design_faults(design(network, Components(), False)) == []
    assert any(message in fault for fault in design_faults(design(network, Components(**values), False)))


@pytest.mark.parametrize("preset", ["default", "paper"])
@pytest.mark.parametrize(
    ("setups", "first", "short"),
    [
        ([[0, 0], [5, 0]], [0, 4], 2),
        ([[0, 0], [9, 0]], [1, 4], 2),
        ([[0, 3], [5, 0]], [2, 4], 0),
        ([[0, 0]] * 2, [0, 0], 0),
    ],
)
def test_a_setup_of_no_time_is_past_the_cells_range(setups, first, short, preset):
    network = set_up(Setups([4, 6], 1, setups, first), "hopfield", preset)
    designed = design_successor(network, Components(least_conductance=2e-5, most_conductance=1e-4), True)
    field, cells = designed.programmable()["setups in synapses"]
    wanted, written = (getattr(one.parts, field)[cells] for one in (designed, fabricate(designed, 0)))
    assert np.count_nonzero(written > 1.01 * wanted) == short
    counts = [fault.split()[0] for fault in design_faults(designed) if "of the setups" in fault]
    assert counts == ([str(short)] if short else [])


def test_a_run_warns_of_a_line_at_its_rail():
    with pytest.warns(HopschedWarning, match="cut off at 1.1 V"):
        solve(SMALL, "chaotic", "analog", steps=200, hardware=Hardware(components=Components(headroom=1.4)))


def test_a_run_warns_of_a_node_past_its_rail():
    hardware = Hardware(components=Components(transconductor_mismatch=1.0), clocked=False)
    with pytest.warns(HopschedWarning) as caught:
        solve(Makespan(range(1, 41), 3), "chaotic", "analog", starts=1, steps=100, hardware=hardware)
    assert any("past its 2.5 V rail" in str(one.message) for one in caught)
