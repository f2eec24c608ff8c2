"""The free-running circuit's speed and memory against their targets, on generated problems.

python benchmarks/circuit_speed.py        (about five minutes; it needs ngspice and two idle cores)
"""

import resource
import warnings
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from time import perf_counter

import numpy as np
from known import set_up

from hopsched import Components, Hardware, HopschedWarning, estimate_yield, solve
from hopsched.analog.array.circuit import ArrayCircuit
from hopsched.analog.array.design import design
from hopsched.analog.chip import fabricate
from hopsched.analog.simulation.meters import Recorder
from hopsched.analog.spice.netlist import node_names
from hopsched.analog.spice.recording import record_controller
from hopsched.networks.penalty.checks.spice import ALLOWED, full_scales, in_ngspice, resampled
from hopsched.problems.makespan.generators import yu_gu

TIMES_NGSPICE, CHIPS_SECONDS, LARGE_SECONDS, LARGE_BYTES = 10, 120, 30, 1e9
TOLERANCES = [10 ** (-halves / 2) for halves in range(6, 19)]


def against_ngspice(circuit: ArrayCircuit, seed: int) -> tuple[tuple[float, float], ...]:
    """For each, the loosest tolerance that stays within 1% of a far tighter run, and its seconds with the path kept."""
    exact = Recorder()
    run = record_controller(circuit, seed, [exact], 1e-10)

    def ours(tolerance):
        record_controller(circuit, seed, [path := Recorder()], tolerance)
        return path.times, path.rows[:, list(node_names(circuit).values())]

    def cheapest(simulate):
        for tolerance in TOLERANCES:
            began = perf_counter()
            times, rows = simulate(tolerance)
            seconds = perf_counter() - began
            if (np.abs(rows - resampled(circuit, exact, times)) / full_scales(circuit)).max() <= ALLOWED:
                return tolerance, seconds
        raise SystemExit("no tolerance came within 1%")

    return cheapest(ours), cheapest(lambda tolerance: in_ngspice(circuit, run, tolerance))


def large(parts: str) -> tuple[float, float]:
    """Seconds of one metered start, and the process's peak bytes."""
    warnings.simplefilter("ignore", HopschedWarning)
    hardware = Hardware(components=Components.read(parts))
    result = solve(yu_gu(8, 200, 1), "hopfield", "analog", starts=1, hardware=hardware)
    return result.seconds, 1024 * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def main() -> None:
    warnings.simplefilter("ignore", HopschedWarning)
    for parts in ("ideal", "cmos"):  # first, since a child's peak memory starts at its parent's
        with ProcessPoolExecutor(1, get_context("spawn")) as alone:
            seconds, peak = alone.submit(large, parts).result()
        print(f"8x200, {parts}: {seconds:.2f} s, {seconds / LARGE_SECONDS:.2f} of the target; ", end="")
        print(f"{peak / 1e6:.0f} MB, {peak / LARGE_BYTES:.2f} of the target")
    for parts in ("ideal", "cmos"):
        for seed in (1, 2, 3):
            designed = design(set_up(yu_gu(3, 20, seed), "hopfield"), Components.read(parts), False)
            (own, ours), (other, theirs) = against_ngspice(fabricate(designed, seed), seed)
            print(f"3x20, {parts} without noise, problem {seed}: {ours:.3f} s at {own:.0e}, ", end="")
            print(f"ngspice {theirs:.2f} s at {other:.0e}: {theirs / ours:.0f} times (target {TIMES_NGSPICE})")
    cmos = Hardware(components=Components.read("cmos"))
    seconds = estimate_yield(yu_gu(3, 20, 1), "hopfield", 1000, 1, hardware=cmos, threads=2).seconds
    print(f"1,000 cmos chips at 3x20, with noise: {seconds:.1f} s, {seconds / CHIPS_SECONDS:.2f} of the target")


if __name__ == "__main__":
    main()
