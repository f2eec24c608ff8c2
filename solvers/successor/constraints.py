"""Tells the controller which of the successor network's constraints are broken, in floating or fixed point.

The controller then adjusts the weight, or gain, of each constraint in the energy; see `solvers/annealing/plan.py`.
"""

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.successor.state import Term

OBJECTIVE, STARTS, ROWS, COLUMNS, TIMING, BINARY = map(int, Term)  # as plain integers, for numba


@kernel()
def broken_terms(states: Floats | Integers, machines: int, multipliers: bool, mistimed: bool, margin: float) -> int:
    """A mask with a bit set for each `Term` whose constraint is broken.

    `mistimed` says whether a timing constraint is violated by more than the tolerance. `margin` is in the same format
    as the states.
    """
    size = len(states)
    broken = mistimed << TIMING
    for job in range(size):
        successors = predecessors = 0
        for other in range(size):
            if other != job:
                successors += states[job, other] >= 0
                predecessors += states[other, job] >= 0
                broken |= (abs(states[job, other]) < margin) << BINARY
        if job > 0:
            broken |= (successors != 1) << ROWS
            broken |= (predecessors != 1) << COLUMNS
        elif multipliers:
            broken |= (successors > machines) << STARTS
        else:
            broken |= (successors != machines) << STARTS
    return broken
