"""Rounding of a network's parameters to fixed point."""

import warnings
from dataclasses import dataclass, field
from enum import IntEnum
from math import floor, inf

import numpy as np

from hopsched.problems.errors import HopschedWarning
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.plan import KEEP, START


@dataclass
class Rounder:
    """Rounds to the nearest value in range, and remembers what did not survive."""

    fraction: int
    too_large: list[str] = field(default_factory=list)
    too_small: list[str] = field(default_factory=list)

    def __call__(self, name: str, value: float, lowest: int, highest: int) -> int:
        if value == inf:
            return highest
        rounded = floor(value * (1 << self.fraction) + 0.5)
        # The top code stands for 1, or for the power of two above it, well enough.
        if not lowest <= rounded <= highest + 1:
            self.too_large.append(name)
        if rounded == 0 and value != 0:
            self.too_small.append(name)
        return min(max(rounded, lowest), highest)

    def plan(self, table: Floats, terms: type[IntEnum], highest: int) -> Integers:
        """A `stage_table`, with `KEEP` left as it is."""
        rounded = np.full(table.shape, KEEP, np.int64)
        for (stage, row, term), value in np.ndenumerate(table):
            if (row, value) != (START, KEEP):
                rounded[stage, row, term] = self(f"the {terms(term).name.lower()} gain", float(value), 0, highest)
        return rounded


def warn_of_lost_parameters(network: PenaltyNetwork, rounder: Rounder) -> None:
    for names, fate, cure in (
        (rounder.too_large, "too large for the widths and clamped", "raise their integer bits"),
        (rounder.too_small, "too small for the widths and lost", "raise `fraction`"),
    ):
        if names:
            listed = ", ".join(dict.fromkeys(names))
            message = f"{network.name}, {network.preset} preset: {fate}: {listed}; {cure} with --widths"
            warnings.warn(message, HopschedWarning, stacklevel=3)
