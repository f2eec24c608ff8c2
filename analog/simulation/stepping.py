"""The adaptive step loop of a free-running circuit, compiled.

The equations are stiff, so each kind of circuit supplies a Rosenbrock-type method whose linear solve exploits its
structure. Such a method keeps no history, so a jump in the settings or the noise needs no restart.

A free-running circuit has no clock, and evolves in continuous time.
"""

from collections.abc import Callable
from typing import NamedTuple, Protocol, TypeVar

import numpy as np

from hopsched.analog.simulation.numerics import copy_into
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

_NEXT_LENGTH, _ATTEMPTS_LEFT = range(2)  # the entries of `StepControl.progress`

# Factors on the step length.
_SAFETY = 0.85
_MAX_SHRINK = 0.2
_MAX_GROWTH = 5.0
_ERROR_EXPONENT = -1 / 3  # the error estimate is of second order, so it grows as the cube of the length


class StepControl(NamedTuple):
    """The error tolerance and the state of the step-size controller.

    Attributes
    ----------
    tolerance, units
        A step's error in a voltage may be `tolerance` times the sum of that voltage's magnitude and its unit.
    progress
        The next step's length and the number of steps that may still be attempted. It is an array so that the kernels
        can update it from one call to the next.
    """

    tolerance: float
    units: Floats
    progress: Floats


def step_control(tolerance: float, units: Floats, first_length: float, max_attempts: float) -> StepControl:
    """A step-size controller at the start of a run."""
    return StepControl(tolerance, units, progress=np.array([first_length, max_attempts]))


class StepWorkspace(Protocol):
    """A method's scratch arrays."""

    @property
    def trial(self) -> Floats:
        """The array that receives the voltages at the end of an attempted step."""


SystemT = TypeVar("SystemT")
WorkT = TypeVar("WorkT", bound=StepWorkspace)


# Inlining turns the two functions into direct calls. numba cannot cache a kernel that is passed a function.
@kernel(inline="always")
def integrate(
    evaluate_rates: Callable[[SystemT, Floats, Floats, WorkT], None],
    attempt_step: Callable[[SystemT, StepControl, Floats, Floats, float, WorkT], float],
    system: SystemT,
    work: WorkT,
    control: StepControl,
    voltages: Floats,
    noise_table: Floats,
    now: float,
    end: float,
    max_steps: int,
) -> float:
    """Advance `voltages` in place from `now` to `end`, and return the time reached.

    It stops early after `max_steps` accepted steps, or when `control` has no attempts left.

    Parameters
    ----------
    evaluate_rates
        `(system, voltages, noise, work)`: store in `work` the rates at the start of a step.
    attempt_step
        `(system, control, voltages, noise, length, work)`: take a step into `work.trial`, and return its largest error
        as a multiple of what is allowed.
    noise_table
        Its rows count from time 0. No step crosses from one row's period into the next.
    """
    last_row = len(noise_table) - 1
    for _ in range(max_steps):
        row = min(int(now), last_row)
        stop = end if row == last_row else min(end, row + 1.0)
        noise = noise_table[row]
        evaluate_rates(system, voltages, noise, work)
        error = np.inf
        max_growth = _MAX_GROWTH
        while error > 1:
            length = _next_length(control, stop - now)
            if not length:
                return now
            error = attempt_step(system, control, voltages, noise, length, work)
            _adapt_length(control, length, error, max_growth)
            max_growth = 1.0  # the length must not grow straight after a rejection
        copy_into(work.trial, voltages)
        now = stop if length == stop - now else now + length
        if now >= end:
            break
    return now


@kernel()
def _next_length(control: StepControl, remaining: float) -> float:
    """Use up one attempt, and return a step length that divides `remaining` evenly; or 0 if none is left."""
    control.progress[_ATTEMPTS_LEFT] -= 1
    if control.progress[_ATTEMPTS_LEFT] < 0:
        return 0.0
    return remaining / np.ceil(remaining / control.progress[_NEXT_LENGTH])


@kernel()
def _adapt_length(control: StepControl, length: float, error: float, max_growth: float) -> None:
    """Choose the next step's length from the error of the last attempt."""
    control.progress[_NEXT_LENGTH] = length * min(max(_SAFETY * error**_ERROR_EXPONENT, _MAX_SHRINK), max_growth)
