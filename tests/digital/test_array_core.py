"""The whole neuron array against the fixed-point kernel."""

import random
from dataclasses import replace

import numpy as np
import pytest
from helpers import PRESETS, SMALL, array_programs, need_simulator, set_up

from hopsched import Hardware, InputError, Makespan, Widths, solve
from hopsched.digital.array.build import Build
from hopsched.digital.simulators import SIMULATORS
from hopsched.networks.cores.trace_check import check_core
from hopsched.solvers.annealing.noise import InitialStates
from hopsched.solvers.annealing.plan import Stage
from hopsched.solvers.array.fixed_kernel import SATURATION_SITES, FixedRun
from hopsched.solvers.array.quantise import quantise
from hopsched.solvers.array.state import MakespanNeuron, Term

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")

TINY = Build(jobs=7, machines=3, lanes=2)


def assert_exact(simulator, build, networks, seed=0xDEADBEEF):
    need_simulator(simulator)
    verdicts = check_core(simulator, array_programs(build, networks), seed)
    assert [str(verdict.difference) for verdict in verdicts if verdict.difference] == []
    assert len(verdicts) == len(networks)


def random_widths(chance):
    fraction, output = chance.randint(8, 24), chance.randint(4, 18)
    room = 31 - fraction
    line = chance.randint(1, 31 - max(fraction, output))
    return Widths(fraction, chance.randint(4, room), chance.randint(2, room), line, output, chance.randint(4, 24))


def random_build(chance):
    jobs, machines = chance.randint(1, 9), chance.randint(1, 5)
    lanes = chance.choice([chance.randint(1, machines), machines * chance.randint(1, min(jobs, 3))])
    return Build(jobs, machines, lanes, random_widths(chance))


def random_network(chance, jobs, machines, steps=5):
    """Every term, leak and feedback at once, in a plan that adapts."""

    def gains(most):
        return {term: chance.uniform(0, most) for term in Term}

    stages = [
        Stage(chance.randint(1, 2), gains(3), gains(2), gains(1.5), (chance.choice(list(Term)),)) for _ in range(3)
    ]
    stages[1] = replace(stages[1], start={Term.BINARY: 0.5})
    problem = Makespan([chance.randint(0, 50) for _ in range(jobs)], machines)
    return replace(
        set_up(problem, "chaotic", steps=steps),
        machines=machines,
        interval=chance.randint(1, 2),
        stages=tuple(stages),
        ceilings=gains(4),
        makespan=MakespanNeuron(*(chance.random() for _ in range(5))),
        initial=InitialStates(chance.uniform(-2, 2), 3.0, 1.0, chance.randint(0, machines)),
        leak=chance.random() / 4,
        feedback=3.0,
        tie_break=0.01,
        state_limit=chance.choice([5.0, np.inf]),
        margin=chance.random(),
    )


def full_scale_network(jobs, machines, offset):
    """Everything is too large for its format, and so at the top of it."""
    huge = dict.fromkeys(Term, 1e12)
    return replace(
        set_up(Makespan([1] * jobs, machines), "chaotic", "paper", steps=4),
        machines=machines,
        stages=(Stage(1, huge, huge, huge), Stage(1, {Term.OVERLOAD: 0.0}), Stage(1, huge | {Term.MAKESPAN: 0.0})),
        ceilings={},
        makespan=MakespanNeuron(0.0, 1.0, 1.0, 1.0, 1e12),
        initial=InitialStates(offset, 1e12, 1e12, 1),
        leak=1.0,
        feedback=1e12,
        feedback_bias=2.0,
        tie_break=1.0,
        margin=1e12,
    )


@pytest.mark.parametrize(
    ("simulator", "seed"),
    [("myhdl", 2), *(("icarus", seed) for seed in range(5, 9)), ("verilator", 9)],
)
def test_random_builds_sizes_and_parameters(simulator, seed):
    chance = random.Random(seed)
    build = random_build(chance)
    sizes = [(build.jobs, build.machines), (chance.randint(1, build.jobs), chance.randint(1, build.machines))]
    networks = [random_network(chance, *size) for size in sizes]
    assert_exact(simulator, build, [*networks, full_scale_network(*sizes[0], offset=chance.choice([-1e12, 1e12]))])


@pytest.mark.parametrize("simulator", SIMULATORS)
def test_one_job_one_machine_and_more_machines_than_jobs(simulator):
    chance = random.Random(0)
    assert_exact(simulator, TINY, [random_network(chance, *size, steps=3) for size in ((1, 1), (1, 3), (7, 1), (2, 3))])


@pytest.mark.parametrize(
    "build",
    [
        Build(1, 1, 1, Widths(8, 4, 2, 1, 4, 4)),
        Build(4, 3, 12, Widths(24, 7, 7, 7, 18, 24)),
        Build(9, 4, 3, Widths(8, 23, 23, 13, 18, 4)),
    ],
    ids=["smallest", "a lane a neuron", "widest integers"],
)
def test_extreme_builds_at_full_scale(build):
    networks = [full_scale_network(build.jobs, build.machines, offset) for offset in (-1e12, 1e12)]
    assert_exact("icarus", build, [*networks, random_network(random.Random(1), build.jobs, build.machines)])


@pytest.mark.parametrize("build", [Build(4, 3, 1), Build(5, 8, 8), Build(6, 2, 6)], ids=["serial", "8x1", "2x3"])
def test_overlapping_steps_meet_every_sum_in_time(build):
    """The fewer the words, the closer a sweep follows the one before. Checks are rare here, so most steps overlap."""
    chance = random.Random(3)
    sizes = [(1, 1), (1, build.machines), (build.jobs, 1), (2, build.machines), (build.jobs, build.machines)]
    networks = [replace(random_network(chance, *size, steps=41), interval=7) for size in sizes]
    assert_exact("verilator", build, networks)


def test_every_place_that_can_saturate_is_exercised_and_counted_alike():
    build = Build(9, 3, 3, Widths(12, 4, 2, 1, 8, 8))
    networks = [full_scale_network(9, 3, offset) for offset in (-1e12, 1e12)]
    counts = dict.fromkeys(SATURATION_SITES, 0)
    for network in networks:
        run = FixedRun(quantise(network, build.widths), build.widths, 0xDEADBEEF)
        run.advance(network.steps)
        counts = {site: counts[site] + count for site, count in run.saturations.items()}
    assert min(counts.values()) > 0, counts
    assert_exact("myhdl", build, networks)


def test_whole_anneals_of_every_preset_at_every_step():
    assert_exact("verilator", TINY, [set_up(SMALL, name, preset) for name, preset in PRESETS])


@pytest.mark.parametrize(("backend", "steps"), [("myhdl", 12), ("icarus", 40), ("verilator", None)])
def test_back_ends_give_the_kernels_result(backend, steps):
    need_simulator(backend)
    hardware = Hardware(max_jobs=TINY.jobs, max_machines=TINY.machines, lanes=TINY.lanes)
    core, kernel = (solve(SMALL, "chaotic", on, 3, 2, steps, hardware=hardware) for on in (backend, "fixed"))
    assert (core.schedule, core.start_objectives) == (kernel.schedule, kernel.start_objectives)
    # The documented formula, for 7 groups of 2 folds and a tree of depth 1.
    checks = min(core.steps, 100)
    assert core.cycles == 21 + 8 + (core.steps + 1) * (14 + 22) + checks * 7 + (checks + 1) * 78


def test_waveforms(tmp_path):
    hardware = Hardware(max_jobs=2, vcd=tmp_path / "my waves.vcd")
    solve(Makespan([2, 1], 1), "chaotic", "myhdl", steps=1, hardware=hardware)
    text = (tmp_path / "my waves.vcd").read_text()
    assert " aclk $end" in text
    assert "new_state" in text
    assert text.count("\n#") > 200


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"max_jobs": 4}, "--max-jobs 7"),
        ({"max_machines": 2}, "--max-machines 3"),
        ({"lanes": 6}, "like 4"),
        ({"lanes": 0}, "--lanes"),
    ],
)
def test_builds_that_cannot_hold_the_problem(choices, message):
    with pytest.raises(InputError, match=message):
        solve(SMALL, "chaotic", "myhdl", hardware=Hardware(**choices))
