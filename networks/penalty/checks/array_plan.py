"""The checks of the papers' networks, sized to finish in reasonable time."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from math import inf

from hopsched.analog.chip import fabricate
from hopsched.analog.couplings import design
from hopsched.analog.simulation.integrators import IntegrationStopped
from hopsched.analog.spice import ngspice
from hopsched.digital.array.timing import check_cycles, pause_cycles, step_cycles
from hopsched.digital.program import Program
from hopsched.digital.successor import timing as successor
from hopsched.flows.solve import solve
from hopsched.networks.checks import CheckResult, Difference
from hopsched.networks.cores.trace_check import STOP_CYCLES, affordable
from hopsched.networks.hardware import Hardware
from hopsched.networks.penalty.checks.circuit import check_clocked, check_convergence, check_descent
from hopsched.networks.penalty.checks.gradient import check_gradient
from hopsched.networks.penalty.checks.outcomes import check_outcomes
from hopsched.networks.penalty.checks.rounding import check_rounding
from hopsched.networks.penalty.checks.spice import check_closed_form, check_spice, spice_check_name
from hopsched.problems.errors import MissingToolError
from hopsched.problems.kinds import HardwareProblem
from hopsched.problems.support.tools import ToolFailedError
from hopsched.solvers.annealing.budget import MIN_STEPS
from hopsched.solvers.catalogue import set_up
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.studies.fitting import build_for, circuit_for, widths_for
from hopsched.studies.outputs.designs import design_of, program_of

_MAX_UPDATES = 5_000_000  # neurons times steps in a check that Python follows step by step
_MAX_SPICE_NEURONS, _MAX_SPICE_STEPS, _MAX_CLOCKED_UPDATES = 60, 10_000, 900
_MAX_SPICE_SETUPS = 4  # jobs; a neuron has four times the cells


def model_checks(
    problem: HardwareProblem, whole: PenaltyNetwork, hardware: Hardware, seed: int, first: int
) -> Iterator[CheckResult]:
    steps = min(whole.steps, max(MIN_STEPS, _MAX_UPDATES // whole.neurons))
    network = set_up(problem, whole.name, whole.preset, steps)
    ideal = replace(hardware.components.exact(), bandwidth=inf)
    yield check_gradient(network, first)
    checks = [(check_clocked, True), (check_convergence, False), (check_descent, False)]
    # With multipliers a network seeks a saddle, and has no function to descend.
    for check, clocked in checks[: 2 if isinstance(network, SuccessorNetwork) and network.multipliers else 3]:
        try:
            yield check(design(network, ideal, clocked), first)
        except IntegrationStopped as reason:
            stopped = Difference(None, "the circuit's state", None, None)
            yield CheckResult("the ideal circuit can be integrated", network.name, str(reason), stopped)
    yield check_rounding(network, widths_for(hardware, network), first)
    on = partial(solve, problem, whole.name, seed=seed, steps=whole.steps, preset=whole.preset, hardware=hardware)
    yield check_outcomes(on("float"), on("fixed"))


def spice_checks(problem: HardwareProblem, whole: PenaltyNetwork, hardware: Hardware, first: int) -> list[CheckResult]:
    """The chip as chosen, cut down to what ngspice runs in some seconds. Its time goes with the clock's edges."""
    machines = whole.machines if whole.neurons <= _MAX_SPICE_NEURONS else min(whole.machines, 3)
    part = problem.first(
        _MAX_SPICE_SETUPS if isinstance(whole, SuccessorNetwork) else _MAX_SPICE_NEURONS // machines, machines
    )
    designed = circuit_for(hardware, set_up(part, whole.name, whole.preset, min(whole.steps, _MAX_SPICE_STEPS)))
    verdicts = []
    if designed.clocked:
        verdicts.append(check_closed_form(fabricate(designed, hardware.chip), first, 20))
        steps = min(whole.steps, _MAX_CLOCKED_UPDATES // (designed.capacitors + 10))
        designed = circuit_for(hardware, set_up(part, whole.name, whole.preset, steps))
    try:
        ngspice.require()
        verdicts.append(check_spice(fabricate(designed, hardware.chip), first))
    except (MissingToolError, IntegrationStopped) as reason:
        detail = f"the exported netlist would be checked, but {reason}"
        verdicts.append(CheckResult(spice_check_name(designed), whole.name, detail, skipped=True))
    except ToolFailedError as error:
        unfinished = Difference(None, "the circuit's last voltages", None, None)
        verdicts.append(CheckResult(spice_check_name(designed), whole.name, str(error), unfinished))
    return verdicts


def traced(
    simulator: str, problem: HardwareProblem, whole: Sequence[PenaltyNetwork], hardware: Hardware
) -> list[tuple[str, Program]]:
    """The networks, cut down to what this simulator can trace in a few seconds."""
    build = build_for(hardware, whole[0])

    def traced_step(jobs: int, machines: int) -> int:
        if isinstance(whole[0], SuccessorNetwork):
            cycles = successor.step_cycles(build, jobs) + successor.check_cycles(build, jobs)
            return (2 * jobs + 7) * (jobs + 1) + STOP_CYCLES + 2 * cycles
        reads = (2 * machines + 1) * jobs + STOP_CYCLES
        return reads + 2 * (step_cycles(build, jobs, machines) + pause_cycles(build) + check_cycles(build))

    part, steps = affordable(simulator, design_of(whole[0], hardware), problem, traced_step, MIN_STEPS)
    short = [set_up(part, network.name, network.preset, min(steps, network.steps)) for network in whole]
    return [(network.name, program_of(network, build)) for network in short]
