"""The exchange network on its kernel.

Starts run in heats, which are as large as the core has contexts. A heat ends when one of its starts meets the bound,
and then no other follows it.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from math import inf
from time import perf_counter

from hopsched.digital.exchange.build import MAX_CONTEXTS
from hopsched.networks.hardware import Hardware, refuse_unless_exchange_fits
from hopsched.solvers.exchange.heat import run_heat
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import MAX_STEPS, ExchangeNetwork, warn_if_short
from hopsched.solvers.outcome import Outcome
from hopsched.studies.backends.prepared import Budget, Prepared


def in_heats(
    network: ExchangeNetwork, size: int, budget: Budget, run: Callable[[Sequence[int]], list[Outcome]]
) -> list[Outcome]:
    outcomes: list[Outcome] = []
    while seeds := list(islice(budget.seeds, size)):
        heat = run(seeds)
        outcomes += heat
        if perf_counter() >= budget.deadline or any(network.meets_bound(one.assignment) for one in heat):
            return outcomes
    warn_if_short(network)
    return outcomes


def until_deadline(network: ExchangeNetwork, budget: Budget) -> ExchangeNetwork:
    """A time limit takes the place of the default steps."""
    return replace(network, chosen_steps=network.chosen_steps or MAX_STEPS) if budget.deadline < inf else network


def on_kernel(network: ExchangeNetwork, hardware: Hardware, starts: int | None) -> Prepared:
    refuse_unless_exchange_fits(hardware, network)
    ExchangeRun(network, 1).advance(0)

    def run(budget: Budget) -> list[Outcome]:
        timed, size = budget.deadline < inf, starts or network.default_starts
        if timed and not starts:
            size = budget.threads
        running = until_deadline(network, budget)
        heat = partial(run_heat, running, threads=budget.threads, deadline=budget.deadline, advanced=budget.advanced)
        return in_heats(running, hardware.contexts or min(size, MAX_CONTEXTS), budget, heat)

    details = {"rounding": network.rounding, "lane_bits": 32 if network.narrow else 64}
    return Prepared(run, network.default_starts, details)
