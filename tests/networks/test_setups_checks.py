"""The successor network's cross-checks pass on the real models, and fail on planted faults."""

from dataclasses import replace
from math import inf

import pytest
from helpers import FIVE, PRESETS, need_ngspice, random_setups, set_up

from hopsched import Components, Hardware, Widths, estimate_yield, solve
from hopsched.analog.chip import fabricate
from hopsched.analog.successor.design import design
from hopsched.networks.penalty.checks.circuit import check_clocked, check_convergence, check_descent
from hopsched.networks.penalty.checks.gradient import check_gradient
from hopsched.networks.penalty.checks.rounding import check_rounding
from hopsched.networks.penalty.checks.spice import check_closed_form, check_spice
from hopsched.networks.successor.checks import SuccessorCheckModel
from hopsched.solvers.successor import energy
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import Term

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")

MODEL = SuccessorCheckModel()
IDEAL = Components(bandwidth=inf)
THREE = FIVE.first(3, 2)
POOR = Components.read("memristor", offset=0.005, gain=300, rectifier_drop=0.05, droop=1e4, charge_injection=2e-14)


@pytest.mark.parametrize(("name", "preset"), PRESETS)
@pytest.mark.parametrize("seed", range(4))
def test_models_agree(name, preset, seed):
    network = set_up(random_setups(seed, most_jobs=1 + 3 * seed), name, preset, steps=200)
    free = design(network, IDEAL, clocked=False)
    cmos_chip = fabricate(design(network, Components.read("cmos"), clocked=True), seed)
    widths = Widths.choose(network.state_limit, f"output={8 + 3 * seed}")
    checks = [
        check_gradient(MODEL, network, 1),
        check_clocked(MODEL, design(network, IDEAL, clocked=True), 1),
        check_convergence(MODEL, free, 1),
        check_rounding(MODEL, network, widths, 1),
        check_closed_form(cmos_chip, seed=1, periods=6),
    ]
    if not network.multipliers:
        checks.append(check_descent(MODEL, free, 1))
    assert [f"{check.check}: {check.difference}" for check in checks if check.status != "passed"] == []


@pytest.mark.parametrize(
    ("preset", "term"), [("default", Term.OBJECTIVE), ("default", Term.ROWS), ("paper", Term.TIMING)]
)
def test_a_wrong_energy_is_caught(monkeypatch, preset, term):
    terms = energy.energy_terms
    factors = [1.001 if other == term else 1 for other in Term]
    monkeypatch.setattr(energy, "energy_terms", lambda *arguments: terms(*arguments) * factors)
    assert "gradient at neuron" in check_gradient(MODEL, set_up(FIVE, "chaotic", preset), 1).difference.what


@pytest.mark.parametrize(("setting", "quantity"), [("own_weight", "weight of job"), ("price_rate", "row price of job")])
def test_a_wrongly_quantised_setting_is_caught(monkeypatch, setting, quantity):
    def faulty(network, widths):
        quantised = quantise(network, widths)
        wrong_value = getattr(quantised.settings, setting) * 11 // 10
        return quantised._replace(settings=quantised.settings._replace(**{setting: wrong_value}))

    quantise = SuccessorNetwork.quantise
    monkeypatch.setattr(SuccessorNetwork, "quantise", faulty)
    assert quantity in check_rounding(MODEL, set_up(FIVE, "hopfield"), Widths(), 1).difference.what


def with_wrong_cells(circuit, part, factor):
    values = getattr(circuit.parts, part).copy()
    values[3:6] *= factor
    return replace(circuit, parts=circuit.parts._replace(**{part: values}))


@pytest.mark.parametrize("part", ["resistors", "multipliers", "synapses", "leak"])
def test_wrong_parts_are_caught(part):
    circuit = design(set_up(FIVE, "hopfield", steps=100), IDEAL, clocked=True)
    assert check_clocked(MODEL, with_wrong_cells(circuit, part, 1.01), 1).status == "failed"


@pytest.mark.parametrize(
    ("name", "preset", "clocked"),
    [("chaotic", None, True), ("chaotic", "paper", True), ("hopfield", None, False), ("chaotic", None, False)],
)
def test_ngspice_agrees_on_a_poor_chip(name, preset, clocked):
    need_ngspice()
    chip = fabricate(design(set_up(THREE, name, preset, 6 if clocked else 50), POOR, clocked), 1)
    assert check_spice(chip, 1).difference is None


def test_ngspice_finds_wrong_multipliers():
    need_ngspice()
    chip = fabricate(design(set_up(THREE, "hopfield", steps=20), Components(), clocked=False), 1)
    assert check_spice(chip, 1, exported=with_wrong_cells(chip, "multipliers", 1.5)).status == "failed"


@pytest.mark.parametrize("name", ["chaotic", "hopfield"])
def test_the_circuit_solves_and_has_a_cost_and_a_yield(name):
    result = solve(FIVE, name, "analog", starts=1)
    assert not result.repaired
    assert result.objective <= 1.05 * solve(FIVE, "exact").objective
    assert 0 < result.energy_by_use["node currents"] < result.energy
    assert "multipliers" in [item["part"] for item in result.to_dict()["circuit"]["parts"]]
    huge_offsets = Hardware(components=Components(offset=0.3))
    assert estimate_yield(FIVE, name, chips=3, starts=1, steps=500, hardware=huge_offsets).valid.value == 0
