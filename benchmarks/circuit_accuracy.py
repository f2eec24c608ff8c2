"""Checks the circuit simulator on generated problems: against ngspice, and against itself at a tighter tolerance.

    python benchmarks/circuit_accuracy.py

It needs ngspice, and takes about fifteen minutes.
"""

from concurrent.futures import ThreadPoolExecutor
from itertools import product

from harness import set_up

from hopsched import Components
from hopsched.analog.array.circuit import ArrayCircuit
from hopsched.analog.array.design import design
from hopsched.analog.chip import fabricate
from hopsched.analog.simulation.run import CircuitRun
from hopsched.analog.simulation.transient import DEFAULT_TOLERANCE
from hopsched.analog.technology import PRESETS
from hopsched.networks.penalty.checks.spice import check_spice
from hopsched.problems.makespan.generators import yu_gu

NETWORKS = ("hopfield", "chaotic")
SIZES = ((2, 6), (3, 20))  # machines and jobs
CLOCKED_STEPS = 200
SETTLING_CHIPS = 5
TIGHTENING = 10  # the factor between the two tolerances


def make_chip(name: str, parts: str, size: tuple[int, int], *, seed: int, clocked: bool) -> ArrayCircuit:
    """A chip of the named network and preset of parts. The seed draws both the problem and the chip's mismatch."""
    machines, jobs = size
    network = set_up(yu_gu(machines, jobs, seed), name, steps=CLOCKED_STEPS if clocked else None)
    return fabricate(design(network, Components.read(parts), clocked), seed)


def compare_with_ngspice(clocked: bool, name: str, parts: str, size: tuple[int, int]) -> str:
    """Run the ngspice cross-check on one chip, and return its verdict as a line of text."""
    circuit = make_chip(name, parts, size, seed=1 + PRESETS.index(parts), clocked=clocked)
    verdict = check_spice(circuit, seed=1)
    return f"{verdict.status} {name}, {parts}, {verdict.check}: {verdict.detail}"


def settling_time(circuit: ArrayCircuit, tolerance: float) -> float | None:
    """The settling time of one start at this solver tolerance, or None if it does not settle."""
    run = CircuitRun(circuit, 1, tolerance=tolerance)
    run.advance(circuit.network.steps)
    return run.outcome().settling_time


def compare_tolerances(name: str, parts: str) -> str:
    """Say how much the settling times of free-running chips change when the solver's tolerance is tightened."""
    changes = []
    disagreements = 0
    for seed in range(1, SETTLING_CHIPS + 1):
        circuit = make_chip(name, parts, SIZES[-1], seed=seed, clocked=False)
        usual = settling_time(circuit, DEFAULT_TOLERANCE)
        tight = settling_time(circuit, DEFAULT_TOLERANCE / TIGHTENING)
        if usual and tight:
            changes.append(abs(usual / tight - 1))
        if (usual is None) != (tight is None):
            disagreements += 1
    return (
        f"{name}, {parts}, free-running: {len(changes)} of {SETTLING_CHIPS} chips settle, "
        f"and move by at most {max(changes, default=0):.3%}; {disagreements} settle at one tolerance only"
    )


def main() -> None:
    cases = product((False, True), NETWORKS, PRESETS, SIZES)  # the arguments of `compare_with_ngspice`
    with ThreadPoolExecutor(2) as pool:
        for line in pool.map(lambda case: compare_with_ngspice(*case), cases):
            print(line, flush=True)
    for name, parts in product(NETWORKS, PRESETS):
        print(compare_tolerances(name, parts), flush=True)


if __name__ == "__main__":
    main()
