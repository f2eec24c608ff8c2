"""A design point together with what was measured of it, and the order in which design points are preferred.

A design point is a network or a baseline with its platform and all its settings; see `measuring/design_point.py`.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hopsched.digital.synthesis.figures import Figures
from hopsched.studies.feasibility.measuring.costs import Cost
from hopsched.studies.feasibility.measuring.design_point import DesignPoint
from hopsched.studies.feasibility.measuring.sample import Sample


class SampledPoint(NamedTuple):
    """A design point and the outcomes of its starts."""

    point: DesignPoint
    sample: Sample


@dataclass(frozen=True, kw_only=True)
class Evaluation:
    """A design point with its quality and its cost on one set of problems.

    Attributes
    ----------
    fpga
        The resources and the clock rate of a core, where they are known.
    obstacle
        Why the hardware cannot be built, or None if it can.
    """

    point: DesignPoint
    sample: Sample
    cost: Cost
    fpga: Figures | None = None
    obstacle: str | None = None

    @property
    def mhz(self) -> float | None:
        """The clock rate of a core that fits its device."""
        return self.fpga.fmax_mhz if self.fpga else None

    @property
    def rank(self) -> tuple[float, ...]:
        """A sort key that puts the best first, and whatever cannot be built last."""
        return bool(self.obstacle), *rank(self.sample, self.cost)


def rank(sample: Sample, cost: Cost) -> tuple[float, ...]:
    """A sort key that puts the shortest time to solution first.

    It uses the slow end of the confidence interval, so that a lucky sample does not win. Samples whose interval has no
    such end come last, in order of their success rate and then of their gaps.
    """
    starts = sample.starts_to_solution.high
    if starts:
        return 0, cost.seconds(starts)
    return 1, -sample.success_rate.value, sample.search_score


def best_of(candidates: Sequence[SampledPoint], cost_of: Callable[[DesignPoint], Cost]) -> SampledPoint:
    """The candidate with the best `rank`."""
    return min(candidates, key=lambda candidate: rank(candidate.sample, cost_of(candidate.point)))
