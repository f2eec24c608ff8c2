"""The design files for a problem."""

import warnings
from dataclasses import replace
from pathlib import Path

from hopsched.digital.design import DEFAULT_NAME, Design
from hopsched.digital.exchange.program import ExchangeProgram
from hopsched.digital.export import core_files, register_manual
from hopsched.digital.synthesis.flow import Target
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import HopschedWarning, InputError
from hopsched.problems.kinds import HardwareProblem
from hopsched.problems.support.files import make_folder, write_atomically
from hopsched.solvers.annealing.budget import MIN_STEPS
from hopsched.solvers.catalogue import set_up
from hopsched.solvers.exchange.network import ExchangeNetwork, compressed
from hopsched.solvers.families import PenaltyNetwork
from hopsched.studies.lineup import line_up
from hopsched.studies.outputs.designs import design_for, design_of, or_stand_in, program_of

_BENCH_READS = 4000  # about what the exchange core's bench spends on each of its two networks


def export(
    problem: HardwareProblem | None,
    folder: Path,
    only: str | None = None,
    preset: str | None = None,
    steps: int | None = None,
    hardware: Hardware | None = None,
    name: str = DEFAULT_NAME,
    target: Target | None = None,
    kind: str | None = None,
) -> list[Path]:
    """Write each core with its header, its bench and its scripts. `name` begins every file's. Returns the files.

    With no problem, no `kind` of problem and no network, that is all three cores.
    """

    def files_for(kind: str | None) -> dict[str, str]:
        sized_by, chosen = or_stand_in(problem, hardware or Hardware(), kind)
        exchange, arrays = line_up(sized_by, only, preset, steps, chosen, circuit=False)
        designs = [design_of(network, chosen, name) for network in (exchange, *arrays[:1]) if network]
        make_folder(folder)
        files = _exchange_files(designs[0], exchange, target or Target()) if exchange else {}
        return files | (_array_files(designs[-1], sized_by, arrays, target or Target()) if arrays else {})

    files = files_for(kind)
    if not (problem or kind or only):
        try:
            files |= files_for("setups")
        except InputError as reason:
            warnings.warn(f"the successor core is left out: {reason}", HopschedWarning, stacklevel=2)
    for file, content in files.items():
        write_atomically(folder / file, content)
    return [folder / file for file in files]


def register_page() -> str:
    """The manual's page of registers, for the default cores."""
    cores = ("exchange", "makespan"), ("chaotic", "makespan"), ("chaotic", "setups")
    return register_manual([design_for(None, network, None, None, Hardware(), kind) for network, kind in cores])


def _exchange_files(design: Design, network: ExchangeNetwork, target: Target) -> dict[str, str]:
    """The bench has a hurried run on every context, and the first steps of the real one."""
    build = design.build
    steps = min(max(_BENCH_READS // (4 * network.neurons * build.contexts), 2), network.steps)
    beginning = replace(network, chosen_steps=min(steps * build.contexts, network.steps))
    tested = [ExchangeProgram(build, compressed(network, steps)), ExchangeProgram(build, beginning, starts=1)]
    return core_files(design, tested, {network.name: ExchangeProgram(build, network)}, target)


def _array_files(
    design: Design, problem: HardwareProblem, networks: list[PenaltyNetwork], target: Target
) -> dict[str, str]:
    build = design.build
    whole = {network.name: program_of(network, build) for network in networks}
    short = [set_up(problem, network.name, network.preset, MIN_STEPS) for network in networks]
    tested = [program_of(network, build) for network in short]
    return core_files(design, tested, whole, target)
