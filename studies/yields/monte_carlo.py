"""Chips to draw and run."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from hopsched.analog.chip import fabricate
from hopsched.analog.circuit import Circuit
from hopsched.analog.components import Components
from hopsched.analog.simulation.run import CircuitRun
from hopsched.analog.simulation.transient import DEFAULT_TOLERANCE
from hopsched.flows.result import gap_above
from hopsched.networks.hardware import Hardware
from hopsched.networks.method import checked_threads
from hopsched.networks.network import Configuration
from hopsched.problems.errors import checked_int
from hopsched.problems.schedule import Time
from hopsched.solvers.starts import start_seeds

MAX_CHIPS = 1_000_000

Item = TypeVar("Item")
Found = TypeVar("Found")


@dataclass(frozen=True)
class MonteCarloBatch:
    """Chip number n is `hardware.chip + n`, and gets the starts of `seed + n`.

    Gaps are to `best_known` where that is given, and else to the lower bound.
    """

    configuration: Configuration[Any]
    hardware: Hardware
    seed: int
    chips: int
    best_known: Time = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "seed", checked_int("--seed", self.seed, 0))  # numpy's would not go into JSON
        checked_int("--chips", self.chips, 1, MAX_CHIPS)

    @property
    def designed(self) -> Circuit:
        return self.configuration.network.require_circuit().design(self.configuration, self.hardware)

    def made_of(self, components: Components) -> "MonteCarloBatch":
        return replace(self, hardware=replace(self.hardware, components=components))

    def runner(self, starts: int, tolerance: float = DEFAULT_TOLERANCE) -> Callable[[int], list[float | None]]:
        """From a chip's number to each start's gap: None where it was not valid, or was stopped."""
        designed, bound = self.designed, max(self.configuration.problem.lower_bound(), self.best_known)

        def gap(chip: Circuit, seed: int) -> float | None:
            start = CircuitRun(chip, seed, metered=False, tolerance=tolerance)
            start.advance(self.configuration.steps)
            outcome = start.outcome()
            if outcome.stopped or not outcome.valid:
                return None
            return max(gap_above(self.configuration.problem.objective(outcome.assignment), bound), 0.0)

        def run(number: int) -> list[float | None]:
            chip = fabricate(designed, self.hardware.chip + number)
            return [gap(chip, seed) for seed in start_seeds(self.seed + number, starts)]

        return run


def side_by_side(
    work: Callable[[Item], Found], items: Iterable[Item], threads: int | None, advanced: Callable[[float], None]
) -> list[Found]:
    """`advanced` is told of each item done. An error or an interrupt drops what has not begun."""

    def counted(item: Item) -> Found:
        found = work(item)
        advanced(1)
        return found

    pool = ThreadPoolExecutor(checked_threads(threads))
    try:
        return list(pool.map(counted, items))
    finally:
        pool.shutdown(cancel_futures=True)
