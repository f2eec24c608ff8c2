"""The annealing plan: how the controller changes the gains of the energy's terms during a run.

A penalty network's energy is a sum of terms, for the objective and the constraints, each multiplied by its gain. Every
few steps the controller makes a check: it tests which constraints are broken, and updates the gains.

A plan is a sequence of stages, and works for any network with `TERMS` terms. Its mappings are keyed by the members of
that network's `Term` enumeration.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hopsched.problems.support.arrays import Floats

TERMS = 6  # the number of terms in every penalty network's energy
KEEP = -1  # as a starting gain: keep the gain that the previous stage ended with
# The rows of a stage in `stage_table`: the starting gain, the factor while the constraint is broken, the factor while
# it holds, and the maximum gain.
START, BROKEN, HELD, CEILING = range(4)

_MAX_LOG_GROWTH = 100  # keeps a gain's compounded growth finite


@dataclass(frozen=True)
class Stage:
    """One stage of an annealing plan. At every check, each gain is multiplied by one of its two factors.

    Parameters
    ----------
    checks
        The stage's length, in checks. The last stage lasts to the end of the run.
    start
        The gains that are set on entry. The others keep their values, which are zero in the first stage.
    broken, held
        The factor for a term whose constraint is broken, and for one whose constraint holds. The default is 1.
    until
        If any terms are named, the stage ends early at the first check where all their constraints hold.
    """

    checks: int
    start: Mapping[Any, float] = field(default_factory=dict)
    broken: Mapping[Any, float] = field(default_factory=dict)
    held: Mapping[Any, float] = field(default_factory=dict)
    until: tuple[int, ...] = ()

    @property
    def until_mask(self) -> int:
        """The terms of `until`, as a mask with one bit per term."""
        return sum(1 << term for term in self.until)


def stage_table(stages: Sequence[Stage], ceilings: Mapping[Any, float]) -> Floats:
    """A plan as an array indexed by stage, row (`START`, `BROKEN`, `HELD` or `CEILING`) and term.

    `ceilings` has the maximum gain of each term that has one. It is the same in every stage.
    """
    table = np.empty((len(stages), CEILING + 1, TERMS))
    for index, stage in enumerate(stages):
        table[index, START] = _per_term(stage.start, default=0 if index == 0 else KEEP)
        table[index, BROKEN] = _per_term(stage.broken, default=1)
        table[index, HELD] = _per_term(stage.held, default=1)
        table[index, CEILING] = _per_term(ceilings, default=np.inf)
    return table


def _per_term(values: Mapping[Any, float], default: float) -> list[float]:
    return [values.get(term, default) for term in range(TERMS)]


def peak_gains(stages: Sequence[Stage], ceilings: Mapping[Any, float], checks: int) -> Floats:
    """An upper bound on each gain in a run of `checks` checks, whichever constraints are broken."""
    table = stage_table(stages, ceilings)
    peak: Floats = np.zeros(TERMS)
    checks_left = checks
    for index, (stage, rows) in enumerate(zip(stages, table, strict=True)):
        is_last = index == len(stages) - 1
        length = checks_left if is_last else stage.checks
        factor = np.maximum(rows[BROKEN], rows[HELD]).clip(min=1)
        growth = np.exp(np.minimum(length * np.log(factor), _MAX_LOG_GROWTH))
        on_entry = np.where(rows[START] == KEEP, peak, rows[START])
        on_exit = np.minimum(on_entry * growth, rows[CEILING])
        peak = np.maximum(peak, np.maximum(on_entry, on_exit))
        # A stage that ends at its first check leaves the most time for the last stage.
        shortest_length = 1 if stage.until else stage.checks
        checks_left = max(0, checks_left - shortest_length)
    return peak
