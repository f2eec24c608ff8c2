"""The adapter through which `scipy.integrate.solve_ivp` drives a circuit's compiled Rosenbrock method."""

from collections.abc import Callable

from scipy.integrate import OdeSolver

from hopsched.problems.support.arrays import Floats


class Rosenbrock(OdeSolver):
    """A `method` for `solve_ivp` that delegates each step to compiled code, and never calls `fun`.

    Parameters
    ----------
    step
        A circuit's `one_free_step` kernel, with its system and its step control already bound.
    noise_table
        The noise of each period.
    max_steps
        After this many steps the solver returns early, as a success, because `solve_ivp` keeps every step in memory.
    """

    t: float
    t_bound: float
    y: Floats

    def __init__(
        self,
        fun: None,
        t0: float,
        y0: Floats,
        t_bound: float,
        *,
        vectorized: bool,
        step: Callable[[Floats, Floats, float, float], float],
        noise_table: Floats,
        max_steps: int,
    ) -> None:
        super().__init__(fun, t0, y0, t_bound, vectorized)
        self._one_step = step
        self._noise_table = noise_table
        self._steps_left = max_steps

    def _step_impl(self) -> tuple[bool, str | None]:
        start = self.t
        self.y = self.y.copy()  # the kernel works in place, and `solve_ivp` has kept the previous array
        self.t = self._one_step(self.y, self._noise_table, start, self.t_bound)
        self._steps_left -= 1
        if not self._steps_left:
            self.t_bound = self.t
        if self.t > start:
            return True, None
        return False, "no step could be made"
