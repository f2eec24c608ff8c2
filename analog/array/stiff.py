"""A free-running makespan circuit by a Rosenbrock method that knows its Jacobian.

The method is Rodas3 (Sandu and others, 1997): four stages, third order with a second-order estimate, L-stable.
"""

import numpy as np

from hopsched.analog.array.newton import Factors, empty_factors, factor, solve
from hopsched.analog.array.rates import free_rates
from hopsched.analog.array.system import System
from hopsched.analog.simulation.equations import FAST
from hopsched.analog.simulation.rosenbrock import MAX_GROWTH, Control, adjust, next_length
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


@kernel(fastmath=FAST)
def _attempt(
    system: System, control: Control, voltages: Floats, noise: Floats, length: float, factors: Factors, work: Floats
) -> float:
    """One step, from the rates in `work[0]` into `work[1]`. Returns its largest error, where 1 is allowed."""
    rates, end, right, first, second, third, spare = work[0], work[1], work[2], work[3], work[4], work[5], work[6]
    size, per = voltages.size, 1 / length
    solve(system, factors, rates, first, spare)
    for at in range(size):
        right[at] = rates[at] + 4 * per * first[at]
    solve(system, factors, right, second, spare)
    for at in range(size):
        end[at] = voltages[at] + 2 * first[at]
    free_rates(system, end, noise, spare, right)
    for at in range(size):
        right[at] += per * (first[at] - second[at])
    solve(system, factors, right, third, spare)
    for at in range(size):
        end[at] += third[at]
    free_rates(system, end, noise, spare, right)
    for at in range(size):
        right[at] += per * (first[at] - second[at] - 8 / 3 * third[at])
    solve(system, factors, right, first, spare)
    worst = total = 0.0
    for at in range(size):
        end[at] += first[at]
        total += end[at]
        worst = max(worst, abs(first[at]) / (control.units[at] + abs(voltages[at])))
    return worst / control.tolerance if np.isfinite(total) else np.inf


@kernel()
def advance(
    system: System, control: Control, voltages: Floats, noise: Floats, now: float, end: float, most_steps: int
) -> float:
    """Move the voltages on, until `end`, that many steps, or the end of the work. Returns the time reached.

    `noise` has a row a period from time 0, and no step crosses from one into the next. One row stands for all time.
    """
    factors, work = empty_factors(system), np.empty((8, voltages.size))
    targets = work[7]
    for _ in range(most_steps):
        row = min(int(now), len(noise) - 1)
        stop, error, growth = end if row == len(noise) - 1 else min(end, row + 1.0), np.inf, MAX_GROWTH
        free_rates(system, voltages, noise[row], targets, work[0])
        while error > 1:
            length = next_length(control, stop - now)
            if not length:
                return now
            factor(system, 2 / length, voltages, targets, factors)
            error = _attempt(system, control, voltages, noise[row], length, factors, work)
            adjust(control, length, error, growth)
            growth = 1.0
        for at in range(voltages.size):
            voltages[at] = work[1, at]
        now = stop if length == stop - now else now + length
        if now >= end:
            break
    return now


@kernel(nogil=False)
def one_step(system: System, control: Control, voltages: Floats, noise: Floats, now: float, end: float) -> float:
    """It keeps the interpreter: winning that back from a busy thread would take a hundred times as long as the step."""
    return advance(system, control, voltages, noise, now, end, 1)
