"""The cross-check of the exchange network's vectorised kernel against a plain loop that follows the same rule."""

from bisect import bisect_left

import numpy as np

from hopsched.networks.checks import CheckResult, Difference
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import ExchangeNetwork, without_bound
from hopsched.solvers.exchange.plain import plain_run

_MAX_PLAIN_BIDS = 30_000_000
_MIN_STEPS = 8


def check_kernel(network: ExchangeNetwork, seed: int) -> CheckResult:
    """Compare the whole state at the end of a run: once as set up, and once with no bound to end the run early."""
    steps = min(network.steps, max(_MAX_PLAIN_BIDS // network.step_work, _MIN_STEPS))
    difference = _first_difference(network, seed, steps) or _first_difference(without_bound(network), seed, steps)
    detail = f"the whole state after {steps:,} steps, in {32 if network.narrow else 64}-bit lanes"
    return CheckResult("vector kernel = plain rule", network.name, detail, difference)


def _first_difference(network: ExchangeNetwork, seed: int, steps: int) -> Difference | None:
    """If the two differ after `steps` steps, bisect for the step at which they part."""
    if _difference_after(network, seed, steps) is None:
        return None
    first = bisect_left(range(steps), True, key=lambda step: _difference_after(network, seed, step) is not None)
    return _difference_after(network, seed, first)


def _difference_after(network: ExchangeNetwork, seed: int, steps: int) -> Difference | None:
    run = ExchangeRun(network, seed)
    run.advance(steps)
    found = {"steps": run.steps, **run.state._asdict()}
    plain_steps, plain_state = plain_run(network, seed, steps)
    expected = {"steps": plain_steps, **plain_state._asdict()}
    for name, value in expected.items():
        expected_values = np.ravel(value)
        found_values = np.ravel(found[name])
        mismatches = np.flatnonzero(expected_values != found_values)
        if mismatches.size:
            index = int(mismatches[0])
            what = f"{name}[{index}]" if np.ndim(value) else name
            return Difference(steps, what, expected=int(expected_values[index]), found=int(found_values[index]))
    return None
