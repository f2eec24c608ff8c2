"""Random tardiness problems as Sabuncuoglu and Gurgun (1996) draw them."""

from collections.abc import Callable

import numpy as np

from hopsched.problems.generator import Generator
from hopsched.problems.support.arrays import Floats
from hopsched.problems.tardiness.problem import Tardiness

# How due dates depend on durations. A shape maps a duration's position in its range, from 0 to 1, to the due date's
# position in its own range. With None the two are independent.
SHAPES: dict[str, Callable[[Floats], Floats] | None] = {
    "rectangular": None,
    "linear +": lambda position: position,
    "linear -": lambda position: 1 - position,
    "V-shaped +": lambda position: abs(2 * position - 1),
    "V-shaped -": lambda position: 1 - abs(2 * position - 1),
}
_SCATTER = 0.2  # the fraction of the due dates' range over which they scatter around a shape
_MAX_DURATION = 100
_MAX_WEIGHT = 10


def sabuncuoglu(jobs: int, shape: str, factor: float, spread: float, seed: int, weighted: bool = False) -> Tardiness:
    """A problem with durations from 1 to 100.

    Parameters
    ----------
    shape
        A key of `SHAPES`.
    factor
        The tardiness factor: due dates are centred on `1 - factor` times the total duration.
    spread
        Width of the due dates' range, as a fraction of the total duration.
    weighted
        Whether to draw weights from 1 to 10. Otherwise every weight is 1.
    """
    random = np.random.default_rng([seed, jobs, list(SHAPES).index(shape), round(100 * factor), round(100 * spread)])
    durations = random.integers(1, _MAX_DURATION + 1, jobs)
    positions: Floats = random.random(jobs)
    curve = SHAPES[shape]
    if curve is not None:
        positions = (1 - _SCATTER) * curve((durations - 1) / (_MAX_DURATION - 1)) + _SCATTER * positions
    due = np.rint(durations.sum() * (1 - factor + spread * (positions - 0.5))).astype(int)
    weights = random.integers(1, _MAX_WEIGHT + 1, jobs).tolist() if weighted else None
    return Tardiness(durations.tolist(), due.tolist(), weights, source=f"{shape} {jobs}, seed {seed}")


def _weighted_rectangular(machines: int, jobs: int, seed: int) -> Tardiness:
    """Draw a weighted problem of the rectangular shape. `machines` is ignored, since this kind always has one."""
    return sabuncuoglu(jobs, shape="rectangular", factor=0.6, spread=0.6, seed=seed, weighted=True)


GENERATORS = {"tardiness": Generator(draw=_weighted_rectangular, value_count=lambda machines, jobs: jobs)}
