from dataclasses import replace
from math import exp, inf, nan, pi

import numpy as np
import pytest
from helpers import PRESETS, SMALL

from hopsched import Components, Hardware, HopschedWarning, InputError, Makespan, solve
from hopsched.analog import equations, transient
from hopsched.analog.circuit import design
from hopsched.analog.jacobian import jacobian
from hopsched.analog.parts_list import parts_list
from hopsched.analog.transient import Transient
from hopsched.problems.generators import yu_gu
from hopsched.solvers.array.initial import initial_state
from hopsched.solvers.array.network import State
from hopsched.solvers.catalogue import set_up
from hopsched.studies.checks.probes import undecided_states

IDEAL = Components(bandwidth=inf)


@pytest.mark.parametrize("name", ["capacitance", "bandwidth", "rail", "swing", "summing_resistance", "period"])
@pytest.mark.parametrize("value", [0, -1, nan, "1", 1e300])
def test_bad_values_are_refused_by_name(name, value):
    with pytest.raises(InputError, match=name):
        Components(**{name: value})


def test_a_clocked_node_keeps_the_papers_k():
    circuit = design(set_up(SMALL, "chaotic", "paper"), Components(capacitance=4.7e-9, period=1e-6), clocked=True)
    resistance = 1 / circuit.parts.leak[0, 0]
    assert exp(-1e-6 / (resistance * 4.7e-9)) == pytest.approx(0.997)


def test_an_undriven_node_discharges_and_settles_when_it_crosses_zero():
    network = replace(set_up(Makespan([1, 1], 2), "hopfield", steps=400), tie_break=0.01, interval=10**6)
    circuit = design(network, Components(), clocked=False)
    run = Transient(circuit, [State(np.full((2, 2), 3.0), 0.0, 0.0, np.zeros(6))], tolerance=1e-8)
    run.advance(400)
    rc, rest = circuit.parts.capacitance[0, 0] / circuit.parts.leak[0, 0], -0.01 / network.leak
    decayed = exp(-400 * circuit.period / rc)
    np.testing.assert_allclose(run.state().neurons[:, 0], [3 * decayed, rest + (3 - rest) * decayed], rtol=1e-4)
    assert run.outcomes()[0].settling_time == pytest.approx(rc * np.log((3 - rest) / -rest), rel=1e-3)


def slopes_at(circuit, settings, voltages, held=()):
    at = equations.layout(circuit.network.machines, circuit.network.jobs)
    return equations.slopes(
        circuit.parts, circuit.shared, circuit.scales, at, settings[None], np.array([held], float), voltages
    )


def test_amplifiers_have_one_pole_and_stop_at_the_rail():
    circuit = design(set_up(Makespan([1], 1), "hopfield"), Components(bandwidth=1e6), clocked=False)
    # The nodes are far past any range, and the outputs far too high for the summing amplifiers.
    voltages = np.array([100.0, 100.0, 0.0, 50.0, 0.0, 0.0, 0.0, 0.0, 0.0])
    heading = voltages[3:] + slopes_at(circuit, np.zeros(6), voltages)[3:] / (2 * pi * 1e6)
    np.testing.assert_allclose(heading, [1.0, 2.5, 2.5, 0.0, 2.5, 2.5], atol=1e-9)


@pytest.mark.parametrize("clocked", [False, True])
@pytest.mark.parametrize(("name", "preset"), PRESETS)
def test_jacobian_equals_finite_differences(name, preset, clocked):
    circuit = design(set_up(SMALL, name, preset), Components(), clocked)
    voltages = Transient(circuit, [undecided_states(circuit.network, 1, 1)[0][1]])._voltages[0]
    held = np.append(voltages[23:45], voltages[22]) if clocked else np.empty(0)
    settings, nudge = np.linspace(0.3, 0.9, 6), 1e-4 * circuit.scales.state
    up, down = (
        np.transpose([slopes_at(circuit, settings, voltages + change, held) for change in side * np.eye(voltages.size)])
        for side in (nudge, -nudge)
    )
    differences = (up - down) / (2 * nudge)
    size = np.abs(differences).max(axis=1, keepdims=True) + 1e-300
    exact = jacobian(circuit, settings, held, voltages).toarray()
    np.testing.assert_allclose(exact / size, differences / size, atol=1e-5)


def test_faster_amplifiers_bring_a_period_closer_to_the_ideal_one():
    network = set_up(SMALL, "chaotic")
    ends = []
    # The last is stiff enough to get the implicit solver.
    for bandwidth in (inf, 1e8, 1e9, 1e11):
        run = Transient(
            design(network, Components(bandwidth=bandwidth, period=5e-8), True),
            [undecided_states(network, 1, 1)[0][1]],
            1e-8,
        )
        run.advance(2)
        ends.append(run.state().neurons)
    errors = [np.abs(end - ends[0]).max() for end in ends[1:]]
    assert errors[0] > 5 * errors[1] > 250 * errors[2] > 0


def test_free_running_circuit_ends_where_the_reference_does():
    problem = yu_gu(3, 10, 1)
    circuit, reference = (solve(problem, "hopfield", backend, starts=1) for backend in ("analog", "float"))
    described = circuit.to_dict()["circuit"]
    assert circuit.schedule == reference.schedule
    assert described["mode"] == "free-running"
    assert 0 < circuit.settling_time < described["run_time"]


def test_ideal_clocked_circuit_matches_float_statistically():
    problem = yu_gu(3, 50, 1)
    circuit = solve(problem, "chaotic", "analog", starts=24, hardware=Hardware(components=IDEAL))
    reference = solve(problem, "chaotic")
    assert circuit.feasible_starts == 24
    assert abs(circuit.mean_gap - reference.mean_gap) < 0.005


def test_time_scales_with_the_amplifiers_and_not_with_the_capacitors():
    def settling(**values):
        hardware = Hardware(components=Components(**values))
        return solve(SMALL, "hopfield", "analog", starts=1, steps=1000, hardware=hardware).settling_time

    assert settling(capacitance=1e-9, bandwidth=1e6) == pytest.approx(100 * settling(), rel=0.01)


def test_work_limit_ends_a_run_with_a_warning_and_no_settling_time(monkeypatch):
    monkeypatch.setattr(transient, "EVALUATIONS_A_STEP", -9.9)
    with pytest.warns(HopschedWarning, match="work limit"):
        result = solve(SMALL, "chaotic", "analog", starts=1)
    assert result.steps < 100
    assert result.feasible
    assert result.settling_time is None


def test_clamps_keep_nodes_under_the_rail():
    network = set_up(SMALL, "hopfield")
    circuit = design(network, Components(), clocked=False)
    run = Transient(circuit, [initial_state(network, 1)])
    run.advance(network.steps)
    assert 2.0 < np.abs(run.state().neurons).max() * circuit.scales.state < 2.5


def test_parts_grow_with_the_neurons_and_not_with_their_square():
    items = {item.part: item for item in parts_list(design(set_up(SMALL, "chaotic"), Components(), clocked=True))}
    assert items["capacitors"][1:] == (21 + 2, 1e-12, 1e-12, "F")
    assert items["summing amplifiers"].quantity == 3 + 7
    assert items["summing resistors"].quantity == 2 * 21 + 10
    assert items["synapse transconductors"].quantity == 3 * 21 + 3
    assert items["sample-and-hold stages"].quantity == 21 + 2
