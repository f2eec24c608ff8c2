"""The controller that rescales the gains at each check."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.fixed_math import Formats, times
from hopsched.solvers.annealing.plan import BROKEN, CEILING, HELD, KEEP, START, TERMS


@kernel()
def adapt_float(fixed: Any, gains: Floats, counters: NDArray[np.int64], broken: int) -> None:
    """Scale each gain by its factor, then enter the next stage if this one is over. `fixed` has the plan."""
    stage = counters[1]
    for term in range(TERMS):
        factor = fixed.table[stage, BROKEN if broken >> term & 1 else HELD, term]
        gains[term] = min(gains[term] * factor, fixed.table[stage, CEILING, term])
    counters[2] += 1
    until = fixed.stage_until[stage]
    over = counters[2] >= fixed.stage_checks[stage] or (until != 0 and broken & until == 0)
    if over and stage + 1 < len(fixed.table):
        counters[1], counters[2] = stage + 1, 0
        for term in range(TERMS):
            if fixed.table[stage + 1, START, term] != KEEP:
                gains[term] = fixed.table[stage + 1, START, term]


@kernel()
def adapt_fixed(network: Any, formats: Formats, gains: Integers, counters: Integers, broken: int) -> int:
    """Scale each gain by its factor, then enter the next stage if this one is over. Returns how many saturated."""
    table, stage, saturated = network.table, counters[1], 0
    counters[2] += 1
    until = network.stage_until[stage]
    over = counters[2] >= network.stage_checks[stage] or (until != 0 and broken & until == 0)
    leaving = over and stage + 1 < len(table)
    for term in range(TERMS):
        factor, ceiling = (table[stage, BROKEN if broken >> term & 1 else HELD, term], table[stage, CEILING, term])
        scaled = times(gains[term], factor, formats.fraction)
        saturated += scaled > ceiling and ceiling == formats.largest_gain
        gains[term] = min(scaled, ceiling)
        if leaving and table[stage + 1, START, term] != KEEP:
            gains[term] = table[stage + 1, START, term]
    if leaving:
        counters[1], counters[2] = stage + 1, 0
    return saturated
