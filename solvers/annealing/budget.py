"""Size limits of the penalty networks, and how their presets divide a run between annealing and settling.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""

from typing import NamedTuple

DEFAULT_STEPS = 5000
MAX_NEURONS = 20_000_000

_CHECKS_PER_RUN = 100
_SETTLING_SHARE = 0.15


class RunSplit(NamedTuple):
    """A run divided into controller checks, and the checks into two stages.

    Parameters
    ----------
    interval
        Steps between checks.
    annealing
        Number of checks spent annealing.
    settling
        Number of checks left for settling on a valid state.
    """

    interval: int
    annealing: int
    settling: int


def split_run(steps: int) -> RunSplit:
    """Divide a run of `steps` steps into about 100 checks, of which the last 15% are for settling."""
    interval = max(1, steps // _CHECKS_PER_RUN)
    checks = steps // interval
    settling = max(1, round(checks * _SETTLING_SHARE))
    return RunSplit(interval, annealing=max(1, checks - settling), settling=settling)


def per_check(total: float, checks: int) -> float:
    """The factor that compounds to `total` when it is applied `checks` times."""
    return float(total ** (1 / checks))
