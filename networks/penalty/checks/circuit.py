"""The circuit, with ideal amplifiers, against the float kernel."""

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
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.trace import without_controller

_SOLVER_TOLERANCE = 1e-10
_ALLOWED = 1e-7  # of the largest number in the step, for the solver's error and the sums' rounding
_EULER_STEPS = (256, 512, 1024, 2048)
_STRETCHES = 25


def check_clocked(model: CheckModel[Any], circuit: Circuit, seed: int) -> CheckResult:
    """From the same state, each period must be one step of the kernel, the controller's decisions included."""
    network = replace(circuit.network, state_limit=circuit.state_limit)
    probes = undecided_states(model, network, seed, 4)
    found = [_follow(circuit, network, state, step, 1) for step, state in probes]
    found.append(_follow(circuit, network, network.initial_state(seed), 0, network.steps))
    detail = f"every period of a run of {network.steps} steps, and {len(probes)} undecided states"
    return CheckResult("clocked circuit = float", network.name, detail, next(filter(None, found), None))


def _follow(circuit: Circuit, network: PenaltyNetwork, origin: Any, first: int, steps: int) -> Difference | None:
    transient, run = Transient(circuit, origin), network.float_run(origin)
    before = transient.state()
    for step in range(first + 1, first + steps + 1):
        run.state = before
        run.advance(1)
        transient.advance(1)
        expected, before = run.state, transient.state()
        numbers = flat(expected)
        allowed = np.full(numbers.size, _ALLOWED * (1 + np.abs(numbers).max()))
        if difference := first_difference(network, step, expected, before, allowed):
            return difference
    return None


def check_convergence(model: CheckModel[Any], circuit: Circuit, seed: int) -> CheckResult:
    """Ever shorter Euler steps of the kernel must approach the free-running circuit at first order."""
    name, network, orders = "Euler steps converge to free-running circuit", circuit.network, []
    for step, state in undecided_states(model, network, seed, 2):
        periods = 4 / (circuit.fastest_rate(state.gains) + state.gains.max() + 1)
        transient = Transient(circuit, state, tolerance=_SOLVER_TOLERANCE)
        transient.integrate(periods)
        exact = flat(transient.state())[: -len(state.gains)]
        ends = [flat(_euler(model, network, state, periods, count))[: exact.size] for count in _EULER_STEPS]
        errors = [float(np.abs(end - exact).max()) for end in ends]
        if errors[-1] <= _ALLOWED:
            continue
        orders += [log2(coarse / fine) for coarse, fine in pairwise(errors)]
        if not 0.9 < orders[-1] < 1.1:
            # Extrapolating to a step of zero removes Euler's own error, and leaves the disagreement.
            limit = 2 * ends[-1] - ends[-2]
            at = int(np.abs(limit - exact).argmax())
            what = network.quantity_name(at, state)
            difference = Difference(step, what, float(limit[at]), float(exact[at]))
            return CheckResult(name, network.name, f"the order is {orders[-1]:.2f}", difference)
    detail = f"order {min(orders):.2f} to {max(orders):.2f}" if orders else f"equal to within {_ALLOWED:g}"
    return CheckResult(name, network.name, f"{detail}, with {_EULER_STEPS[0]} to {_EULER_STEPS[-1]} steps")


def _euler(model: CheckModel[N], network: N, state: Any, periods: float, count: int) -> Any:
    """Every rate of the network scales with the length of a step."""
    length = periods / count
    shortened = replace(
        model.with_step_length(without_controller(network), length),
        leak=network.leak * length,
        feedback_decay=network.feedback_decay * length,
    )
    run = shortened.float_run(model.with_drives(state, length))
    run.advance(count)
    return model.with_drives(run.state, 1 / length)


def check_descent(model: CheckModel[Any], circuit: Circuit, seed: int) -> CheckResult:
    """With the gains and the self-feedback held, the free-running circuit's Lyapunov function never rises."""
    name, network = "free-running circuit descends", circuit.network
    held = circuit.without_decay()
    probes = undecided_states(model, network, seed, 3)
    detail = f"{_STRETCHES} stretches from each of {len(probes)} states"
    for step, state in probes:
        transient, level = Transient(held, state, tolerance=_SOLVER_TOLERANCE), network.lyapunov_function(state)
        shortest = 0.2 / (circuit.fastest_rate(state.gains) + state.gains.max() + 1)
        for stretch in range(_STRETCHES):
            transient.integrate(shortest * 1.2**stretch)
            lower, allowed = network.lyapunov_function(transient.state()), _ALLOWED * (1 + abs(level))
            if not lower <= level + allowed:
                what = f"Lyapunov function after stretch {stretch + 1}, at most"
                return CheckResult(name, network.name, detail, Difference(step, what, level, lower, allowed))
            level = lower
    return CheckResult(name, network.name, detail)
