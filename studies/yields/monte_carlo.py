"""The Monte Carlo machinery that yield estimates and tolerance searches share: a batch of chips, run in threads.

A chip is one simulated instance of a circuit, with its own random imperfections.
"""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import Any, Self, TypeVar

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

_Item = TypeVar("_Item")
_Output = TypeVar("_Output")


@dataclass(frozen=True)
class MonteCarloBatch:
    """A set of simulated chips of one circuit, each with its own randomly drawn mismatch.

    Attributes
    ----------
    configuration
        The network, set up for a problem.
    hardware
        The components that the chips are made of. Chip n of the batch draws its mismatch from `hardware.chip + n`.
    seed
        Chip n makes the starts that `solve` makes with `seed + n`.
    chips
        The number of chips.
    best_known
        The best known objective. Gaps are measured from this or from the problem's lower bound, whichever is greater.
    """

    configuration: Configuration[Any]
    hardware: Hardware
    seed: int
    chips: int
    best_known: Time = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "seed", checked_int("--seed", self.seed, 0))  # JSON cannot hold a numpy integer
        checked_int("--chips", self.chips, 1, MAX_CHIPS)

    @property
    def nominal(self) -> Circuit:
        """The circuit as designed, before any mismatch is drawn."""
        return self.configuration.network.require_circuit().design(self.configuration, self.hardware)

    def with_components(self, components: Components) -> Self:
        """Return a copy of this batch, made of other components."""
        return replace(self, hardware=replace(self.hardware, components=components))

    def chip_runner(self, starts: int, tolerance: float = DEFAULT_TOLERANCE) -> Callable[[int], list[float | None]]:
        """Make a function that simulates the chip with a given index, and returns the gap of each of its starts.

        The gap is None for a start that did not end valid, or that the ODE solver gave up on. `tolerance` is that
        solver's.
        """
        nominal = self.nominal
        problem = self.configuration.problem
        bound = max(problem.lower_bound(), self.best_known)

        def run_start(chip: Circuit, seed: int) -> float | None:
            run = CircuitRun(chip, seed, metered=False, tolerance=tolerance)
            run.advance(self.configuration.steps)
            outcome = run.outcome()
            if outcome.stopped or not outcome.valid:
                return None
            return max(gap_above(problem.objective(outcome.assignment), bound), 0.0)

        def run_chip(index: int) -> list[float | None]:
            chip = fabricate(nominal, self.hardware.chip + index)
            return [run_start(chip, seed) for seed in start_seeds(self.seed + index, starts)]

        return run_chip


def map_in_threads(
    function: Callable[[_Item], _Output],
    items: Iterable[_Item],
    *,
    threads: int | None,
    on_progress: Callable[[float], None],
) -> list[_Output]:
    """Apply a function to each item in a thread pool, and return the results in order.

    `on_progress(1)` is called as each item finishes. An error or an interrupt cancels the items that have not begun.
    """

    def apply_and_report(item: _Item) -> _Output:
        output = function(item)
        on_progress(1)
        return output

    pool = ThreadPoolExecutor(checked_threads(threads))
    try:
        return list(pool.map(apply_and_report, items))
    finally:
        pool.shutdown(cancel_futures=True)
