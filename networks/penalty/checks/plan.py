"""Which cross-checks a penalty network gets, each sized to finish in a few seconds.

A cross-check compares two independent implementations of a network; see docs/reference/checks.md.
"""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from hopsched.analog.chip import fabricate
from hopsched.analog.simulation.integrators import IntegrationStopped
from hopsched.analog.spice import ngspice
from hopsched.networks.checks import CheckResult, Difference
from hopsched.networks.circuit import AnalogCircuit
from hopsched.networks.hardware import Hardware
from hopsched.networks.network import MIN_TRIED_STEPS, Configuration
from hopsched.networks.penalty.checks.circuit import check_clocked, check_convergence, check_descent
from hopsched.networks.penalty.checks.gradient import check_gradient
from hopsched.networks.penalty.checks.model import CheckModel
from hopsched.networks.penalty.checks.rounding import check_rounding
from hopsched.networks.penalty.checks.spice import check_closed_form, check_spice, spice_check_name
from hopsched.networks.penalty.entry import N, widths_for
from hopsched.problems.errors import MissingToolError
from hopsched.problems.problem import Problem
from hopsched.problems.support.tools import ToolFailedError

_MAX_UPDATES = 5_000_000  # neurons times steps, in a check that Python follows step by step
_MAX_SPICE_STEPS = 10_000
_MAX_CLOCKED_SPICE_UPDATES = 900  # ngspice's time grows with the nodes and with the clock's edges
_SPICE_OVERHEAD_NODES = 10
_CLOSED_FORM_PERIODS = 20


def model_checks(
    model: CheckModel[N], configuration: Configuration[N], hardware: Hardware, seed: int
) -> Iterator[CheckResult]:
    """Compare the float kernel with the energy, with the ideal circuit and with the fixed-point kernel."""
    short = configuration.shortened(max(MIN_TRIED_STEPS, _MAX_UPDATES // configuration.parameters.neurons))
    network = short.parameters
    yield check_gradient(model, network, seed)

    circuit = configuration.network.require_circuit()
    ideal_parts = replace(hardware.components.exact(), bandwidth=inf)
    circuit_checks = [(check_clocked, True), (check_convergence, False)]
    if model.descends(network):
        circuit_checks.append((check_descent, False))
    for check, clocked in circuit_checks:
        try:
            yield check(model, circuit.design(short, Hardware(components=ideal_parts, clocked=clocked)), seed)
        except IntegrationStopped as reason:
            no_state = Difference(step=None, what="the circuit's state", expected=None, found=None)
            yield CheckResult("the ideal circuit can be integrated", network.name, str(reason), no_state)

    yield check_rounding(model, network, widths_for(network, hardware), seed)


def spice_checks(
    circuit: AnalogCircuit[N], configuration: Configuration[N], problem: Problem, hardware: Hardware, seed: int
) -> list[CheckResult]:
    """Compare our simulation of the user's chip with `solve_ivp` and with ngspice, on the small `problem`."""
    name = configuration.network.name
    nominal = circuit.design(configuration.shortened(_MAX_SPICE_STEPS, problem), hardware)
    results = []
    if nominal.clocked:
        results.append(check_closed_form(fabricate(nominal, hardware.chip), seed, _CLOSED_FORM_PERIODS))
        steps = _MAX_CLOCKED_SPICE_UPDATES // (nominal.capacitors + _SPICE_OVERHEAD_NODES)
        nominal = circuit.design(configuration.shortened(steps, problem), hardware)
    try:
        ngspice.require()
        results.append(check_spice(fabricate(nominal, hardware.chip), seed))
    except (MissingToolError, IntegrationStopped) as reason:
        detail = f"the exported netlist would be checked, but {reason}"
        results.append(CheckResult(spice_check_name(nominal), name, detail, skipped=True))
    except ToolFailedError as error:
        unfinished = Difference(step=None, what="the circuit's last voltages", expected=None, found=None)
        results.append(CheckResult(spice_check_name(nominal), name, str(error), unfinished))
    return results
