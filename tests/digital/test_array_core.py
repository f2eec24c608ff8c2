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

SEED = 0xDEADBEEF
TINY = Build(jobs=7, machines=3, lanes=2)


def assert_exact(simulator, build, networks, seed=SEED):
    """The core must match the kernel in every bit, after every step of each network."""
    need_simulator(simulator)
    verdicts = check_core(simulator, array_programs(build, networks), seed)
    assert [str(verdict.difference) for verdict in verdicts if verdict.difference] == []
    assert len(verdicts) == len(networks)


def random_widths(rng):
    fraction = rng.randint(8, 24)
    output = rng.randint(4, 18)
    integer_bits = 31 - fraction
    return Widths(
        fraction=fraction,
        output=output,
        line_integer=rng.randint(1, 31 - max(fraction, output)),
        state_integer=rng.randint(4, integer_bits),
        gain_integer=rng.randint(2, integer_bits),
        duration=rng.randint(4, 24),
    )


def random_build(rng):
    jobs = rng.randint(1, 9)
    machines = rng.randint(1, 5)
    lanes = rng.choice([rng.randint(1, machines), machines * rng.randint(1, min(jobs, 3))])
    return Build(jobs, machines, lanes, random_widths(rng))


def random_network(rng, jobs, machines, steps=5):
    """A network that uses every term, leak and feedback at once, with a plan that adapts the gains."""

    def gains(highest):
        return {term: rng.uniform(0, highest) for term in Term}

    stages = [
        Stage(rng.randint(1, 2), start=gains(3), broken=gains(2), held=gains(1.5), until=(rng.choice(list(Term)),))
        for _ in range(3)
    ]
    stages[1] = replace(stages[1], start={Term.BINARY: 0.5})
    problem = Makespan([rng.randint(0, 50) for _ in range(jobs)], machines)
    return replace(
        set_up(problem, "chaotic", steps=steps),
        machines=machines,
        interval=rng.randint(1, 2),
        stages=tuple(stages),
        ceilings=gains(4),
        makespan=MakespanNeuron(*(rng.random() for _ in range(5))),
        initial=InitialStates(rng.uniform(-2, 2), 3.0, 1.0, rng.randint(0, machines)),
        leak=rng.random() / 4,
        feedback=3.0,
        tie_break=0.01,
        state_limit=rng.choice([5.0, np.inf]),
        margin=rng.random(),
    )


def full_scale_network(jobs, machines, offset):
    """A network in which every parameter is too large for its format, and so is clamped to the maximum."""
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
    rng = random.Random(seed)
    build = random_build(rng)
    sizes = [(build.jobs, build.machines), (rng.randint(1, build.jobs), rng.randint(1, build.machines))]
    networks = [random_network(rng, *size) for size in sizes]
    assert_exact(simulator, build, [*networks, full_scale_network(*sizes[0], offset=rng.choice([-1e12, 1e12]))])


@pytest.mark.parametrize("simulator", SIMULATORS)
def test_one_job_one_machine_and_more_machines_than_jobs(simulator):
    rng = random.Random(0)
    assert_exact(simulator, TINY, [random_network(rng, *size, steps=3) for size in ((1, 1), (1, 3), (7, 1), (2, 3))])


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
    """The smaller the problem, the closer each sweep follows the last. Checks are rare here, so most steps overlap."""
    rng = random.Random(3)
    sizes = [(1, 1), (1, build.machines), (build.jobs, 1), (2, build.machines), (build.jobs, build.machines)]
    networks = [replace(random_network(rng, *size, steps=41), interval=7) for size in sizes]
    assert_exact("verilator", build, networks)


def test_every_place_that_can_saturate_is_exercised_and_counted_alike():
    build = Build(9, 3, 3, Widths(12, 4, 2, 1, 8, 8))
    networks = [full_scale_network(9, 3, offset) for offset in (-1e12, 1e12)]
    counts = dict.fromkeys(SATURATION_SITES, 0)
    for network in networks:
        run = FixedRun(quantise(network, build.widths), build.widths, SEED)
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
    core = solve(SMALL, "chaotic", backend, seed=3, starts=2, steps=steps, hardware=hardware)
    kernel = solve(SMALL, "chaotic", "fixed", seed=3, starts=2, steps=steps, hardware=hardware)
    assert (core.schedule, core.start_objectives) == (kernel.schedule, kernel.start_objectives)
    # The documented formula, for 7 groups of 2 folds and a tree of depth 1.
    checks = min(core.steps, 100)
    seeding = 21 + 8
    step = 14 + 22
    drain = 7
    check = 78
    assert core.cycles == seeding + (core.steps + 1) * step + checks * drain + (checks + 1) * check


def test_waveforms(tmp_path):
    hardware = Hardware(max_jobs=2, vcd=str(tmp_path / "my waves.vcd"))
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
