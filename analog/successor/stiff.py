"""A free-running circuit of cells by a W-method, whose order holds with any matrix in place of the Jacobian.

The method is ROS34PW2 (Rang and Angermann, 2005). Its matrix has what is fast: the clamps, and the way from the nodes
through the amplifiers to the lines. That is triangular, so nothing is factored. The way back through the synapses is
left out, and so steps are no longer than those loops' time.
"""

import numpy as np

from hopsched.analog.simulation.equations import FAST
from hopsched.analog.simulation.rosenbrock import MAX_GROWTH, Control, adjust, next_length
from hopsched.analog.successor.rates import System, copy, free_rates, new_signals
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

_GAMMA = 0.435866521508459
_ALPHAS = [[0, 0, 0, 0], [0.871733043016918, 0, 0, 0], [0.8445706001536942, -0.11299064236484185, 0, 0], [0, 0, 1, 0]]
_GAMMAS = [
    [_GAMMA, 0, 0, 0],
    [-0.871733043016918, _GAMMA, 0, 0],
    [-0.9033805701304408, 0.054180672388095326, _GAMMA, 0],
    [0.24212380706095346, -1.2232505839045147, 0.5452602553351021, _GAMMA],
]
_THIRD_ORDER = np.array([0.24212380706095346, -1.2232505839045147, 1.5452602553351021, _GAMMA])
_SECOND_ORDER = np.array([0.3781090314536937, -0.09604229221242318, 0.5, _GAMMA / 2])

# The form that needs no product with the matrix.
_INVERSE = np.linalg.inv(_GAMMAS)
_POINTS, _CARRIED = np.array(_ALPHAS) @ _INVERSE, -_INVERSE
_RESULT, _ERROR = _THIRD_ORDER @ _INVERSE, (_THIRD_ORDER - _SECOND_ORDER) @ _INVERSE


@kernel(fastmath=FAST)
def _solve(
    system: System, shift: float, voltages: Floats, signals: Floats, targets: Floats, x: Floats, moved: Floats
) -> None:
    """(shift I - W) x = r, in place, at these voltages, signals and targets. `moved` is room for the signals' x."""
    constants, count, (bounds, first, second, weights, shifts) = system.constants, system.leaks.size, system.inputs
    for at in range(count):
        clamped = not system.low[at] <= voltages[at] <= system.high[at]
        x[at] /= shift + system.leaks[at] + system.clamping[at] * clamped
    moved[count - 1], following = x[count - 1], 1 / (shift * constants.lag + 1)
    for at in range(targets.size if constants.lag else 0):
        target, line, change = targets[at], at - count + 1, 0.0
        if line < 0:
            sigmoid = target * (constants.swing - target) / (constants.swing * constants.width)
            change = x[at] * (sigmoid if at < system.neurons else constants.follower)
        elif target > system.floors[line]:
            for cell in range(bounds[line], bounds[line + 1]):
                own = (signals[first[cell]] + shifts[cell]) * moved[second[cell]]
                change += weights[cell] * (own + moved[first[cell]] * signals[second[cell]])
        if abs(target - voltages[count + at]) > constants.slew * constants.lag:
            x[count + at] /= shift
        else:
            x[count + at] = following * (constants.lag * x[count + at] + change * (abs(target) < constants.rail))
        if line < 0:
            moved[at] = x[count + at]


@kernel(fastmath=FAST)
def _attempt(
    system: System, control: Control, voltages: Floats, noise: Floats, length: float, work: Floats, seen: Floats
) -> float:
    """One step, from the rates in `work[0]` and the targets in `work[2]`, into `work[1]`. Returns its error."""
    end, stages, size = work[1], work[4:], voltages.size
    targets = work[2, : system.offsets.size]
    for stage in range(4):
        right = stages[stage]
        copy(voltages, end)
        for earlier in range(stage):
            for at in range(size):
                end[at] += _POINTS[stage, earlier] * stages[earlier, at]
        if stage:
            free_rates(system, end, noise, seen[1], work[3], right)
        else:
            copy(work[0], right)
        for earlier in range(stage):
            for at in range(size):
                right[at] += _CARRIED[stage, earlier] / length * stages[earlier, at]
        _solve(system, 1 / (_GAMMA * length), voltages, seen[0], targets, right, seen[2])
    worst = total = 0.0
    for at in range(size):
        end[at], error = voltages[at], 0.0
        for stage in range(4):
            end[at] += _RESULT[stage] * stages[stage, at]
            error += _ERROR[stage] * stages[stage, at]
        total += end[at]
        worst = max(worst, abs(error) / (control.units[at] + abs(voltages[at])))
    return worst / control.tolerance if np.isfinite(total) else np.inf


@kernel()
def advance(
    system: System, control: Control, voltages: Floats, noise: Floats, now: float, end: float, most_steps: int
) -> float:
    """As `makespan.stiff.advance`."""
    work, seen = np.empty((8, voltages.size)), np.zeros((3, system.offsets.size + 2))
    seen[:2] = new_signals(system)
    for _ in range(most_steps):
        row = min(int(now), len(noise) - 1)
        stop, error, growth = end if row == len(noise) - 1 else min(end, row + 1.0), np.inf, MAX_GROWTH
        free_rates(system, voltages, noise[row], seen[0], work[2], work[0])
        while error > 1:
            length = next_length(control, stop - now)
            if not length:
                return now
            error = _attempt(system, control, voltages, noise[row], length, work, seen)
            adjust(control, length, error, growth)
            growth = 1.0
        copy(work[1], voltages)
        now = stop if length == stop - now else now + length
        if now >= end:
            break
    return now


@kernel(nogil=False)
def one_step(system: System, control: Control, voltages: Floats, noise: Floats, now: float, end: float) -> float:
    return advance(system, control, voltages, noise, now, end, 1)
