"""The checks of a penalty network's circuit, with exact parts and instant amplifiers, against its float kernel."""

from dataclasses import replace
from itertools import pairwise
from math import log2
from typing import Any

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.analog.simulation.transient import Transient
from hopsched.networks.checks import CheckResult, Difference
from hopsched.networks.penalty.checks.model import CheckModel, first_difference, flat
from hopsched.networks.penalty.checks.probes import undecided_states
from hopsched.networks.penalty.entry import N
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.runs import PenaltyState
from hopsched.solvers.annealing.trace import without_controller

_SOLVER_TOLERANCE = 1e-10
_ALLOWED = 1e-7  # relative to the largest number compared; it covers the ODE solver's error and the rounding of sums

# The convergence check covers a few of the circuit's shortest time constants, in ever more Euler steps.
_CONVERGENCE_TIME_CONSTANTS = 4
_EULER_STEPS = (256, 512, 1024, 2048)
_MIN_ORDER = 0.9
_MAX_ORDER = 1.1

# The descent check integrates over intervals that grow geometrically from a fraction of the shortest time constant.
_INTERVALS = 25
_FIRST_INTERVAL_TIME_CONSTANTS = 0.2
_INTERVAL_GROWTH = 1.2


def check_clocked(model: CheckModel[Any], circuit: Circuit, seed: int) -> CheckResult:
    """Check that each period of a clocked circuit equals one kernel step, including the controller's decisions."""
    network = replace(circuit.network, state_limit=circuit.state_limit)
    probes = undecided_states(model, network, seed, count=4)
    differences = [_compare_periods(circuit, network, state, first_step=step, periods=1) for step, state in probes]
    initial_state = network.initial_state(seed)
    differences.append(_compare_periods(circuit, network, initial_state, first_step=0, periods=network.steps))

    first = next((difference for difference in differences if difference), None)
    detail = f"every period of a run of {network.steps} steps, and {len(probes)} undecided states"
    return CheckResult("clocked circuit = float", network.name, detail, first)


def _compare_periods(
    circuit: Circuit, network: PenaltyNetwork[Any], origin: PenaltyState, *, first_step: int, periods: int
) -> Difference | None:
    """Simulate the circuit from `origin`, and repeat each period as a kernel step from the circuit's own state."""
    transient = Transient(circuit, origin)
    run = network.float_run(origin)
    circuit_state = transient.state()
    for step in range(first_step + 1, first_step + periods + 1):
        run.state = circuit_state
        run.advance(1)
        expected = run.state
        transient.advance(1)
        circuit_state = transient.state()

        values = flat(expected)
        allowed = np.full(values.size, _ALLOWED * (1 + np.abs(values).max()))
        difference = first_difference(network, step, expected, circuit_state, allowed)
        if difference:
            return difference
    return None


def check_convergence(model: CheckModel[Any], circuit: Circuit, seed: int) -> CheckResult:
    """Check that ever shorter Euler steps of the kernel converge to the free-running circuit, at first order."""
    name = "Euler steps converge to free-running circuit"
    network = circuit.network
    orders = []
    for step, state in undecided_states(model, network, seed, count=2):
        periods = _CONVERGENCE_TIME_CONSTANTS / _fastest_rate(circuit, state)
        transient = Transient(circuit, state, tolerance=_SOLVER_TOLERANCE)
        transient.integrate(periods)
        exact = _without_gains(transient.state())
        estimates = [_without_gains(_euler(model, network, state, periods, count)) for count in _EULER_STEPS]
        errors = [float(np.abs(estimate - exact).max()) for estimate in estimates]
        if errors[-1] <= _ALLOWED:
            continue  # too small to measure an order from
        orders += [log2(coarse / fine) for coarse, fine in pairwise(errors)]
        if not _MIN_ORDER < orders[-1] < _MAX_ORDER:
            # Richardson extrapolation to a step of zero removes Euler's own error, and leaves the disagreement.
            limit = 2 * estimates[-1] - estimates[-2]
            worst = int(np.abs(limit - exact).argmax())
            what = network.quantity_name(worst, state)
            difference = Difference(step, what, expected=float(limit[worst]), found=float(exact[worst]))
            return CheckResult(name, network.name, f"the order of convergence is {orders[-1]:.2f}", difference)
    detail = (
        f"convergence of order {min(orders):.2f} to {max(orders):.2f}" if orders else f"equal to within {_ALLOWED:g}"
    )
    return CheckResult(name, network.name, f"{detail}, with {_EULER_STEPS[0]} to {_EULER_STEPS[-1]} Euler steps")


def _euler(model: CheckModel[N], network: N, state: PenaltyState, periods: float, steps: int) -> PenaltyState:
    """Integrate over `periods` in so many Euler steps, by running the kernel with every rate scaled to their length."""
    length = periods / steps
    scaled = replace(
        model.with_step_length(without_controller(network), length),
        leak=network.leak * length,
        feedback_decay=network.feedback_decay * length,
    )
    run = scaled.float_run(model.with_drives(state, length))
    run.advance(steps)
    return model.with_drives(run.state, 1 / length)


def _without_gains(state: PenaltyState) -> Floats:
    return flat(state)[: -len(state.gains)]


def check_descent(model: CheckModel[Any], circuit: Circuit, seed: int) -> CheckResult:
    """Check that a free-running circuit's Lyapunov function never rises while the gains and self-feedback are held."""
    name = "free-running circuit descends"
    network = circuit.network
    constant_feedback = circuit.without_decay()
    probes = undecided_states(model, network, seed, count=3)
    detail = f"{_INTERVALS} time intervals from each of {len(probes)} states"
    for step, state in probes:
        transient = Transient(constant_feedback, state, tolerance=_SOLVER_TOLERANCE)
        first_interval = _FIRST_INTERVAL_TIME_CONSTANTS / _fastest_rate(circuit, state)
        before = network.lyapunov_function(state)
        for interval in range(_INTERVALS):
            transient.integrate(first_interval * _INTERVAL_GROWTH**interval)
            after = network.lyapunov_function(transient.state())
            allowed = _ALLOWED * (1 + abs(before))
            if not after <= before + allowed:  # NaN fails too
                what = f"Lyapunov function after interval {interval + 1}, at most"
                difference = Difference(step, what, expected=before, found=after, allowed=allowed)
                return CheckResult(name, network.name, detail, difference)
            before = after
    return CheckResult(name, network.name, detail)


def _fastest_rate(circuit: Circuit, state: PenaltyState) -> float:
    """A generous estimate of the circuit's fastest rate of change at a state's gains, per period. It is at least 1."""
    return circuit.fastest_rate(state.gains) + state.gains.max() + 1
