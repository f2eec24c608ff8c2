"""The controller that follows the annealing plan, in floating point and in fixed point.

At each check a network's kernel reports which constraints are broken, as a mask with one bit per energy term. The
controller multiplies each gain by the plan's factor for that case, and enters the next stage when the current one ends.

`plan.py` defines the gains, checks and stages.
"""

from typing import Protocol

import numpy as np

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.fixed_math import Formats, times
from hopsched.solvers.annealing.plan import BROKEN, CEILING, HELD, KEEP, START, TERMS

# The indices of a run's counters: steps made, the current stage, and checks made in that stage.
STEPS, STAGE, CHECKS = range(3)


class PlanArrays(Protocol):
    """Any record that holds an annealing plan as arrays. The fields are as in `PenaltyNetwork`."""

    @property
    def table(self) -> Floats | Integers: ...
    @property
    def stage_checks(self) -> Integers: ...
    @property
    def stage_until(self) -> Integers: ...


def new_counters() -> Integers:
    """The counters of a run that has not made a step, indexed by `STEPS`, `STAGE` and `CHECKS`."""
    return np.zeros(3, np.int64)


@kernel()
def adapt_float(plan: PlanArrays, gains: Floats, counters: Integers, broken: int) -> None:
    """Make one check in floating point, updating `gains` and `counters`."""
    stage = counters[STAGE]
    for term in range(TERMS):
        factor = plan.table[stage, _factor_row(broken, term), term]
        gains[term] = min(gains[term] * factor, plan.table[stage, CEILING, term])
    _count_check(plan, gains, counters, broken)


@kernel()
def adapt_fixed(plan: PlanArrays, formats: Formats, gains: Integers, counters: Integers, broken: int) -> int:
    """Make one check in fixed point, updating `gains` and `counters`. Returns the number of gains that saturated."""
    stage = counters[STAGE]
    saturations = 0
    for term in range(TERMS):
        factor = plan.table[stage, _factor_row(broken, term), term]
        ceiling = plan.table[stage, CEILING, term]
        scaled = times(gains[term], factor, formats.fraction)
        # A lower ceiling is part of the plan. Only reaching the end of the format is a saturation.
        if scaled > ceiling and ceiling == formats.largest_gain:
            saturations += 1
        gains[term] = min(scaled, ceiling)
    _count_check(plan, gains, counters, broken)
    return saturations


@kernel(inline="always")
def _factor_row(broken: int, term: int) -> int:
    """The row of the plan's table that holds the factor for a term."""
    return BROKEN if (broken >> term) & 1 else HELD


@kernel(inline="always")
def _count_check(plan: PlanArrays, gains: Floats | Integers, counters: Integers, broken: int) -> None:
    """Count a check. If it ends the current stage, enter the next one and set its starting gains."""
    stage = counters[STAGE]
    counters[CHECKS] += 1
    awaited = plan.stage_until[stage]
    ends_early = awaited != 0 and (broken & awaited) == 0
    ends = counters[CHECKS] >= plan.stage_checks[stage] or ends_early
    if ends and stage + 1 < len(plan.table):
        counters[STAGE] = stage + 1
        counters[CHECKS] = 0
        for term in range(TERMS):
            start = plan.table[stage + 1, START, term]
            if start != KEEP:
                gains[term] = start
