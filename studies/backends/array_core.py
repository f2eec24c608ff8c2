"""The papers' networks on their cores."""

from dataclasses import asdict
from functools import partial
from math import inf

from hopsched.digital.annealing.program import AnnealProgram
from hopsched.networks.hardware import Hardware
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.starts import run_starts
from hopsched.studies.backends.cores import Site
from hopsched.studies.backends.prepared import Budget, Prepared
from hopsched.studies.fitting import build_for
from hopsched.studies.outputs.designs import program_of


class _CoreRun:
    """A start on a core. The whole anneal runs on the chip, so it cannot be taken in pieces."""

    def __init__(self, site: Site, program: AnnealProgram, seed: int) -> None:
        self._site, self._program, self._seed = site, program, seed

    def advance(self, _steps: int) -> None:
        self._replies = self._site.play(self._program.solve_script(self._seed), inf)

    def outcome(self) -> Outcome:
        return self._program.outcome(self._replies)


def on_core(site: Site, network: PenaltyNetwork, hardware: Hardware, starts: int | None) -> Prepared:
    build = build_for(hardware, network)
    program = program_of(network, build)
    site.prepare(program.design, hardware.vcd)
    site.foresee(program.cycles, starts or site.array_starts)

    def run(budget: Budget) -> list[Outcome]:
        alone = budget if site.parallel else budget._replace(threads=1)
        return run_starts(partial(_CoreRun, site, program), network.steps, network.steps, *alone)

    core = {name: value for name, value in program.design.options.items() if name != "widths"}
    return Prepared(run, site.array_starts, {"core": core, "widths": asdict(build.widths)})
