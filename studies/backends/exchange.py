"""The exchange network on its kernel and on its core.

Starts run in heats, which are as large as the core has contexts. A heat ends when one of its starts meets the bound,
and then no other follows it.
"""

from collections.abc import Callable, Sequence
from dataclasses import asdict, replace
from functools import partial
from itertools import islice
from math import inf
from time import perf_counter

from hopsched.digital.exchange.build import MOST_CONTEXTS
from hopsched.digital.exchange.design import ExchangeDesign
from hopsched.digital.exchange.program import ExchangeProgram
from hopsched.solvers.exchange.heat import run_heat
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import MOST_STEPS, Exchange, warn_if_short
from hopsched.solvers.outcome import Outcome
from hopsched.studies.backends.cores import Site, simulated
from hopsched.studies.backends.prepared import Budget, Prepared
from hopsched.studies.hardware import Hardware


def _heats(
    network: Exchange, size: int, budget: Budget, run: Callable[[Sequence[int]], list[Outcome]]
) -> list[Outcome]:
    outcomes: list[Outcome] = []
    while seeds := list(islice(budget.seeds, size)):
        heat = run(seeds)
        outcomes += heat
        if perf_counter() >= budget.deadline or any(network.meets_bound(one.assignment) for one in heat):
            return outcomes
    warn_if_short(network)
    return outcomes


def _until_deadline(network: Exchange, budget: Budget) -> Exchange:
    """A time limit takes the place of the default steps."""
    return replace(network, chosen_steps=network.chosen_steps or MOST_STEPS) if budget.deadline < inf else network


def _fixed(network: Exchange, hardware: Hardware, starts: int | None) -> Prepared:
    hardware.refuse_unless_exchange_fits(network)
    ExchangeRun(network, 1).advance(0)

    def run(budget: Budget) -> list[Outcome]:
        timed, size = budget.deadline < inf, starts or network.default_starts
        if timed and not starts:
            size = budget.threads
        running = _until_deadline(network, budget)
        heat = partial(run_heat, running, threads=budget.threads, deadline=budget.deadline, advanced=budget.advanced)
        return _heats(running, hardware.contexts or min(size, MOST_CONTEXTS), budget, heat)

    details = {"rounding": network.rounding, "lane_bits": 32 if network.narrow else 64}
    return Prepared(run, network.default_starts, details)


def on_core(site: Site, network: Exchange, hardware: Hardware, starts: int | None) -> Prepared:
    build = hardware.exchange_build_for(network, starts)
    site.prepare(ExchangeDesign(build), hardware.vcd)

    def run(budget: Budget) -> list[Outcome]:
        running, cycles = _until_deadline(network, budget) if site.aborts else network, []

        def heat(seeds: Sequence[int]) -> list[Outcome]:
            program = ExchangeProgram(build, running, len(seeds))
            # How long a run takes depends on when it meets the bound, which the kernel soon tells.
            site.foresee("this run", lambda: program.cycles(run_heat(network, seeds, budget.threads)[0].steps))
            outcomes = program.outcomes(site.play(program.solve_script(seeds), budget.deadline))
            cycles.append(outcomes[0].cycles or 0)
            budget.advanced(len(seeds))
            return outcomes

        outcomes = _heats(running, build.contexts, budget, heat)
        return [replace(outcome, cycles=sum(cycles)) for outcome in outcomes]

    core = asdict(build)
    core = {"max_jobs": core.pop("jobs"), "max_machines": core.pop("machines"), **core}
    return Prepared(run, build.contexts, {"rounding": network.rounding, "core": core})


BACKENDS: dict[str, Callable[[Exchange, Hardware, int | None], Prepared]] = {
    "fixed": _fixed,
    **simulated(on_core),
}
