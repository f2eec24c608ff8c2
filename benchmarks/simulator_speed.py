"""Measures each digital simulator's clock cycles per second, in the middle of a run on the default cores.

    python benchmarks/simulator_speed.py

All ratios come from this one run.
"""

from random import Random
from time import perf_counter

from hopsched import Driver, Makespan, Simulation
from hopsched.digital.bus.register_map import Command, Status

TIMED_CYCLES = {"myhdl": 1500, "vpi": 3000, "icarus": 3000, "verilator": 1_000_000}  # MyHDL, the baseline, is first
STEPS = {"exchange": 10**6, "chaotic": 50_000}  # enough for a run to outlast the timed cycles

# The durations are long, so that the exchange core does not reach the lower bound and end its run early.
PROBLEM = Makespan([Random(job).randint(1, 60_000) for job in range(64)], machines=8)


def cycles_per_second(network: str, simulator: str) -> float:
    """Start a run of a network's core, and time the simulator while it is busy."""
    cycles = TIMED_CYCLES[simulator]
    with Simulation(network, simulator, problem=PROBLEM) as bus:
        Driver(bus).load(PROBLEM, steps=STEPS[network])
        bus.write(bus.address("control"), Command.START)
        began = perf_counter()
        bus.wait(cycles)
        seconds = perf_counter() - began
        assert bus.read(bus.address("status")) & Status.BUSY, "the run ended too soon"
    return cycles / seconds


def main() -> None:
    for network in STEPS:
        rates = {}
        for simulator in TIMED_CYCLES:
            rates[simulator] = cycles_per_second(network, simulator)
            ratio = rates[simulator] / rates["myhdl"]
            print(f"{network:9}{simulator:10}{rates[simulator]:12,.0f} cycles/s {ratio:8,.1f} times myhdl")


if __name__ == "__main__":
    main()
