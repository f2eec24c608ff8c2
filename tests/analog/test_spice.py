"""The netlists, run in ngspice, against the built-in simulator."""

import re
import subprocess
from dataclasses import replace
from math import inf

import numpy as np
import pytest
from helpers import SMALL, circuit_for, need_ngspice, set_up

from hopsched import Components, Hardware, Makespan, solve
from hopsched.analog.array.design import design
from hopsched.analog.chip import fabricate
from hopsched.analog.spice import ngspice
from hopsched.flows.netlists import export_netlists
from hopsched.networks.penalty.checks.spice import check_spice
from hopsched.problems.makespan.generators import yu_gu
from hopsched.problems.support.tools import ToolFailedError

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")

FOUR = Makespan([5, 0, 3, 4], 2)
# Each imperfection is large enough that ngspice would show its absence.
POOR = Components.read(
    "memristor",
    offset=0.01,
    gain=50,
    rectifier_drop=0.05,
    headroom=0.8,
    slew_rate=2e7,
    converter_bits=8,
    capacitor_mismatch=0.05,
    droop=1e5,
    charge_injection=3e-14,
    period=1e-7,
)
PARTS = {
    "ideal": Components(),
    "instant": Components(bandwidth=inf),
    "discrete": Components.read("discrete"),
    "poor": POOR,
}


@pytest.fixture(autouse=True)
def installed():
    need_ngspice()


def chip(problem, name, components, clocked, preset=None):
    steps = 20 if clocked else 200
    return fabricate(design(set_up(problem, name, preset, steps), components, clocked), chip=3)


@pytest.mark.parametrize("parts", PARTS)
@pytest.mark.parametrize("clocked", [False, True])
@pytest.mark.parametrize("name", ["hopfield", "chaotic"])
def test_ngspice_agrees(name, clocked, parts):
    assert check_spice(chip(FOUR, name, PARTS[parts], clocked), 1).difference is None


@pytest.mark.parametrize("clocked", [False, True])
@pytest.mark.parametrize(("problem", "preset"), [(FOUR, "paper"), (Makespan([2], 1), None)])
def test_ngspice_agrees_on_the_papers_preset_and_on_one_neuron(problem, preset, clocked):
    assert check_spice(chip(problem, "chaotic", Components.read("discrete"), clocked, preset), 1).difference is None


def test_ngspice_agrees_over_a_whole_anneal_of_20_jobs_with_mismatch():
    circuit = fabricate(design(set_up(yu_gu(3, 20, 4), "hopfield"), Components.read("cmos"), clocked=False), chip=1)
    assert check_spice(circuit, 1).difference is None


@pytest.mark.parametrize("clocked", [False, True])
@pytest.mark.parametrize("part", ["capacitance", "load_inputs", "synapses"])
def test_one_wrong_part_is_caught(part, clocked):
    circuit = chip(FOUR, "hopfield", Components(), clocked)
    values = getattr(circuit.parts, part).copy()
    values[..., 1, 0] *= 1.1
    faulty = replace(circuit, parts=circuit.parts._replace(**{part: values}))
    assert check_spice(circuit, 1, faulty).status == "failed"


@pytest.mark.parametrize("name", ["gain", "rectifier_drop", "slew_rate", "droop", "charge_injection"])
def test_a_missing_imperfection_is_caught(name):
    circuit = chip(FOUR, "chaotic", POOR, clocked=True)
    without = replace(circuit, components=replace(POOR, **{name: getattr(Components(), name)}))
    assert check_spice(circuit, 1, without).status == "failed"


def test_an_exported_netlist_runs_alone_and_prints_the_schedule_of_solve(tmp_path):
    names = [
        "a\n.control\nshell touch made\n.endc",
        "工件",
        "$x {1+1} ;",
        "x" * 9000,
        "\\",
        "='`a` %s */ \"",
        "-\r.end",
    ]
    problem = replace(SMALL, jobs=names)
    hardware = Hardware(components=Components.read("cmos", temperature=0), chip=4)
    (file,) = export_netlists(problem, tmp_path / "my circuits", "hopfield", steps=300, hardware=hardware, seed=2)
    printed = subprocess.run(["ngspice", "-b", file.name], cwd=file.parent, capture_output=True, text=True, check=True)
    assert not re.search("(?i)error|warning", printed.stdout + printed.stderr)
    assert {path.name for path in file.parent.iterdir()} == {file.name, "hopsched_hopfield_free_running.raw"}
    result = solve(problem, "hopfield", "analog", seed=2, starts=1, steps=300, hardware=hardware)
    expected = [(str(job), str(entry.machine)) for job, entry in enumerate(result.schedule)]
    assert not result.repaired
    assert re.findall(r"job (\d+) on machine (\d+)", printed.stdout) == expected

    drawn = fabricate(circuit_for(hardware, set_up(problem, "hopfield", steps=300)), 4).parts
    capacitors = re.findall(r"(?m)^Cnode_\d_\d \S+ 0 (\S+)", file.read_text(encoding="ascii"))
    np.testing.assert_allclose(np.array(capacitors, float), drawn.capacitance.T.ravel(), rtol=1e-10)


def test_a_run_that_ngspice_leaves_unfinished_is_an_error():
    with pytest.raises(ToolFailedError, match="did not finish"):
        ngspice.simulate("* short\nR1 a 0 1\nV1 a 0 1\n.control\ntran 1 2\nwrite circuit.raw\nquit\n.endc\n.end\n", 3)
