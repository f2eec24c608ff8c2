"""Measures the speed and memory of the free-running circuit's simulation against their targets, on generated problems.

    python benchmarks/circuit_speed.py

It needs ngspice and two idle cores, and takes about five minutes.
"""

import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from time import perf_counter
from typing import NamedTuple

import numpy as np
from harness import peak_megabytes, set_up

from hopsched import Components, Hardware, HopschedWarning, estimate_yield, solve
from hopsched.analog.array.circuit import ArrayCircuit
from hopsched.analog.array.design import design
from hopsched.analog.chip import fabricate
from hopsched.analog.simulation.meters import Recorder
from hopsched.analog.spice.recording import record_controller
from hopsched.networks.penalty.checks.spice import ALLOWED_ERROR, full_scales, replay_in_ngspice, resample
from hopsched.problems.makespan.generators import yu_gu
from hopsched.problems.support.arrays import Floats

TARGET_TIMES_NGSPICE = 10
TARGET_YIELD_SECONDS = 120
TARGET_LARGE_SECONDS = 30
TARGET_LARGE_BYTES = 1e9

PARTS = ("ideal", "cmos")
NGSPICE_SEEDS = (1, 2, 3)
YIELD_CHIPS = 1000
TOLERANCES = [10 ** (-half_decades / 2) for half_decades in range(6, 19)]  # from 1e-3 down to 1e-9
REFERENCE_TOLERANCE = 1e-10

# Takes a solver tolerance, and returns the times and a row of node voltages for each.
Simulator = Callable[[float], tuple[Floats, Floats]]


class Timing(NamedTuple):
    """A simulator's time at one solver tolerance."""

    tolerance: float
    seconds: float


def simulate_in_hopsched(circuit: ArrayCircuit, seed: int, tolerance: float) -> tuple[Floats, Floats]:
    """A `Simulator`, given its first two arguments. Like ngspice, it keeps the whole trajectory."""
    trajectory = Recorder()
    record_controller(circuit, seed, [trajectory], tolerance)
    return trajectory.times, trajectory.rows[:, list(circuit.node_names().values())]


def time_at_loosest_tolerance(simulate: Simulator, circuit: ArrayCircuit, reference: Recorder) -> Timing:
    """Time a simulator at the loosest tolerance that keeps it within 1% of full scale of a far tighter run."""
    for tolerance in TOLERANCES:
        began = perf_counter()
        times, voltages = simulate(tolerance)
        seconds = perf_counter() - began
        errors = np.abs(voltages - resample(circuit, reference, times)) / full_scales(circuit)
        if errors.max() <= ALLOWED_ERROR:
            return Timing(tolerance, seconds)
    raise SystemExit(f"no tolerance came within {ALLOWED_ERROR:.0%} of the reference")


def compare_with_ngspice(parts: str, seed: int) -> None:
    """Print the time of one noiseless start in hopsched and in ngspice, at equal accuracy."""
    network = set_up(yu_gu(machines=3, jobs=20, seed=seed), "hopfield")
    circuit = fabricate(design(network, Components.read(parts), clocked=False), seed)
    reference = Recorder()
    recording = record_controller(circuit, seed, [reference], REFERENCE_TOLERANCE)
    ours = time_at_loosest_tolerance(partial(simulate_in_hopsched, circuit, seed), circuit, reference)
    ngspice = time_at_loosest_tolerance(partial(replay_in_ngspice, circuit, recording), circuit, reference)
    print(
        f"3x20, {parts} without noise, problem {seed}: {ours.seconds:.3f} s at {ours.tolerance:.0e}, "
        f"ngspice {ngspice.seconds:.2f} s at {ngspice.tolerance:.0e}: "
        f"{ngspice.seconds / ours.seconds:.0f} times (target {TARGET_TIMES_NGSPICE})"
    )


def simulate_large(parts: str) -> str:
    """Describe the time of one start on a large circuit, with its energy metered, and this process's peak memory."""
    warnings.simplefilter("ignore", HopschedWarning)
    hardware = Hardware(components=Components.read(parts))
    seconds = solve(yu_gu(machines=8, jobs=200, seed=1), "hopfield", "analog", starts=1, hardware=hardware).seconds
    peak_bytes = peak_megabytes() * 2**20
    return (
        f"8x200, {parts}: {seconds:.2f} s, {seconds / TARGET_LARGE_SECONDS:.2f} of the target; "
        f"{peak_bytes / 1e6:.0f} MB, {peak_bytes / TARGET_LARGE_BYTES:.2f} of the target"
    )


def time_yield_estimate() -> None:
    """Print the time of a Monte Carlo yield estimate on two threads."""
    problem = yu_gu(machines=3, jobs=20, seed=1)
    hardware = Hardware(components=Components.read("cmos"))
    seconds = estimate_yield(problem, "hopfield", chips=YIELD_CHIPS, starts=1, hardware=hardware, threads=2).seconds
    share = seconds / TARGET_YIELD_SECONDS
    print(f"{YIELD_CHIPS:,} cmos chips at 3x20, with noise: {seconds:.1f} s, {share:.2f} of the target")


def main() -> None:
    warnings.simplefilter("ignore", HopschedWarning)
    for parts in PARTS:  # first, because a child's peak memory starts at its parent's
        with ProcessPoolExecutor(1, get_context("spawn")) as fresh_process:
            print(fresh_process.submit(simulate_large, parts).result())
    for parts in PARTS:
        for seed in NGSPICE_SEEDS:
            compare_with_ngspice(parts, seed)
    time_yield_estimate()


if __name__ == "__main__":
    main()
