"""What each coupling's Rosenbrock method shares: the control of its steps, and its place in `solve_ivp`.

Such a method keeps no history, so a jump of the settings or of the noise costs it no restart.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from scipy.integrate import OdeSolver

from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

NEXT_STEP, WORK_LEFT = range(2)
_SAFETY, _MAX_SHRINK, MAX_GROWTH = 0.85, 0.2, 5.0


class Control(NamedTuple):
    """A step's error may be `tolerance` times a voltage's size plus its unit.

    `pace` carries the next step's length, and the steps that may yet be tried, from one call to the next.
    """

    tolerance: float
    units: Floats
    pace: Floats


@kernel()
def next_length(control: Control, span: float) -> float:
    """Of a step that divides `span` evenly; or 0 once the work is spent."""
    control.pace[WORK_LEFT] -= 1
    return span / np.ceil(span / control.pace[NEXT_STEP]) if control.pace[WORK_LEFT] >= 0 else 0.0


@kernel()
def adjust(control: Control, length: float, error: float, growth: float) -> None:
    control.pace[NEXT_STEP] = length * min(max(_SAFETY * error ** (-1 / 3), _MAX_SHRINK), growth)


class Rosenbrock(OdeSolver):
    """`solve_ivp(fun, span, y0, Rosenbrock, step=..., noise=...)`, where `step` is a `one_step` with its system bound.

    It returns early, as a success, once it has made `most_steps`: `solve_ivp` keeps every step in memory.
    """

    t: float
    y: Floats

    def __init__(
        self, *problem: Any, vectorized: bool, step: Callable[..., float], noise: Floats, most_steps: int
    ) -> None:
        super().__init__(*problem, vectorized)
        self._one_step, self._noise, self._steps_left = step, noise, most_steps

    def _step_impl(self) -> tuple[bool, str | None]:
        before, self.y = self.t, self.y.copy()
        self.t = self._one_step(self.y, self._noise, before, self.t_bound)
        self._steps_left -= 1
        if not self._steps_left:
            self.t_bound: float = self.t
        return (True, None) if self.t > before else (False, "no step could be made")
