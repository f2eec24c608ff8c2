"""Every comparison between the models of each network."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import chain
from typing import Any

from hopsched.digital.simulators import SIMULATORS
from hopsched.networks.checks import CheckResult, all_agree
from hopsched.networks.cores.trace_check import check_core, core_check_name, lacking_simulator
from hopsched.networks.hardware import Hardware
from hopsched.networks.penalty.checks import array_plan, exchange_plan
from hopsched.problems.errors import MissingToolError, checked_int
from hopsched.problems.kinds import HardwareProblem
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.starts import first_seed
from hopsched.studies.lineup import line_up

FORMAT_VERSION = 1


def verify(
    problem: HardwareProblem,
    only: str | None = None,
    preset: str | None = None,
    steps: int | None = None,
    seed: int = 0,
    hardware: Hardware | None = None,
    progress: Progress = SILENT,
) -> list[CheckResult]:
    """A verdict for each comparison and network, or `only` that network.

    One that needs a missing tool is skipped, and says so.
    Where a whole anneal would take too long, a check runs one with fewer steps, and if need be the
    problem's first jobs alone. Its verdict says what it ran.
    """
    hardware, first = hardware or Hardware(), first_seed(checked_int("--seed", seed, 0))
    lineup = line_up(problem, only, preset, steps, hardware)
    (exchange, arrays), networks = lineup, lineup.names

    def in_simulator(simulator: str) -> list[CheckResult]:
        try:
            SIMULATORS[simulator].require()
        except MissingToolError as missing:
            detail = lacking_simulator(simulator, missing)
            return [CheckResult(core_check_name(simulator), name, detail, skipped=True) for name in networks]
        with progress.task(f"checking the cores in {simulator} (the first time builds them)"):
            cores = [exchange_plan.traced(simulator, problem, exchange, hardware)] if exchange else []
            cores += [array_plan.traced(simulator, problem, arrays, hardware)] if arrays else []
            return [verdict for programs in cores for verdict in check_core(simulator, programs, first)]

    def in_ngspice(network: PenaltyNetwork) -> list[CheckResult]:
        with progress.task(f"checking {network.name}'s circuit in ngspice"):
            return array_plan.spice_checks(problem, network, hardware, first)

    # ngspice and the Verilog simulators are other processes, and work while Python does the rest.
    with ThreadPoolExecutor(2) as beside:
        outside = chain(beside.map(in_simulator, ("verilator", "icarus")), beside.map(in_ngspice, arrays))
        verdicts = []
        if exchange:
            with progress.task("checking exchange's kernel"):
                verdicts.append(exchange_plan.check_kernel(exchange, first))
        for network in arrays:
            with progress.task(f"checking {network.name}'s kernels and circuit", 6) as advanced:
                for verdict in array_plan.model_checks(problem, network, hardware, seed, first):
                    verdicts.append(verdict)
                    advanced(1)
        verdicts += in_simulator("myhdl") + [verdict for batch in outside for verdict in batch]
    return sorted(verdicts, key=lambda verdict: networks.index(verdict.network))


def summary(verdicts: Sequence[CheckResult]) -> dict[str, Any]:
    """What `hopsched verify --json` prints."""
    passed = all_agree(verdicts)
    return {"version": FORMAT_VERSION, "passed": passed, "checks": [verdict.to_dict() for verdict in verdicts]}
