"""The circuit with exact parts: its derived values, and how it behaves."""

from dataclasses import replace
from math import exp, inf

import numpy as np
import pytest
from helpers import SMALL, set_up, undecided_states

from hopsched import Components, Hardware, HopschedWarning, Makespan, solve
from hopsched.analog.array.design import design
from hopsched.analog.circuit import CHARGING
from hopsched.analog.parts_list import parts_list
from hopsched.analog.simulation import integrators
from hopsched.analog.simulation.meters import Settling
from hopsched.analog.simulation.transient import Transient
from hopsched.problems.makespan.generators import yu_gu
from hopsched.solvers.array.state import State

IDEAL = Components(bandwidth=inf)


def test_a_clocked_node_keeps_the_papers_k():
    circuit = design(set_up(SMALL, "chaotic", "paper"), Components(capacitance=4.7e-9, period=1e-6), clocked=True)
    resistance = 1 / circuit.parts.leak[0, 0]
    assert exp(-CHARGING * 1e-6 / (resistance * 4.7e-9)) == pytest.approx(0.997)


def test_an_undriven_node_discharges_and_settles_when_it_crosses_zero():
    network = replace(set_up(Makespan([1, 1], 2), "hopfield", steps=400), tie_break=0.01, interval=10**6)
    circuit = design(network, Components(), clocked=False)
    settling = Settling(circuit)
    state = State(np.full((2, 2), 3.0), makespan=0.0, feedback=0.0, gains=np.zeros(6))
    run = Transient(circuit, state, watchers=[settling], tolerance=1e-8)
    run.advance(400)
    rc = circuit.parts.capacitance[0, 0] / circuit.parts.leak[0, 0]
    rest = -0.01 / network.leak  # where the tie-break current balances the leak
    decayed = exp(-400 * circuit.period / rc)
    np.testing.assert_allclose(run.state().neurons[:, 0], [3 * decayed, rest + (3 - rest) * decayed], rtol=1e-4)
    assert settling.seconds == pytest.approx(rc * np.log((3 - rest) / -rest), rel=1e-3)


def test_faster_amplifiers_bring_a_period_closer_to_the_ideal_one():
    network = set_up(SMALL, "chaotic")
    ends = []
    for bandwidth in (inf, 1e7, 3e7, 1e8):
        circuit = design(network, Components(bandwidth=bandwidth, period=5e-8), clocked=True)
        run = Transient(circuit, undecided_states(network, 1, 1)[0][1])
        run.advance(2)
        ends.append(run.state().neurons)
    errors = [np.abs(end - ends[0]).max() for end in ends[1:]]
    assert errors[0] > 3 * errors[1] > 100 * errors[2] > 0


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
    monkeypatch.setattr(integrators, "MAX_ATTEMPTS_PER_PERIOD", -3.99)
    with pytest.warns(HopschedWarning, match="work limit"):
        result = solve(SMALL, "hopfield", "analog", starts=1)
    assert result.steps < 1000
    assert result.settling_time is None


def test_clamps_keep_nodes_under_the_rail():
    network = set_up(SMALL, "hopfield")
    circuit = design(network, Components(), clocked=False)
    run = Transient(circuit, network.initial_state(seed=1))
    run.advance(network.steps)
    assert 2.0 < np.abs(run.state().neurons).max() * circuit.scales.state < 2.5


def test_parts_grow_with_the_neurons_and_not_with_their_square():
    items = {item.part: item for item in parts_list(design(set_up(SMALL, "chaotic"), Components(), clocked=True))}
    assert items["capacitors"][1:] == (21 + 2, 1e-12, 1e-12, "F")
    assert items["summing amplifiers"].quantity == 3 + 7
    assert items["summing resistors"].quantity == 2 * 21 + 10
    assert items["synapse transconductors"].quantity == 3 * 21 + 3
    assert items["sample-and-hold stages"].quantity == 21 + 2
