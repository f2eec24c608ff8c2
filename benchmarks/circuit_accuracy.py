"""The circuit against ngspice, and its settling time under a tighter tolerance, on generated problems.

python benchmarks/circuit_accuracy.py        (about fifteen minutes; it needs ngspice)
"""

from concurrent.futures import ThreadPoolExecutor
from itertools import product

from known import set_up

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
SIZES = ((2, 6), (3, 20))
CLOCKED_STEPS = 200


def chip(name: str, parts: str, size: tuple[int, int], seed: int, clocked: bool) -> ArrayCircuit:
    network = set_up(yu_gu(*size, seed), name, steps=CLOCKED_STEPS if clocked else None)
    return fabricate(design(network, Components.read(parts), clocked), seed)


def in_ngspice(clocked: bool, name: str, parts: str, size: tuple[int, int]) -> str:
    verdict = check_spice(chip(name, parts, size, 1 + PRESETS.index(parts), clocked), 1)
    return f"{verdict.status} {name}, {parts}, {verdict.check}: {verdict.detail}"


def settling_time(circuit: ArrayCircuit, seed: int, tolerance: float) -> float | None:
    start = CircuitRun(circuit, seed, tolerance=tolerance)
    start.advance(circuit.network.steps)
    return start.outcome().settling_time


def main() -> None:
    with ThreadPoolExecutor(2) as pool:
        for line in pool.map(lambda case: in_ngspice(*case), product((False, True), NETWORKS, PRESETS, SIZES)):
            print(line, flush=True)
    for name, parts in product(NETWORKS, PRESETS):
        chips = [chip(name, parts, SIZES[-1], seed, False) for seed in range(1, 6)]
        pairs = [[settling_time(one, 1, DEFAULT_TOLERANCE / tighter) for tighter in (1, 10)] for one in chips]
        moves = [abs(usual / tight - 1) for usual, tight in pairs if usual and tight]
        disputed = sum((usual is None) != (tight is None) for usual, tight in pairs)
        print(f"{name}, {parts}, free-running: {len(moves)} of {len(chips)} chips settle, ", end="")
        print(f"and move by at most {max(moves, default=0):.3%}; {disputed} settle at one tolerance only", flush=True)


if __name__ == "__main__":
    main()
