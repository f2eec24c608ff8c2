"""Starts of the exchange network that all end at the step where the first of them reaches the lower bound.

That is what the core does with its interleaved starts, so the kernel and the core give the same outcomes.

A start is one independent search, from its own seed.
"""

from collections.abc import Sequence
from functools import partial
from math import inf
from operator import attrgetter

from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.multistart import Budget, MultiStart, Race, run_starts
from hopsched.solvers.outcome import Outcome

# The lengths of the rounds, in bids (one neuron's part of one step): about 40 microseconds and 8 milliseconds.
_FIRST_ROUND = 100_000
_LONGEST_ROUND = 20_000_000


def race_plan(network: ExchangeNetwork, batch: int) -> MultiStart:
    """Plan a run in which `batch` starts at a time race each other."""
    race = Race(
        batch=batch,
        step_work=network.step_work,
        first_round=_FIRST_ROUND,
        longest_round=_LONGEST_ROUND,
        best_step=attrgetter("latched"),
    )
    return MultiStart(
        begin=partial(ExchangeRun, network),
        steps=network.steps,
        piece=1 + _FIRST_ROUND // network.step_work,
        adaptive=True,
        race=race,
    )


def run_race(network: ExchangeNetwork, seeds: Sequence[int], threads: int = 1, deadline: float = inf) -> list[Outcome]:
    """Race one start per seed, as one run of the core does."""
    return run_starts(race_plan(network, len(seeds)), Budget(iter(seeds), threads, deadline))
