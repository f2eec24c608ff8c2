"""Chips to draw and run."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import TypeVar

from hopsched.analog.chip import fabricate
from hopsched.analog.components import Components
from hopsched.analog.couplings import AnyCircuit
from hopsched.analog.simulation.run import CircuitRun
from hopsched.analog.simulation.transient import TOLERANCE
from hopsched.flows.result import gap_above
from hopsched.networks.hardware import Hardware
from hopsched.problems.bounds import lower_bound
from hopsched.problems.errors import InputError, checked_int
from hopsched.problems.kinds import HardwareProblem
from hopsched.problems.schedule import Time
from hopsched.solvers.catalogue import set_up
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.starts import default_threads, start_seeds
from hopsched.studies.fitting import circuit_for

MAX_CHIPS = 1_000_000
DEFAULT_NETWORK = "chaotic"

Item = TypeVar("Item")
Found = TypeVar("Found")


@dataclass(frozen=True)
class MonteCarloBatch:
    """Chip number n is `hardware.chip + n`, and gets the starts of `seed + n`.

    Gaps are to `best_known` where that is given, and else to the lower bound.
    """

    problem: HardwareProblem
    network: PenaltyNetwork
    hardware: Hardware
    seed: int
    chips: int
    best_known: Time = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "seed", checked_int("--seed", self.seed, 0))  # numpy's would not go into JSON
        checked_int("--chips", self.chips, 1, MAX_CHIPS)

    @property
    def designed(self) -> AnyCircuit:
        return circuit_for(self.hardware, self.network)

    def made_of(self, components: Components) -> "MonteCarloBatch":
        return replace(self, hardware=replace(self.hardware, components=components))

    def runner(self, starts: int, tolerance: float = TOLERANCE) -> Callable[[int], list[float | None]]:
        """From a chip's number to each start's gap: None where it was not valid, or was stopped."""
        designed, bound = self.designed, max(lower_bound(self.problem), self.best_known)

        def gap(chip: AnyCircuit, seed: int) -> float | None:
            start = CircuitRun(chip, seed, metered=False, tolerance=tolerance)
            start.advance(self.network.steps)
            outcome = start.outcome()
            if outcome.stopped or not outcome.valid:
                return None
            return max(gap_above(self.problem.objective(outcome.assignment), bound), 0.0)

        def run(number: int) -> list[float | None]:
            chip = fabricate(designed, self.hardware.chip + number)
            return [gap(chip, seed) for seed in start_seeds(self.seed + number, starts)]

        return run


def circuit_network(
    problem: HardwareProblem, name: str | None, preset: str | None, steps: int | None
) -> PenaltyNetwork:
    network = set_up(problem, name or DEFAULT_NETWORK, preset, steps)
    if not isinstance(network, PenaltyNetwork):
        raise InputError(f"{name} has no circuit; give --network chaotic or hopfield")
    return network


def side_by_side(
    work: Callable[[Item], Found], items: Iterable[Item], threads: int | None, advanced: Callable[[float], None]
) -> list[Found]:
    """`advanced` is told of each item done. An error or an interrupt drops what has not begun."""

    def counted(item: Item) -> Found:
        found = work(item)
        advanced(1)
        return found

    pool = ThreadPoolExecutor(default_threads() if threads is None else checked_int("--threads", threads, 1, 1024))
    try:
        return list(pool.map(counted, items))
    finally:
        pool.shutdown(cancel_futures=True)
