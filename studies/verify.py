"""Every comparison between the three models of each network, sized to finish in reasonable time."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from math import inf
from typing import Any

from hopsched.analog.circuit import design
from hopsched.analog.transient import OutOfWork
from hopsched.digital.array.build import Build
from hopsched.digital.array.registers import STATUS
from hopsched.digital.array.timing import CHECK_CYCLES, step_cycles
from hopsched.digital.simulators import SIMULATORS, estimated_seconds
from hopsched.problems.errors import MissingToolError, whole_number
from hopsched.problems.makespan import Makespan
from hopsched.solvers.array.network import Network
from hopsched.solvers.array.scaling import FEWEST_STEPS
from hopsched.solvers.catalogue import NETWORKS, set_up
from hopsched.solvers.starts import start_seeds
from hopsched.studies.checks.circuit import check_clocked, check_convergence, check_descent
from hopsched.studies.checks.core import check_core, core_check_name
from hopsched.studies.checks.gradient import check_gradient
from hopsched.studies.checks.outcomes import check_outcomes
from hopsched.studies.checks.rounding import check_rounding
from hopsched.studies.checks.verdict import Difference, Verdict, all_agree
from hopsched.studies.hardware import Hardware
from hopsched.studies.progress import SILENT, Progress
from hopsched.studies.solve import solve

FORMAT_VERSION = 1
_MOST_UPDATES = 5_000_000  # neurons times steps in a check that Python follows step by step
_SIMULATOR_SECONDS = {"myhdl": 2.0, "icarus": 2.5, "verilator": 5.0}  # estimated, for each network
_FEWEST_JOBS = 10


def verify(
    problem: Makespan,
    only: str | None = None,
    preset: str | None = None,
    steps: int | None = None,
    seed: int = 0,
    hardware: Hardware | None = None,
    progress: Progress = SILENT,
) -> list[Verdict]:
    """A verdict for each comparison and network, or `only` that network.

    One that needs a missing tool is skipped, and says so.
    Where a whole anneal would take too long, a check runs one with fewer steps, and if need be the
    problem's first jobs alone. Its verdict says what it ran.
    """
    hardware, first_seed = hardware or Hardware(), next(start_seeds(whole_number("--seed", seed, 0), 1))
    networks = [only] if only else list(NETWORKS)
    whole = [set_up(problem, name, preset, steps) for name in networks]
    build = hardware.build_for(whole[0])
    hardware.circuit_for(whole[0])

    def in_simulator(simulator: str) -> list[Verdict]:
        try:
            SIMULATORS[simulator].require()
        except MissingToolError as missing:
            return [Verdict(core_check_name(simulator), name, str(missing), skipped=True) for name in networks]
        with progress.task(f"checking the core in {simulator} (the first time builds it)"):
            return check_core(simulator, build, _affordable(simulator, build, problem, whole), first_seed)

    # The Verilog simulators are other processes, and work while Python does the rest.
    with ThreadPoolExecutor(1) as beside:
        outside = beside.map(in_simulator, ("verilator", "icarus"))
        verdicts = []
        for network in whole:
            with progress.task(f"checking {network.name}'s kernels and circuit", 6) as advanced:
                for verdict in _model_checks(problem, network, hardware, seed, first_seed):
                    verdicts.append(verdict)
                    advanced(1)
        verdicts += in_simulator("myhdl") + [verdict for batch in outside for verdict in batch]
    return sorted(verdicts, key=lambda verdict: networks.index(verdict.network))


def summary(verdicts: Sequence[Verdict]) -> dict[str, Any]:
    """What `hopsched verify --json` prints."""
    passed = all_agree(verdicts)
    return {"version": FORMAT_VERSION, "passed": passed, "checks": [verdict.to_dict() for verdict in verdicts]}


def _model_checks(problem: Makespan, whole: Network, hardware: Hardware, seed: int, first: int) -> Iterator[Verdict]:
    steps = min(whole.steps, max(FEWEST_STEPS, _MOST_UPDATES // whole.neurons))
    network = set_up(problem, whole.name, whole.preset, steps)
    ideal = replace(hardware.components, bandwidth=inf)
    yield check_gradient(network, first)
    for check, clocked in ((check_clocked, True), (check_convergence, False), (check_descent, False)):
        try:
            yield check(design(network, ideal, clocked), first)
        except OutOfWork as reason:
            stopped = Difference(None, "the circuit's state", None, None)
            yield Verdict("the ideal circuit can be integrated", network.name, str(reason), stopped)
    yield check_rounding(network, hardware.widths_for(network), first)
    on = partial(solve, problem, whole.name, seed=seed, steps=whole.steps, preset=whole.preset, hardware=hardware)
    yield check_outcomes(on("float"), on("fixed"))


def _affordable(simulator: str, build: Build, problem: Makespan, whole: Sequence[Network]) -> list[Network]:
    """The networks, cut down to what this simulator can trace in a few seconds."""

    def steps_within_budget(jobs: int) -> int:
        machines = min(problem.machines, jobs)
        reads = (2 * machines + 1) * jobs + len(STATUS)
        cycles = reads + 2 * (step_cycles(build, jobs, machines) + CHECK_CYCLES)
        return int(_SIMULATOR_SECONDS[simulator] / estimated_seconds(simulator, build.lanes, cycles))

    jobs = len(problem.durations)
    while jobs > _FEWEST_JOBS and steps_within_budget(jobs) < FEWEST_STEPS:
        jobs = max(jobs // 2, _FEWEST_JOBS)
    part, steps = (Makespan(problem.durations[:jobs], problem.machines), max(FEWEST_STEPS, steps_within_budget(jobs)))
    return [set_up(part, network.name, network.preset, min(steps, network.steps)) for network in whole]
