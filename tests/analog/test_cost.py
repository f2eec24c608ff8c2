"""Power, energy, and the warnings about designs that cannot be built."""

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
    gains = np.eye(6)[Term.BINARY] * circuit.full_scale / 100
    state = State(np.full((1, 1), 50.0), makespan=1.0, feedback=0.0, gains=gains)
    meter = Energy(circuit)
    Transient(circuit, state, watchers=[meter], tolerance=1e-8).advance(10)
    joules = meter.joules
    seconds = 1e-5
    # A sigmoid, two summers and two rectifiers, and with a clock two hold stages.
    amplifiers = 7 if clocked else 5
    assert joules["amplifiers"] == pytest.approx(amplifiers * 5 * 100e-6 * seconds)
    assert joules["controller"] == pytest.approx(1e-3 * seconds)
    # Both lines are at 2 V across 10 kohm, and each current passes through two amplifiers.
    assert joules["summing resistors"] == pytest.approx(2 * 2 * 2.5 * 2 / 10e3 * seconds)
    # The synapse's charge is all on the capacitor.
    risen = 10 * gains[Term.BINARY] * network.weights[0] * circuit.scales.state
    assert joules["node currents"] == pytest.approx(2.5 * 1e-12 * risen, rel=1e-4, abs=0)


def test_a_hold_stage_uses_energy_for_each_jump():
    circuit = design(set_up(Makespan([1], 1), "hopfield"), Components(hold_capacitance=2e-12), clocked=True)
    meter = Energy(circuit)
    rows = np.zeros((3, circuit.capacitors + circuit.layout.amplifiers))
    rows[1, circuit.capacitors] = 1.0  # the neuron's output rises by a volt, and falls again
    meter(np.arange(3.0), rows, np.zeros(6))
    assert meter.joules["hold capacitors"] == pytest.approx(2 * 2e-12 * 2.5, abs=0)


def test_a_results_power_is_its_energy_over_the_run():
    result = solve(SMALL, "chaotic", "analog", starts=2, steps=500).to_dict()
    assert result["energy"] == pytest.approx(sum(result["energy_by_use"].values()))
    assert result["power"] == pytest.approx(result["energy"] / 500 / result["circuit"]["period"])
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
    assert design_faults(design(network, Components(), clocked=False)) == []
    assert any(message in fault for fault in design_faults(design(network, Components(**values), clocked=False)))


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
    designed = design_successor(network, Components(least_conductance=2e-5, most_conductance=1e-4), clocked=True)
    field, cells = designed.programmable()["setups in synapses"]
    wanted, written = (getattr(circuit.parts, field)[cells] for circuit in (designed, fabricate(designed, 0)))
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
    assert any("past its 2.5 V rail" in str(warning.message) for warning in caught)
