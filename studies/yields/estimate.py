"""Monte Carlo over chips and starts."""

from dataclasses import dataclass, field
from time import perf_counter
from typing import Any

from hopsched.analog.buildable import design_faults
from hopsched.flows.selection import configure_circuit
from hopsched.networks.circuit import describe, warn_of
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import checked_int
from hopsched.problems.problem import Problem
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.studies import intervals
from hopsched.studies.intervals import Interval
from hopsched.studies.yields.monte_carlo import MonteCarloBatch, side_by_side

FORMAT_VERSION = 1
DEFAULT_CHIPS, DEFAULT_STARTS = 100, 4


@dataclass(frozen=True)
class Yield:
    """`gaps` has a row a chip and an entry a start: its gap to the lower bound, or None if it was not valid.

    Nothing is repaired. Each `Interval` has a `value`, and the `low` and `high` ends at 95% confidence.
    """

    lot: MonteCarloBatch = field(repr=False)
    gaps: tuple[tuple[float | None, ...], ...] = field(repr=False)
    seconds: float

    @property
    def chips(self) -> int:
        return len(self.gaps)

    @property
    def starts(self) -> int:
        """On each chip."""
        return len(self.gaps[0])

    @property
    def valid(self) -> Interval:
        """The share of all starts that end in a valid schedule."""
        return intervals.share([len(own) for own in self._valid_gaps], self.starts)

    @property
    def working(self) -> Interval:
        """The share of chips with a valid start."""
        return intervals.share([bool(own) for own in self._valid_gaps], 1)

    @property
    def mean_gap(self) -> Interval | None:
        """Over the valid starts."""
        return intervals.mean(self._valid_gaps)

    @property
    def best_gap(self) -> Interval | None:
        """Of a chip's best start, on average over the working chips."""
        return intervals.mean([[min(own)] for own in self._valid_gaps if own])

    @property
    def _valid_gaps(self) -> list[list[float]]:
        return [[gap for gap in own if gap is not None] for own in self.gaps]

    def to_dict(self) -> dict[str, Any]:
        """What `hopsched yield --json` prints."""
        lot, figures = self.lot, {name: getattr(self, name) for name in ("valid", "working", "mean_gap", "best_gap")}
        return {
            "version": FORMAT_VERSION,
            **{
                "network": lot.configuration.network.name,
                "preset": lot.configuration.preset,
                "steps": lot.configuration.steps,
            },
            **{"seed": lot.seed, "first_chip": lot.hardware.chip, "chips": self.chips, "starts": self.starts},
            "seconds": self.seconds,
            "confidence": intervals.CONFIDENCE,
            **{name: interval and interval._asdict() for name, interval in figures.items()},
            "circuit": describe(lot.designed),
            "gaps": [list(own) for own in self.gaps],
        }


def estimate_yield(
    problem: Problem,
    network: str | None = None,
    chips: int = DEFAULT_CHIPS,
    starts: int = DEFAULT_STARTS,
    seed: int = 0,
    steps: int | None = None,
    preset: str | None = None,
    *,
    hardware: Hardware | None = None,
    threads: int | None = None,
    progress: Progress = SILENT,
) -> Yield:
    """Draw `chips` of the circuit from `hardware.components`, and run `starts` on each.

    `network` is `chaotic`, the default, or `hopfield`. The result is the same on any number of threads.
    Row n is what `solve` finds with the seed `seed + n` on the chip `hardware.chip + n`.
    """
    lot = MonteCarloBatch(configure_circuit(problem, network, preset, steps), hardware or Hardware(), seed, chips)
    warn_of(design_faults(lot.designed))
    return yield_of(lot, checked_int("--starts", starts, 1), threads, progress)


def yield_of(lot: MonteCarloBatch, starts: int, threads: int | None, progress: Progress = SILENT) -> Yield:
    run, began = lot.runner(starts), perf_counter()
    with progress.task(f"running {lot.chips:,} chips of {lot.configuration.network.name}", lot.chips) as advanced:
        gaps = side_by_side(run, range(lot.chips), threads, advanced)
    return Yield(lot, tuple(map(tuple, gaps)), perf_counter() - began)
