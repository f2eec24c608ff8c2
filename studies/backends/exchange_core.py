"""The exchange network on its core."""

from collections.abc import Sequence
from dataclasses import asdict, replace

from hopsched.digital.exchange.design import ExchangeDesign
from hopsched.digital.exchange.program import ExchangeProgram
from hopsched.networks.hardware import Hardware
from hopsched.solvers.exchange.heat import run_heat
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.outcome import Outcome
from hopsched.studies.backends.cores import Site
from hopsched.studies.backends.exchange import in_heats, until_deadline
from hopsched.studies.backends.prepared import Budget, Prepared
from hopsched.studies.fitting import exchange_build_for


def on_core(site: Site, network: ExchangeNetwork, hardware: Hardware, starts: int | None) -> Prepared:
    build = exchange_build_for(hardware, network, starts)
    site.prepare(ExchangeDesign(build), hardware.vcd)

    def run(budget: Budget) -> list[Outcome]:
        running, cycles = until_deadline(network, budget) if site.aborts else network, []

        def heat(seeds: Sequence[int]) -> list[Outcome]:
            program = ExchangeProgram(build, running, len(seeds))
            # How long a run takes depends on when it meets the bound, which the kernel soon tells.
            site.foresee(lambda: program.cycles(run_heat(network, seeds, budget.threads)[0].steps))
            outcomes = program.outcomes(site.play(program.solve_script(seeds), budget.deadline))
            cycles.append(outcomes[0].cycles or 0)
            budget.advanced(len(seeds))
            return outcomes

        outcomes = in_heats(running, build.contexts, budget, heat)
        return [replace(outcome, cycles=sum(cycles)) for outcome in outcomes]

    core = asdict(build)
    core = {"max_jobs": core.pop("jobs"), "max_machines": core.pop("machines"), **core}
    return Prepared(run, build.contexts, {"rounding": network.rounding, "core": core})
