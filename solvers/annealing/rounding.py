"""Rounds a network's parameters to fixed point, and warns about those that do not fit their formats.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from math import floor, inf

import numpy as np

from hopsched.problems.errors import HopschedWarning
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.plan import KEEP, START

# The minimum and maximum fixed-point code of each setting, by name.
SettingRanges = dict[str, tuple[int, int]]


@dataclass
class Rounder:
    """Rounds parameters to the nearest fixed-point code in range, and records those that do not fit.

    Parameters
    ----------
    fraction
        Fraction bits of the codes.
    too_large
        The names of the parameters that were clamped.
    too_small
        The names of the non-zero parameters that were rounded to zero.
    """

    fraction: int
    too_large: list[str] = field(default_factory=list)
    too_small: list[str] = field(default_factory=list)

    def round_settings(self, values: Mapping[str, float], ranges: SettingRanges) -> dict[str, int]:
        """Round the value of each setting that `ranges` names."""
        return {name: self._round(name, values[name], lowest, highest) for name, (lowest, highest) in ranges.items()}

    def round_plan(self, table: Floats, terms: type[IntEnum], largest_gain: int) -> Integers:
        """Round a `stage_table`. Starting gains of `KEEP` stay as they are."""
        codes = np.full(table.shape, KEEP, np.int64)
        for (stage, row, term), value in np.ndenumerate(table):
            if row == START and value == KEEP:
                continue
            name = f"the {terms(term).name.lower()} gain"
            codes[stage, row, term] = self._round(name, float(value), lowest=0, highest=largest_gain)
        return codes

    def _round(self, name: str, value: float, lowest: int, highest: int) -> int:
        if value == inf:  # no limit was wanted, so nothing is lost
            return highest
        code = floor(value * (1 << self.fraction) + 0.5)
        # The top code is close enough to the power of two just above it, such as 1.
        if not lowest <= code <= highest + 1:
            self.too_large.append(name)
        if code == 0 and value != 0:
            self.too_small.append(name)
        return min(max(code, lowest), highest)


def warn_of_lost_parameters(network: PenaltyNetwork, rounder: Rounder) -> None:
    """Warn about the parameters that `rounder` clamped, and about those that it rounded to zero."""
    losses = (
        (rounder.too_large, "too large for the widths and clamped", "raise their integer bits"),
        (rounder.too_small, "too small for the widths and lost", "raise `fraction`"),
    )
    for names, loss, cure in losses:
        if names:
            distinct_names = ", ".join(dict.fromkeys(names))
            message = f"{network.name}, {network.preset} preset: {loss}: {distinct_names}; {cure} with --widths"
            warnings.warn(message, HopschedWarning, stacklevel=3)
