"""The checks of the exchange network, sized to finish in reasonable time."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from hopsched.digital.exchange.design import ExchangeDesign
from hopsched.digital.exchange.program import ExchangeProgram
from hopsched.digital.exchange.registers import RECORD
from hopsched.digital.exchange.timing import lone_round_cycles
from hopsched.digital.program import Program
from hopsched.networks.checks import CheckResult, Difference
from hopsched.networks.cores.trace_check import STOP_CYCLES, affordable
from hopsched.networks.hardware import Hardware
from hopsched.problems.kinds import HardwareProblem
from hopsched.problems.makespan.problem import Makespan
from hopsched.solvers.catalogue import set_up
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import ExchangeNetwork, State, compressed, without_bound
from hopsched.solvers.exchange.plain import plain_run
from hopsched.studies.fitting import exchange_build_for

_MAX_PLAIN_BIDS = 30_000_000
_MIN_STEPS = 8


def check_kernel(network: ExchangeNetwork, seed: int) -> CheckResult:
    """The vector kernel against the plain loop: as set up, and with no bound to end the run early."""
    steps = min(network.steps, max(_MAX_PLAIN_BIDS // network.step_work, _MIN_STEPS))
    difference = None
    for variant in (network, without_bound(network)):
        if difference is None and _difference(variant, seed, steps):
            agreed, differing = -1, steps
            while differing - agreed > 1:
                middle = (agreed + differing) // 2
                agreed, differing = (agreed, middle) if _difference(variant, seed, middle) else (middle, differing)
            difference = _difference(variant, seed, differing)
    detail = f"the whole state after {steps:,} steps, in {32 if network.narrow else 64}-bit lanes"
    return CheckResult("vector kernel = plain rule", network.name, detail, difference)


def _difference(network: ExchangeNetwork, seed: int, steps: int) -> Difference | None:
    run = ExchangeRun(network, seed)
    run.advance(steps)
    made, expected = plain_run(network, seed, steps)
    pairs: Iterable[tuple[Any, Any]] = zip((made, *expected), (run.steps, *run.state), strict=True)
    for name, (wanted, found) in zip(("steps", *State._fields), pairs, strict=True):
        for at in np.flatnonzero(np.ravel(wanted) != np.ravel(found))[:1].tolist():
            what = f"{name}[{at}]" if np.ndim(wanted) else name
            return Difference(steps, what, int(np.ravel(wanted)[at]), int(np.ravel(found)[at]))
    return None


def traced(
    simulator: str, problem: HardwareProblem, whole: ExchangeNetwork, hardware: Hardware
) -> list[tuple[str, Program]]:
    """A hurried run that this simulator can trace in a few seconds, on two starts if that is all it can afford."""
    build = exchange_build_for(hardware, whole)
    starts = build.contexts if simulator == "verilator" else min(build.contexts, 2)

    def step_cycles(jobs: int, machines: int) -> int:
        reads = starts * (5 * (jobs + machines) + len(RECORD)) + STOP_CYCLES
        return reads + 2 * lone_round_cycles(build.lanes, jobs + machines, starts)

    ticks = Makespan(whole.durations.tolist(), problem.machines)
    part, steps = affordable(simulator, ExchangeDesign(build), ticks, step_cycles, _MIN_STEPS)
    return [(whole.name, ExchangeProgram(build, compressed(set_up(part, whole.name), min(steps, whole.steps)), starts))]
