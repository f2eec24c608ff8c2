"""How fast the kernel steps on this CPU."""

from dataclasses import replace
from time import perf_counter

from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import ExchangeNetwork, without_bound

_BIDS, _REPEATS = 30_000_000, 5


def step_seconds(network: ExchangeNetwork) -> float:
    """The best of a few timings on one thread, with a bound that cannot be met."""
    if not network.durations.any():  # they would meet even that bound
        network = replace(network, durations=network.durations + 1)
    run = ExchangeRun(without_bound(network), 1)
    run.advance(0)
    timings = []
    for _ in range(_REPEATS):
        before, began = run.steps, perf_counter()
        run.advance(1 + _BIDS // network.step_work)
        timings.append((perf_counter() - began) / max(run.steps - before, 1))
    return min(timings)
