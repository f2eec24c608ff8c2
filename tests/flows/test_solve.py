"""How `solve` chooses a network and a back end, and what it reports. `test_behaviour.py` has what holds for all."""

import json
from dataclasses import replace

import numpy as np
import pytest
from helpers import SMALL

from hopsched import Hardware, HopschedWarning, InputError, Makespan, solve
from hopsched.digital.simulators import myhdl_simulator
from hopsched.flows import solve as solve_flow
from hopsched.networks.array.entry import HOPFIELD
from hopsched.solvers import multistart
from hopsched.solvers.annealing.plan import Stage
from hopsched.solvers.array.hopfield import default
from hopsched.solvers.array.state import Term


def test_result_dictionary():
    problem = Makespan([0.1, 0.2, 0.3], 2, jobs=["a", "b", "c"])
    printed = json.loads(json.dumps(solve(problem, "chaotic", seed=4, starts=5, steps=2000).to_dict()))
    expected = {
        "version": 1,
        "objective": 0.3,
        "lower_bound": 0.3,
        "feasible": True,
        "repaired": False,
        "optimal": True,
    }
    expected |= {"network": "chaotic", "backend": "float", "seed": 4, "steps": 2000, "starts": 5, "feasible_starts": 5}
    assert {name: printed[name] for name in expected} == expected
    assert printed["seconds"] > 0
    assert printed["cycles"] is None
    assert [(entry["job"], entry["start"], entry["end"]) for entry in printed["schedule"]] == [
        ("a", 0, 0.1),
        ("b", 0.1, 0.3),
        ("c", 0, 0.3),
    ]


@pytest.mark.parametrize(
    ("options", "chosen"),
    [
        ({}, ("exchange", "fixed")),
        ({"backend": "fixed"}, ("exchange", "fixed")),
        ({"backend": "float"}, ("chaotic", "float")),
        ({"preset": "paper"}, ("chaotic", "float")),
    ],
)
def test_the_default_is_the_best_network_that_has_the_back_end_and_the_preset(options, chosen):
    result = solve(SMALL, starts=1, **options)
    assert (result.network, result.backend) == chosen


def test_repair_is_labelled_and_leaves_the_statistics_raw(monkeypatch):
    def all_off(problem, preset, steps):
        return replace(default(problem, steps), stages=(Stage(1, {Term.OVERLOAD: 1.0, Term.MAKESPAN: 1e3}),))

    monkeypatch.setattr(HOPFIELD, "set_up", all_off)
    result = solve(SMALL, "hopfield", starts=3)
    assert (result.feasible, result.repaired, result.feasible_starts, result.mean_gap) == (True, True, 0, None)
    assert len(result.schedule) == 7


def test_a_time_limit_does_not_add_to_the_starts_asked_for():
    assert solve(SMALL, starts=3, time_limit=1000).starts == 3


def test_a_float32_time_limit_does_not_round_the_deadline(monkeypatch):
    for module in (solve_flow, multistart):
        monkeypatch.setattr(module, "perf_counter", lambda: 2.0**30)  # float32 numbers are 128 apart here
    assert solve(SMALL, "hopfield", starts=3, steps=100, time_limit=np.float32(5)).starts == 3


def test_hardware_takes_numpy_integers():
    hardware = Hardware(max_jobs=np.int64(7), max_machines=np.int32(3), lanes=np.uint8(2), contexts=np.int64(4))
    result = solve(SMALL, backend="myhdl", starts=1, steps=2, hardware=hardware)
    assert json.loads(json.dumps(result.to_dict()))["core"]["lanes"] == 2


def test_a_slow_simulation_warns_before_it_begins(monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(myhdl_simulator, "Simulator", interrupt)
    with pytest.warns(HopschedWarning, match="--backend verilator"), pytest.raises(KeyboardInterrupt):
        solve(SMALL, "chaotic", "myhdl")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"network": "boltzmann"}, "exchange, chaotic, hopfield.*lpt"),
        ({"backend": "gpu"}, "fixed, myhdl, icarus, verilator, float, analog"),
        ({"network": "exchange", "backend": "analog"}, "it has: fixed, myhdl, icarus, verilator"),
        ({"network": "exchange", "preset": "paper"}, "use chaotic or hopfield"),
        ({"network": "lpt", "backend": "analog"}, "it has: software"),
        ({"network": "lpt", "preset": "paper"}, "no presets"),
        ({"preset": "fast"}, "default, paper"),
    ],
)
def test_a_bad_choice_of_network_back_end_or_preset_is_refused_with_the_good_ones(options, message):
    with pytest.raises(InputError, match=message):
        solve(SMALL, **options)


@pytest.mark.parametrize(
    ("jobs", "machines", "backend"), [(10_000, 10_000, "float"), (20_000, 2, "verilator"), (10_000, 6, "analog")]
)
def test_problems_past_a_back_ends_limit_name_another(jobs, machines, backend):
    with pytest.raises(InputError, match="use --"):
        solve(Makespan([1] * jobs, machines), backend=backend)


@pytest.mark.parametrize("network", ["hopfield", "chaotic"])
@pytest.mark.parametrize("unit", [1e-200, 1e90])
def test_only_the_paper_presets_mind_an_absurd_unit(network, unit):
    problem = Makespan([3 * unit, 2 * unit, unit], 2)
    assert solve(problem, network).gap < 1e-9
    with pytest.raises(InputError, match="rescale"):
        solve(problem, network, preset="paper")
