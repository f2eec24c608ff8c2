"""What the penalty networks have in common."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.plan import Stage, peak_gains, stage_table


class InitialStates(NamedTuple):
    """States start within `spread` of `offset`; those of the first `favoured` machines, `tilt` higher."""

    offset: float
    spread: float
    tilt: float = 0.0
    favoured: int = 0


class PenaltyNetwork:
    """What a controller needs of any network's plan of penalties."""

    name: str
    preset: str
    steps: int
    interval: int
    stages: tuple[Stage, ...]
    ceilings: Mapping[Any, float]

    @property
    def table(self) -> Floats:
        return stage_table(self.stages, self.ceilings)

    @property
    def stage_checks(self) -> NDArray[np.int64]:
        return np.array([stage.checks for stage in self.stages], np.int64)

    @property
    def stage_until(self) -> NDArray[np.int64]:
        return np.array([stage.until_mask for stage in self.stages], np.int64)

    @property
    def peak_gains(self) -> Floats:
        return peak_gains(self.stages, self.ceilings, self.steps // self.interval)
