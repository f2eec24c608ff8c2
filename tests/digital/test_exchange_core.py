"""The whole exchange core against its software kernel, bit for bit."""

import random
from dataclasses import replace

import pytest
from helpers import SMALL, SilentProgram, need_simulator

from hopsched import Hardware, Makespan, solve
from hopsched.digital.exchange import timing
from hopsched.digital.exchange.build import Build
from hopsched.digital.exchange.program import ExchangeProgram
from hopsched.digital.simulators import SIMULATORS
from hopsched.networks.cores.trace_check import check_core
from hopsched.networks.exchange.core import build_for
from hopsched.solvers.exchange.network import compressed, default

TINY = Build(jobs=7, machines=3, lanes=2, contexts=4, duration_bits=16, load_bits=19)


def assert_exact(simulator, programs, seed=0xDEADBEEF):
    """Assert that the core matches the kernel after every step of every program."""
    need_simulator(simulator)
    verdicts = check_core(simulator, [("exchange", program) for program in programs], seed)
    assert [verdict.difference and str(verdict.difference) for verdict in verdicts] == [None] * len(programs)


def random_network(rng, build, jobs, machines):
    """Draw a problem that includes zeros, equal durations and the longest that the core takes."""
    longest = min(2**build.duration_bits - 1, (2**build.load_bits - 1) // jobs)
    durations = [rng.choice([0, 1, longest, *(rng.randint(0, longest) for _ in range(5))]) for _ in range(jobs)]
    return default(Makespan(durations, machines))


@pytest.mark.parametrize(
    ("simulator", "seed", "steps"),
    [*(("myhdl", n, 12) for n in (1, 2)), *(("icarus", n, 40) for n in range(3, 9)), ("verilator", 9, 1500)],
)
def test_random_builds_sizes_and_durations(simulator, seed, steps):
    rng = random.Random(seed)
    bits = rng.choice([3, 12, 23, 40, 52])
    build = Build(
        jobs=rng.randint(4, 12),
        machines=rng.randint(2, 5),
        lanes=rng.randint(1, 7),
        contexts=rng.randint(1, 3),
        duration_bits=bits,
        load_bits=bits + rng.randint(1, 5),
    )
    full = random_network(rng, build, build.jobs, build.machines)
    part = random_network(rng, build, rng.randint(1, build.jobs), rng.randint(1, build.machines))
    runs = [compressed(full, steps), compressed(part, steps), replace(full, chosen_steps=steps)]
    assert_exact(simulator, [ExchangeProgram(build, run, rng.randint(1, build.contexts)) for run in runs])


@pytest.mark.parametrize("simulator", SIMULATORS)
def test_awkward_problems(simulator):
    problems = [([5], 1), ([5], 3), ([3, 4, 5], 1), ([0, 0, 0], 2), ([2] * 7, 3), ([2**16 - 1] * 6 + [1], 2)]
    assert_exact(
        simulator, [ExchangeProgram(TINY, compressed(default(Makespan(*problem)), 4), starts=2) for problem in problems]
    )


def test_ties_go_to_the_lowest_neuron():
    problems = [([90, 32, 54, 81, 32, 46, 65], 3), ([2, 2, 3, 3, 2, 2, 3], 3)]
    assert_exact(
        "icarus", [SilentProgram(TINY, compressed(default(Makespan(*problem)), 60), starts=1) for problem in problems]
    )


@pytest.mark.parametrize(
    "build",
    [Build(1, 1, 1, 1, 1, 1), Build(6, 3, 9, 2, 52, 61), Build(5, 2, 11, 3, 4, 4)],
    ids=["smallest", "widest, a lane a neuron", "more lanes than neurons"],
)
def test_extreme_builds(build):
    network = random_network(random.Random(1), build, build.jobs, build.machines)
    assert_exact("icarus", [ExchangeProgram(build, compressed(network, 30))])


def test_1024_jobs_on_64_machines():
    build = Build(jobs=1024, machines=64, lanes=16, contexts=2, duration_bits=16, load_bits=26)
    rng = random.Random(2)
    network = default(Makespan([rng.randint(1, 60_000) for _ in range(1024)], 64))
    assert_exact("verilator", [ExchangeProgram(build, compressed(network, 60))])
    hardware = Hardware(lanes=16, contexts=2)
    core, kernel = (
        solve(Makespan(network.durations.tolist(), 64), backend=name, starts=2, steps=8000, hardware=hardware)
        for name in ("verilator", "fixed")
    )
    assert (core.schedule, core.steps) == (kernel.schedule, kernel.steps)
    assert core.gap < 1e-4


@pytest.mark.parametrize("backend", SIMULATORS)
def test_back_ends_give_the_kernels_result_and_stop_at_the_bound(backend):
    need_simulator(backend)
    hardware = Hardware(max_jobs=7, max_machines=3, lanes=2, contexts=4)
    core, kernel = (solve(SMALL, backend=name, seed=3, hardware=hardware) for name in (backend, "fixed"))
    assert (core.schedule, core.start_objectives) == (kernel.schedule, kernel.start_objectives)
    assert (core.optimal, core.steps) == (True, kernel.steps)
    # The documented formula, for 4 starts of 10 neurons in 5 rows. No cycle of a round is idle.
    assert core.cycles == 2 * 10 * 4 + 8 + core.steps * 4 * 5 + 4 * 5 + 12


def test_more_starts_than_contexts_run_in_batches():
    need_simulator("verilator")
    problem = Makespan([901, 322, 547, 813, 295, 468, 650], 3)
    hardware = Hardware(max_jobs=7, max_machines=3, lanes=2, contexts=4)
    core, kernel = (
        solve(problem, backend=name, starts=6, steps=2, hardware=hardware) for name in ("verilator", "fixed")
    )
    assert (core.starts, core.start_objectives) == (6, kernel.start_objectives)
    assert core.cycles == sum(timing.run_cycles(lanes=2, neurons=10, starts=batch, steps=2) for batch in (4, 2))


@pytest.mark.parametrize(("jobs", "machines", "lanes"), [(2, 2, 8), (50, 5, 8), (64, 8, 36), (1024, 64, 64)])
def test_the_default_core_has_enough_contexts_never_to_idle(jobs, machines, lanes):
    network = default(Makespan(range(1, jobs + 1), machines))
    build = build_for(network, Hardware(lanes=lanes))
    assert timing.round_cycles(lanes, network.neurons, build.contexts) == build.contexts * -(-network.neurons // lanes)
