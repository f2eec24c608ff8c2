"""The vector kernel of the exchange network: against the plain implementation, its invariants, and its machine code."""

import platform
import random
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hopsched import Makespan
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import compressed, default, without_bound
from hopsched.solvers.exchange.plain import plain_run
from hopsched.solvers.exchange.race import run_race
from hopsched.solvers.starts import start_seeds

SEEDS = st.integers(1, 2**32 - 1)


@st.composite
def networks(draw):
    longest = draw(st.sampled_from([1, 9, 1000, 2**20 - 1, 10**12, 2**52 - 1]))
    durations = draw(st.lists(st.integers(0, longest), min_size=1, max_size=40))
    network = default(Makespan(durations, draw(st.integers(1, 12))))
    return draw(st.sampled_from([network, without_bound(network), compressed(network, 40)]))


def assert_same(network, seed, pieces):
    run = ExchangeRun(network, seed)
    for piece in pieces:
        run.advance(piece)
    expected_steps, expected = plain_run(network, seed, sum(pieces))
    assert run.steps == expected_steps
    for name, expected_value, value in zip(expected._fields, expected, run.state, strict=True):
        assert np.array_equal(expected_value, value), name


@given(networks(), SEEDS, st.lists(st.integers(0, 1500), min_size=1, max_size=4))
def test_the_kernel_follows_the_rule_however_its_steps_are_cut(network, seed, pieces):
    assert_same(network, seed, pieces)


@pytest.mark.parametrize(
    ("bits", "jobs", "machines", "narrow"),
    [(20, 1024, 2, True), (20, 1024, 1, True), (20, 30, 9, True), (20, 1100, 2, False), (21, 30, 9, False)],
)
def test_either_side_of_the_limits_of_32_bit_lanes(bits, jobs, machines, narrow):
    generator = random.Random(bits)
    network = default(Makespan([1, *(2**bits - generator.randint(1, 999) for _ in range(jobs - 1))], machines))
    assert network.narrow == narrow
    for variant in (network, compressed(network, 400)):
        assert_same(variant, 7, [3000])


@given(networks(), SEEDS)
def test_every_state_is_a_schedule_and_the_best_is_latched(network, seed):
    run = ExchangeRun(network, seed)
    makespans = []

    def loads(machines):
        assignment = machines[: network.jobs]
        return [sum(network.durations[assignment == machine].tolist()) for machine in range(network.machines)]

    while not run.at_bound and run.steps < 60:
        state = run.state
        assert state.machines[network.jobs :].tolist() == list(range(network.machines))
        assert state.loads.tolist() == np.take(loads(state.machines), state.machines).tolist()
        makespans.append(state.loads.max())
        run.advance(1)
        assert run.best == min(makespans) == max(loads(run.state.best_machines))


def test_the_first_schedule_is_random_and_ignores_the_durations():
    def first_schedule(durations, seed):
        return ExchangeRun(default(Makespan(durations, 5)), seed).state.machines[:2000]

    schedule = first_schedule(range(1, 2001), seed=5)
    assert np.array_equal(schedule, first_schedule(range(4000, 0, -2), seed=5))
    assert 0.15 < np.mean(schedule == first_schedule(range(1, 2001), seed=6)) < 0.25
    assert np.all(np.abs(np.bincount(schedule) - 400) < 80)


@pytest.mark.parametrize("threads", [1, 2, 3])
def test_a_race_ends_as_if_its_starts_ran_in_lockstep(threads):
    generator = random.Random(3)
    network = replace(default(Makespan([generator.randint(1, 6000) for _ in range(40)], 5)), chosen_steps=10**6)
    seeds = list(start_seeds(0, 5))
    alone = [ExchangeRun(network, seed) for seed in seeds]
    for run in alone:
        run.advance(network.steps)
    last = min(run.steps for run in alone)
    assert 2000 < last < network.steps  # long enough for the threads to drift apart
    expected = [plain_run(network, seed, last)[1].best_machines[:40].tolist() for seed in seeds]
    outcomes = run_race(network, seeds, threads)
    assert [(outcome.assignment, outcome.steps) for outcome in outcomes] == [
        (assignment, last) for assignment in expected
    ]


_ASSEMBLY = """
from hopsched import Makespan
from hopsched.solvers.exchange import kernel, network
kernel.ExchangeRun(network.default(Makespan([3, 4, 5], 2)), 1).advance(1)
print(*kernel._advance.inspect_asm().values())
"""


@pytest.mark.skipif(platform.machine() != "x86_64", reason="the instructions looked for are x86's")
def test_the_bid_loop_is_avx2_with_no_branch(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))  # a cached kernel has no assembly to show
    monkeypatch.setenv("NUMBA_CPU_NAME", "haswell")
    monkeypatch.setenv("NUMBA_CPU_FEATURES", "+avx2")
    printed = subprocess.run([sys.executable, "-c", _ASSEMBLY], capture_output=True, text=True, check=True).stdout
    # A loop with no branch inside it is a block that jumps back to its own label.
    loops = [block for block in printed.split("\n.LBB") if f"\t.LBB{block.partition(':')[0]}\n" in block + "\n"]
    (bid_loop,) = [loop for loop in loops if "vpslld\t$8" in loop]
    body = bid_loop[: bid_loop.index("\tj")]
    instructions = [line.split()[0] for line in body.splitlines()[1:]]
    assert sum(line.startswith("\tvpmaxsd") and "%ymm" in line for line in body.splitlines()) >= 5
    assert not [name for name in instructions if "gather" in name or name.startswith(("call", "vpmul", "imul"))]
    assert sum(not name.startswith("v") for name in instructions) <= 4
