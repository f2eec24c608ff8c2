"""Two back ends over many starts. Single runs part ways after a rounding difference; their statistics may not."""

from math import sqrt

import numpy as np

from hopsched.flows.result import Result
from hopsched.networks.checks import CheckResult, Difference

VALID_POINTS, GAP_POINTS = 5.0, 0.5
_STANDARD_ERRORS = 4


def check_outcomes(reference: Result, other: Result) -> CheckResult:
    """The valid share may differ by 5 points and the mean gap by 0.5, beyond what sampling explains."""
    name, results = f"{other.backend} = {reference.backend}, over many starts", (reference, other)
    valid = [[100.0 * (value is not None) for value in result.start_objectives] for result in results]
    bound = reference.lower_bound or 1
    gaps = [[100 * (v / bound - 1) for v in result.start_objectives if v is not None] for result in results]
    difference = _differ("valid starts, in percent", *valid, points=VALID_POINTS)
    detail = f"{other.starts} starts: {np.mean(valid[1]):.0f}% valid against {np.mean(valid[0]):.0f}%"
    if reference.lower_bound and min(map(len, gaps)) > 1:
        difference = difference or _differ("mean gap, in percent", *gaps, points=GAP_POINTS)
        detail += f", mean gap {np.mean(gaps[1]):.2f}% against {np.mean(gaps[0]):.2f}%"
    return CheckResult(name, reference.network, detail, difference)


def _differ(what: str, *samples: list[float], points: float) -> Difference | None:
    expected, found = (float(np.mean(sample)) for sample in samples)
    error = sqrt(sum(np.var(sample, ddof=1) / len(sample) for sample in samples))
    allowed = points + _STANDARD_ERRORS * error
    return Difference(None, what, expected, found, allowed) if abs(expected - found) > allowed else None
