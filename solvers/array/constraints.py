"""Tells the controller which of the neuron array's constraints are broken, for float and fixed-point states alike.

The controller then adjusts the weight, or gain, of each constraint in the energy; see `solvers/annealing/plan.py`.
"""

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.array.state import Term

MAKESPAN, OVERLOAD, ASSIGNMENT, BINARY, EXCLUSION, COUNT = map(int, Term)  # as plain integers, for numba


@kernel()
def broken_terms(states: Floats | Integers, overloaded: bool, margin: float) -> int:
    """A mask with a bit set for each `Term` whose constraint is broken.

    `overloaded` says whether the total overload is above the tolerance. `margin` is in the same format as the states.
    """
    machines, jobs = states.shape
    undecided = several_on = none_on = False
    for job in range(jobs):
        neurons_on = 0
        for machine in range(machines):
            neurons_on += states[machine, job] >= 0
            undecided |= abs(states[machine, job]) < margin
        several_on |= neurons_on > 1
        none_on |= neurons_on == 0
    return (
        (overloaded << MAKESPAN)
        | (overloaded << OVERLOAD)
        | ((several_on or none_on) << ASSIGNMENT)
        | (undecided << BINARY)
        | (several_on << EXCLUSION)
        | (none_on << COUNT)
    )
