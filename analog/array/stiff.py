"""Integrate a free-running array circuit with a Rosenbrock method that uses the exact Jacobian.

The method is Rodas3 (Sandu and others, 1997): four stages, third order with an embedded second-order error estimate,
and L-stable. `simulation/stepping.py` chooses the step lengths.

A free-running circuit has no clock, and evolves in continuous time.
"""

from typing import NamedTuple

import numpy as np

from hopsched.analog.array.jacobian import Factors, empty_factors, factorise
from hopsched.analog.array.linear_solve import solve
from hopsched.analog.array.rates import free_rates
from hopsched.analog.array.system import System
from hopsched.analog.simulation.numerics import REORDER_SUMS
from hopsched.analog.simulation.stepping import StepControl, integrate
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

_GAMMA = 0.5  # the method's diagonal coefficient


class Workspace(NamedTuple):
    """The scratch arrays of a step.

    Attributes
    ----------
    rates, targets
        The time derivative and the amplifiers' targets at the start of the step.
    trial
        The voltages at which a stage is evaluated, and finally those at the end of the step.
    rhs
        A stage's right-hand side.
    k1, k2, k3
        The stages' increments. The fourth overwrites the first.
    """

    factors: Factors
    rates: Floats
    targets: Floats
    trial: Floats
    rhs: Floats
    k1: Floats
    k2: Floats
    k3: Floats
    scratch: Floats


@kernel()
def advance(
    system: System, control: StepControl, voltages: Floats, noise_table: Floats, now: float, end: float, max_steps: int
) -> float:
    """Advance `voltages` towards the time `end`, and return the time reached. See `stepping.integrate`."""
    rows = np.empty((8, voltages.size))
    work = Workspace(
        factors=empty_factors(system),
        rates=rows[0],
        targets=rows[1],
        trial=rows[2],
        rhs=rows[3],
        k1=rows[4],
        k2=rows[5],
        k3=rows[6],
        scratch=rows[7],
    )
    return integrate(_evaluate_rates, _attempt_step, system, work, control, voltages, noise_table, now, end, max_steps)


@kernel(nogil=False)
def one_step(
    system: System, control: StepControl, voltages: Floats, noise_table: Floats, now: float, end: float
) -> float:
    """Take one step of `advance` without releasing the GIL."""
    return advance(system, control, voltages, noise_table, now, end, 1)


@kernel()
def _evaluate_rates(system: System, voltages: Floats, noise: Floats, work: Workspace) -> None:
    free_rates(system, voltages, noise, work.targets, work.rates)


@kernel(fastmath=REORDER_SUMS)
def _attempt_step(
    system: System, control: StepControl, voltages: Floats, noise: Floats, length: float, work: Workspace
) -> float:
    """Take one Rodas3 step into `work.trial`, and return its largest error as a multiple of what is allowed."""
    factors, rates, targets, trial, rhs, k1, k2, k3, scratch = work
    size = voltages.size
    inverse_length = 1 / length
    factorise(system, (1 / _GAMMA) / length, voltages, targets, factors)

    # The first two stages both use the rates at the start of the step.
    solve(system, factors, rates, k1, scratch)
    for index in range(size):
        rhs[index] = rates[index] + 4 * inverse_length * k1[index]
    solve(system, factors, rhs, k2, scratch)

    for index in range(size):
        trial[index] = voltages[index] + 2 * k1[index]
    free_rates(system, trial, noise, scratch, rhs)
    for index in range(size):
        rhs[index] += inverse_length * (k1[index] - k2[index])
    solve(system, factors, rhs, k3, scratch)

    for index in range(size):
        trial[index] += k3[index]
    free_rates(system, trial, noise, scratch, rhs)
    for index in range(size):
        rhs[index] += inverse_length * (k1[index] - k2[index] - 8 / 3 * k3[index])
    k4 = k1
    solve(system, factors, rhs, k4, scratch)

    # The last increment is also the error estimate.
    worst = 0.0
    checksum = 0.0  # finite only if every voltage is
    for index in range(size):
        trial[index] += k4[index]
        checksum += trial[index]
        worst = max(worst, abs(k4[index]) / (control.units[index] + abs(voltages[index])))
    return worst / control.tolerance if np.isfinite(checksum) else np.inf
