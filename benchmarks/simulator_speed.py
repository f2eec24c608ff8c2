"""Cycles a second of each simulator, in mid-run on the default cores. The ratios come from this one run.

python benchmarks/simulator_speed.py
"""

from random import Random
from time import perf_counter

from hopsched import Driver, Makespan, Simulation
from hopsched.digital.bus.register_map import Command

CYCLES = {"myhdl": 1500, "vpi": 3000, "icarus": 3000, "verilator": 1_000_000}


def main() -> None:
    problem = Makespan([Random(job).randint(1, 60_000) for job in range(64)], 8)  # its bound is out of easy reach
    for network in ("exchange", "chaotic"):
        rates = {}
        for simulator, cycles in CYCLES.items():
            with Simulation(network, simulator, problem=problem) as bus:
                Driver(bus).load(problem, steps=50_000 if network == "chaotic" else 10**6)
                bus.write(bus.address("control"), Command.START)
                began = perf_counter()
                bus.wait(cycles)
                rates[simulator] = cycles / (perf_counter() - began)
                assert bus.read(bus.address("status")) & 1, "the run ended too soon"
            ratio = rates[simulator] / rates["myhdl"]
            print(f"{network:9}{simulator:10}{rates[simulator]:12,.0f} cycles/s {ratio:8,.1f} times myhdl")


if __name__ == "__main__":
    main()
