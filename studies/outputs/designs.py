"""The cores for a problem, or for none."""

from dataclasses import replace
from typing import Any

from hopsched.digital.annealing.program import AnnealProgram
from hopsched.digital.array.design import ArrayDesign
from hopsched.digital.array.program import ArrayProgram
from hopsched.digital.design import DEFAULT_NAME, Design
from hopsched.digital.exchange.design import ExchangeDesign
from hopsched.digital.successor.design import SuccessorDesign
from hopsched.digital.successor.program import SuccessorProgram
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import InputError, quoted
from hopsched.problems.kinds import HardwareProblem
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.setups.problem import Setups
from hopsched.solvers.catalogue import NETWORKS, set_up
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.families import PenaltyNetwork, family_of
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.studies.fitting import build_for, exchange_build_for

_STAND_IN = Makespan([23, 9, 14, 31, 6, 18, 27, 11, 20], machines=5)
_SETUPS_STAND_IN = Setups([5, 2, 7, 3], 2, [[0, 1, 2, 1], [3, 0, 1, 2], [1, 1, 0, 3], [2, 3, 1, 0]], [1, 0, 2, 1])


def or_stand_in(
    problem: HardwareProblem | None, hardware: Hardware, kind: str | None = None
) -> tuple[HardwareProblem, Hardware]:
    """Without a problem a core is for 64 jobs on 8 machines, and is tested on as much of a small one as it holds."""
    kinds = [problem.kind] if problem else list(NETWORKS)
    if kind is not None and kind not in kinds:
        raise InputError(f"--kind is {quoted(kind)}; give {' or '.join(kinds)}, or leave it out")
    if problem is not None:
        return problem, hardware
    if kind == Setups.kind:
        return _SETUPS_STAND_IN.first(hardware.max_jobs or 4, 2), hardware
    machines, durations = hardware.max_machines or 8, list(_STAND_IN.ticks[: hardware.max_jobs])
    longest, total = (1 << (bits or 32) for bits in (hardware.duration_bits, hardware.load_bits))
    while max(durations) >= longest or sum(durations) >= total:
        durations = [duration // 2 for duration in durations]
    return Makespan(durations, min(_STAND_IN.machines, machines)), replace(hardware, max_machines=machines)


def design_of(network: ExchangeNetwork | PenaltyNetwork, hardware: Hardware, name: str = DEFAULT_NAME) -> Design:
    if isinstance(network, ExchangeNetwork):
        return ExchangeDesign(exchange_build_for(hardware, network), name)
    return (SuccessorDesign if isinstance(network, SuccessorNetwork) else ArrayDesign)(
        build_for(hardware, network), name
    )


def program_of(network: PenaltyNetwork, build: Any) -> AnnealProgram:
    program = SuccessorProgram if isinstance(network, SuccessorNetwork) else ArrayProgram
    return program(build, family_of(network).quantise(network, build.widths))


def design_for(
    problem: HardwareProblem | None,
    network: str | None,
    preset: str | None,
    steps: int | None,
    hardware: Hardware,
    kind: str | None = None,
) -> Design:
    """The core of one network, by default the best."""
    problem, hardware = or_stand_in(problem, hardware, kind)
    return design_of(set_up(problem, network, preset, steps), hardware)
