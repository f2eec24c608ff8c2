"""The gains of the energy's terms, and the plan by which the controller changes them.

A plan serves any network with `TERMS` terms.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

TERMS = 6  # in every network's energy
KEEP = -1  # as a starting gain: carry on from the stage before
START, BROKEN, HELD, CEILING = range(4)  # the rows of a stage in `stage_table`


@dataclass(frozen=True)
class Stage:
    """A stretch of the anneal. At every check each gain is multiplied by one of its two factors.

    Parameters
    ----------
    checks
        How many checks it lasts. The last stage lasts to the end.
    start
        Gains set on entry. The others carry on, from zero in the first stage.
    broken, held
        Factors for a term whose constraint is broken, and for one whose constraint holds. The default is 1.
    until
        If any terms are named, the stage ends early at a check where all their constraints hold.
    """

    checks: int
    start: Mapping[Any, float] = field(default_factory=dict)
    broken: Mapping[Any, float] = field(default_factory=dict)
    held: Mapping[Any, float] = field(default_factory=dict)
    until: tuple[int, ...] = ()

    @property
    def until_mask(self) -> int:
        return sum(1 << term for term in self.until)


def stage_table(stages: Sequence[Stage], ceilings: Mapping[Any, float]) -> NDArray[np.float64]:
    """The plan as an array indexed by stage, row and term."""
    return np.array(
        [
            [
                [stage.start.get(term, KEEP if number else 0) for term in range(TERMS)],
                [stage.broken.get(term, 1) for term in range(TERMS)],
                [stage.held.get(term, 1) for term in range(TERMS)],
                [ceilings.get(term, np.inf) for term in range(TERMS)],
            ]
            for number, stage in enumerate(stages)
        ],
        dtype=np.float64,
    )


def peak_gains(stages: Sequence[Stage], ceilings: Mapping[Any, float], checks: int) -> NDArray[np.float64]:
    """The most that each gain can reach in a run of `checks` checks, whatever the controller finds."""
    peak = np.zeros(TERMS)
    for number, (stage, rows) in enumerate(zip(stages, stage_table(stages, ceilings), strict=True)):
        entry = np.where(rows[START] == KEEP, peak, rows[START])
        length = checks if number == len(stages) - 1 else stage.checks
        growth = np.exp(np.minimum(length * np.log(np.maximum(rows[BROKEN], rows[HELD]).clip(1)), 100))
        peak = np.maximum(peak, np.maximum(entry, np.minimum(entry * growth, rows[CEILING])))
        checks = max(0, checks - (1 if stage.until else stage.checks))
    return peak
