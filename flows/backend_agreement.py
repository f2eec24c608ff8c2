"""The statistical cross-check of two back ends.

Single runs diverge after one rounding difference, but the statistics of many starts must still agree.

A back end is what runs a network: a software kernel, a simulated circuit or a simulated digital core. A start is one
independent search, from its own seed.
"""

from math import sqrt

import numpy as np

from hopsched.flows.result import Result
from hopsched.networks.checks import CheckResult, Difference
from hopsched.problems.schedule import Time

# How far two back ends may differ beyond their sampling error, in percentage points.
_VALID_POINTS = 5.0
_GAP_POINTS = 0.5
_STANDARD_ERRORS = 4  # what is allowed for sampling error


def check_outcomes(reference: Result, other: Result) -> CheckResult:
    """Check that two runs of one network on one problem have a similar share of valid starts and mean gap."""
    reference_valid = _validity(reference)
    other_valid = _validity(other)
    detail = f"{other.starts} starts: {np.mean(other_valid):.0f}% valid against {np.mean(reference_valid):.0f}%"
    difference = _compare_means("valid starts, in percent", reference_valid, other_valid, _VALID_POINTS)

    # A gap needs a non-zero bound, and a variance needs two samples.
    if reference.lower_bound and min(reference.feasible_starts, other.feasible_starts) > 1:
        reference_gaps = _gaps(reference, reference.lower_bound)
        other_gaps = _gaps(other, reference.lower_bound)
        detail += f", mean gap {np.mean(other_gaps):.2f}% against {np.mean(reference_gaps):.2f}%"
        difference = difference or _compare_means("mean gap, in percent", reference_gaps, other_gaps, _GAP_POINTS)

    name = f"{other.backend} = {reference.backend}, over many starts"
    return CheckResult(name, reference.network, detail, difference)


def _validity(result: Result) -> list[float]:
    """100 for each valid start and 0 for each invalid one, so that the mean is a percentage."""
    return [0.0 if objective is None else 100.0 for objective in result.start_objectives]


def _gaps(result: Result, bound: Time) -> list[float]:
    """Each valid start's gap to the bound, in percent."""
    return [100 * (objective / bound - 1) for objective in result.start_objectives if objective is not None]


def _compare_means(what: str, reference: list[float], other: list[float], points: float) -> Difference | None:
    """The difference between two samples' means, if it exceeds `points` plus what sampling error explains."""
    expected = float(np.mean(reference))
    found = float(np.mean(other))
    standard_error = sqrt(np.var(reference, ddof=1) / len(reference) + np.var(other, ddof=1) / len(other))
    allowed = points + _STANDARD_ERRORS * standard_error
    if abs(expected - found) > allowed:
        return Difference(step=None, what=what, expected=expected, found=found, allowed=allowed)
    return None
