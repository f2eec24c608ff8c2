"""Integrate a free-running successor circuit with a W-method, which keeps its order with any approximate Jacobian.

The method is ROS34PW2 (Rang and Angermann, 2005). Its matrix W has only the fast couplings: the leaks and clamps, and
the path from the nodes through their amplifiers to the lines. That matrix is triangular, so nothing is factorised. The
path back through the synapses is left out, so a step can be no longer than the time constant of those loops.
`simulation/stepping.py` chooses the step lengths.

A free-running circuit has no clock, and evolves in continuous time.
"""

from typing import NamedTuple

import numpy as np

from hopsched.analog.simulation.numerics import REORDER_SUMS, copy_into
from hopsched.analog.simulation.stepping import StepControl, integrate
from hopsched.analog.successor.rates import free_rates
from hopsched.analog.successor.system import System, new_signals
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

# The published coefficients.
_STAGES = 4
_GAMMA = 0.435866521508459
_ALPHAS = [
    [0, 0, 0, 0],
    [0.871733043016918, 0, 0, 0],
    [0.8445706001536942, -0.11299064236484185, 0, 0],
    [0, 0, 1, 0],
]
_GAMMAS = [
    [_GAMMA, 0, 0, 0],
    [-0.871733043016918, _GAMMA, 0, 0],
    [-0.9033805701304408, 0.054180672388095326, _GAMMA, 0],
    [0.24212380706095346, -1.2232505839045147, 0.5452602553351021, _GAMMA],
]
_THIRD_ORDER = np.array([0.24212380706095346, -1.2232505839045147, 1.5452602553351021, _GAMMA])
_SECOND_ORDER = np.array([0.3781090314536937, -0.09604229221242318, 0.5, _GAMMA / 2])

# The same coefficients, transformed so that a step needs no product with W. Each weights the stages' increments.
_INVERSE_GAMMAS = np.linalg.inv(_GAMMAS)
_POINT_WEIGHTS = np.array(_ALPHAS) @ _INVERSE_GAMMAS  # in the voltages at which a stage is evaluated
_RHS_WEIGHTS = -_INVERSE_GAMMAS  # in a stage's right-hand side
_RESULT_WEIGHTS = _THIRD_ORDER @ _INVERSE_GAMMAS
_ERROR_WEIGHTS = (_THIRD_ORDER - _SECOND_ORDER) @ _INVERSE_GAMMAS


class Workspace(NamedTuple):
    """The scratch arrays of a step.

    Attributes
    ----------
    rates, signals, targets
        The time derivative, the signals and the amplifiers' targets at the start of the step. W is evaluated there.
    stage_signals, stage_targets
        The signals and targets of the later stages.
    signal_changes
        The linear solve's result, in the order of the signals.
    trial
        The voltages at which a stage is evaluated, and finally those at the end of the step.
    increments
        A row per stage.
    """

    rates: Floats
    signals: Floats
    targets: Floats
    stage_signals: Floats
    stage_targets: Floats
    signal_changes: Floats
    trial: Floats
    increments: Floats


@kernel()
def advance(
    system: System, control: StepControl, voltages: Floats, noise_table: Floats, now: float, end: float, max_steps: int
) -> float:
    """Advance `voltages` towards the time `end`, and return the time reached. See `stepping.integrate`."""
    amplifiers = system.offsets.size
    rows = np.empty((4 + _STAGES, voltages.size))
    signals = new_signals(system)
    work = Workspace(
        rates=rows[0],
        signals=signals,
        targets=rows[1, :amplifiers],
        stage_signals=signals.copy(),
        stage_targets=rows[2, :amplifiers],
        signal_changes=np.zeros(signals.size),
        trial=rows[3],
        increments=rows[4:],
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
    free_rates(system, voltages, noise, work.signals, work.targets, work.rates)


@kernel(fastmath=REORDER_SUMS)
def _attempt_step(
    system: System, control: StepControl, voltages: Floats, noise: Floats, length: float, work: Workspace
) -> float:
    """Take one ROS34PW2 step into `work.trial`, and return its largest error as a multiple of what is allowed."""
    trial, increments = work.trial, work.increments
    size = voltages.size
    for stage in range(_STAGES):
        rhs = increments[stage]  # the solve turns it into the stage's increment
        copy_into(voltages, trial)
        for earlier in range(stage):
            for index in range(size):
                trial[index] += _POINT_WEIGHTS[stage, earlier] * increments[earlier, index]
        if stage:
            free_rates(system, trial, noise, work.stage_signals, work.stage_targets, rhs)
        else:
            copy_into(work.rates, rhs)
        for earlier in range(stage):
            for index in range(size):
                rhs[index] += _RHS_WEIGHTS[stage, earlier] / length * increments[earlier, index]
        _solve(system, 1 / (_GAMMA * length), voltages, work.signals, work.targets, rhs, work.signal_changes)

    worst = 0.0
    checksum = 0.0  # finite only if every voltage is
    for index in range(size):
        trial[index] = voltages[index]
        error = 0.0
        for stage in range(_STAGES):
            trial[index] += _RESULT_WEIGHTS[stage] * increments[stage, index]
            error += _ERROR_WEIGHTS[stage] * increments[stage, index]
        checksum += trial[index]
        worst = max(worst, abs(error) / (control.units[index] + abs(voltages[index])))
    return worst / control.tolerance if np.isfinite(checksum) else np.inf


@kernel(fastmath=REORDER_SUMS)
def _solve(
    system: System, shift: float, voltages: Floats, signals: Floats, targets: Floats, x: Floats, changes: Floats
) -> None:
    """Solve (shift I - W) x = r by forward substitution, with W at these voltages, signals and targets.

    `x` holds r on entry. `changes` receives the solution for the outputs and the decay, in the order of the signals.
    """
    model = system.amplifier
    capacitors = system.leaks.size
    bounds, first, second, weights, shifts = system.line_inputs
    for node in range(capacitors):
        clamped = not system.low[node] <= voltages[node] <= system.high[node]
        x[node] /= shift + system.leaks[node] + system.clamp_rates[node] * clamped
    decay = capacitors - 1
    changes[decay] = x[decay]
    if not model.lag:  # instant amplifiers are not state variables
        return

    pole_gain = 1 / (shift * model.lag + 1)
    for amplifier in range(targets.size):
        target = targets[amplifier]
        line = amplifier - capacitors + 1  # negative for a node's amplifier
        target_change = 0.0
        if line < 0:
            sigmoid_slope = target * (model.swing - target) / (model.swing * model.sigmoid_width)
            target_change = x[amplifier] * (sigmoid_slope if amplifier < system.neurons else model.buffer_gain)
        elif target > system.line_floors[line]:
            for cell in range(bounds[line], bounds[line + 1]):  # the product rule
                through_second = (signals[first[cell]] + shifts[cell]) * changes[second[cell]]
                target_change += weights[cell] * (through_second + changes[first[cell]] * signals[second[cell]])

        # An amplifier that slews or saturates does not respond to its input.
        output = capacitors + amplifier
        if abs(target - voltages[output]) > model.slew_rate * model.lag:
            x[output] /= shift
        else:
            x[output] = pole_gain * (model.lag * x[output] + target_change * (abs(target) < model.output_limit))
        if line < 0:
            changes[amplifier] = x[output]
