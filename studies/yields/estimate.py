"""Yield estimation: run starts on many simulated chips, and summarise them with confidence intervals.

A chip is one simulated instance of a circuit, with its own random imperfections. The yield is the share of chips, or of
their starts, that give a valid schedule.
"""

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
from hopsched.studies.wording import counted
from hopsched.studies.yields.monte_carlo import MonteCarloBatch, map_in_threads

FORMAT_VERSION = 1
DEFAULT_CHIPS = 100
DEFAULT_STARTS = 4


@dataclass(frozen=True)
class Yield:
    """How well a batch of simulated chips solves a problem. `estimate_yield` returns it.

    Invalid schedules are not repaired. Each statistic is an interval, with a `value` and the `low` and `high` ends of
    its 95% confidence interval.

    Attributes
    ----------
    gaps
        A row per chip with an entry per start: how far its objective is above the lower bound, as a fraction of the
        bound, or None if the start did not end in a valid schedule.
    seconds
        The wall time of the simulation.
    """

    batch: MonteCarloBatch = field(repr=False)
    gaps: tuple[tuple[float | None, ...], ...] = field(repr=False)
    seconds: float

    @property
    def chips(self) -> int:
        """The number of chips that were simulated."""
        return len(self.gaps)

    @property
    def starts(self) -> int:
        """The number of starts on each chip."""
        return len(self.gaps[0])

    @property
    def valid(self) -> Interval:
        """The fraction of all starts that ended in a valid schedule."""
        return intervals.share([len(chip_gaps) for chip_gaps in self._valid_gaps], self.starts)

    @property
    def working(self) -> Interval:
        """The fraction of chips on which at least one start ended in a valid schedule."""
        return intervals.share([bool(chip_gaps) for chip_gaps in self._valid_gaps], 1)

    @property
    def mean_gap(self) -> Interval | None:
        """The mean gap of the valid starts to the lower bound, or None if no start was valid."""
        return intervals.mean(self._valid_gaps)

    @property
    def best_gap(self) -> Interval | None:
        """The gap of each working chip's best start, averaged over those chips, or None if no chip works."""
        return intervals.mean([[min(chip_gaps)] for chip_gaps in self._valid_gaps if chip_gaps])

    @property
    def _valid_gaps(self) -> list[list[float]]:
        return [[gap for gap in chip_gaps if gap is not None] for chip_gaps in self.gaps]

    def to_dict(self) -> dict[str, Any]:
        """The yield as plain data, as `hopsched yield --json` prints it."""
        configuration = self.batch.configuration
        return {
            "version": FORMAT_VERSION,
            "network": configuration.network.name,
            "preset": configuration.preset,
            "steps": configuration.steps,
            "seed": self.batch.seed,
            "first_chip": self.batch.hardware.chip,
            "chips": self.chips,
            "starts": self.starts,
            "seconds": self.seconds,
            "confidence": intervals.CONFIDENCE,
            "valid": _interval_data(self.valid),
            "working": _interval_data(self.working),
            "mean_gap": _interval_data(self.mean_gap),
            "best_gap": _interval_data(self.best_gap),
            "circuit": describe(self.batch.nominal),
            "gaps": [list(chip_gaps) for chip_gaps in self.gaps],
        }


def _interval_data(interval: Interval | None) -> dict[str, float | None] | None:
    return None if interval is None else interval._asdict()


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
    """Estimate a circuit's yield by Monte Carlo: simulate many chips, each with its own random mismatch.

    Parameters
    ----------
    network
        A network that has a circuit: `chaotic` (the default), `hopfield` or a plug-in.
    chips
        The number of chips to simulate.
    starts
        The number of starts on each chip.
    seed
        Row n of `Yield.gaps` is what `solve` finds with the seed `seed + n` on the chip `hardware.chip + n`.
    steps, preset
        The length of each start and the network's parameter set, as in `solve`.
    hardware
        Its `components` give the parts' values and imperfections. By default the parts are exact.
    threads
        The default is one per CPU core. The result is the same on any number of threads.
    """
    configuration = configure_circuit(problem, network, preset, steps)
    batch = MonteCarloBatch(configuration, hardware or Hardware(), seed=seed, chips=chips)
    warn_of(design_faults(batch.nominal))
    return measure_yield(batch, starts=checked_int("--starts", starts, 1), threads=threads, progress=progress)


def measure_yield(
    batch: MonteCarloBatch, *, starts: int, threads: int | None = None, progress: Progress = SILENT
) -> Yield:
    """Make so many starts on every chip of a batch."""
    run_chip = batch.chip_runner(starts)
    description = f"simulating {counted(batch.chips, 'chip')} of {batch.configuration.network.name}"
    began = perf_counter()
    with progress.task(description, batch.chips) as on_progress:
        rows = map_in_threads(run_chip, range(batch.chips), threads=threads, on_progress=on_progress)
    return Yield(batch, gaps=tuple(tuple(row) for row in rows), seconds=perf_counter() - began)
