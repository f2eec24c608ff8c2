"""The circuit, with ideal amplifiers, against the float kernel."""

from dataclasses import replace
from itertools import pairwise
from math import inf, log2
from typing import Any

import numpy as np

from hopsched.analog.couplings import AnyCircuit, fastest_rate
from hopsched.analog.simulation.transient import Transient
from hopsched.analog.successor.circuit import SuccessorCircuit
from hopsched.networks.checks import CheckResult, Difference, first_difference, flat, quantity_name
from hopsched.networks.penalty.checks.probes import undecided_states
from hopsched.solvers.annealing.trace import without_controller
from hopsched.solvers.families import PenaltyNetwork, family_of
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import ROW_PRICE

_SOLVER_TOLERANCE = 1e-10
_ALLOWED = 1e-7  # of the largest number in the step, for the solver's error and the sums' rounding
_EULER_STEPS = (256, 512, 1024, 2048)
_STRETCHES = 25


def check_clocked(circuit: AnyCircuit, seed: int) -> CheckResult:
    """From the same state, each period must be one step of the kernel, the controller's decisions included."""
    network = replace(circuit.network, state_limit=circuit.state_limit)
    probes = undecided_states(network, seed, 4)
    found = [_follow(circuit, network, state, step, 1) for step, state in probes]
    found.append(_follow(circuit, network, family_of(network).initial_state(network, seed), 0, network.steps))
    detail = f"every period of a run of {network.steps} steps, and {len(probes)} undecided states"
    return CheckResult("clocked circuit = float", network.name, detail, next(filter(None, found), None))


def _follow(circuit: AnyCircuit, network: PenaltyNetwork, origin: Any, first: int, steps: int) -> Difference | None:
    transient, run = Transient(circuit, origin), family_of(network).float_run(network, origin)
    before = transient.state()
    for step in range(first + 1, first + steps + 1):
        run.state = before
        run.advance(1)
        transient.advance(1)
        expected, before = run.state, transient.state()
        numbers = flat(expected)
        allowed = np.full(numbers.size, _ALLOWED * (1 + np.abs(numbers).max()))
        if difference := first_difference(step, expected, before, allowed):
            return difference
    return None


def check_convergence(circuit: AnyCircuit, seed: int) -> CheckResult:
    """Ever shorter Euler steps of the kernel must approach the free-running circuit at first order."""
    name, network, orders = "Euler steps converge to free-running circuit", circuit.network, []
    for step, state in undecided_states(network, seed, 2):
        periods = 4 / (fastest_rate(network, state.gains) + state.gains.max() + 1)
        transient = Transient(circuit, state, tolerance=_SOLVER_TOLERANCE)
        transient.coast(periods)
        exact = flat(transient.state())[: -len(state.gains)]
        ends = [flat(_euler(network, state, periods, count))[: exact.size] for count in _EULER_STEPS]
        errors = [float(np.abs(end - exact).max()) for end in ends]
        if errors[-1] <= _ALLOWED:
            continue
        orders += [log2(coarse / fine) for coarse, fine in pairwise(errors)]
        if not 0.9 < orders[-1] < 1.1:
            # Extrapolating to a step of zero removes Euler's own error, and leaves the disagreement.
            limit = 2 * ends[-1] - ends[-2]
            at = int(np.abs(limit - exact).argmax())
            what = quantity_name(at, state)
            difference = Difference(step, what, float(limit[at]), float(exact[at]))
            return CheckResult(name, network.name, f"the order is {orders[-1]:.2f}", difference)
    detail = f"order {min(orders):.2f} to {max(orders):.2f}" if orders else f"equal to within {_ALLOWED:g}"
    return CheckResult(name, network.name, f"{detail}, with {_EULER_STEPS[0]} to {_EULER_STEPS[-1]} steps")


def _euler(network: PenaltyNetwork, state: Any, periods: float, count: int) -> Any:
    """Every rate of the network scales with the length of a step."""
    length = periods / count
    shortened = replace(
        without_controller(network),
        leak=network.leak * length,
        feedback_decay=network.feedback_decay * length,
        **_own_rates(network, length),
    )
    run = family_of(network).float_run(shortened, _with_drives(state, length))
    run.advance(count)
    return _with_drives(run.state, 1 / length)


def _own_rates(network: PenaltyNetwork, length: float) -> dict[str, Any]:
    """A rate that multiplies a gain is left alone, since the gains are scaled."""
    if not isinstance(network, SuccessorNetwork):
        makespan = network.makespan._replace(leak=network.makespan.leak * length)
        return {"tie_break": network.tie_break * length, "makespan": makespan, "state_limit": inf}
    times = network.times._replace(leak=network.times.leak * length)
    if not network.multipliers:
        return {"times": times}
    # A price acts with no gain, so it is held scaled, like the gains.
    rates = {name: getattr(network, name) * length**2 for name in ("price_rate", "start_price_rate")}
    return {"times": times._replace(rate=times.rate * length), **rates}


def _with_drives(state: Any, factor: float) -> Any:
    """Scale all that drives a neuron directly."""
    if hasattr(state, "reals"):
        state = state._replace(reals=np.vstack([state.reals[:ROW_PRICE], state.reals[ROW_PRICE:] * factor]))
    return state._replace(gains=state.gains * factor, feedback=state.feedback * factor)


def check_descent(circuit: AnyCircuit, seed: int) -> CheckResult:
    """With the gains and the self-feedback held, the free-running circuit's Lyapunov function never rises."""
    name, network = "free-running circuit descends", circuit.network
    held, lyapunov_function = _without_decay(circuit), family_of(network).lyapunov_function
    probes = undecided_states(network, seed, 3)
    detail = f"{_STRETCHES} stretches from each of {len(probes)} states"
    for step, state in probes:
        transient, level = Transient(held, state, tolerance=_SOLVER_TOLERANCE), lyapunov_function(network, state)
        shortest = 0.2 / (fastest_rate(network, state.gains) + state.gains.max() + 1)
        for stretch in range(_STRETCHES):
            transient.coast(shortest * 1.2**stretch)
            lower, allowed = lyapunov_function(network, transient.state()), _ALLOWED * (1 + abs(level))
            if not lower <= level + allowed:
                what = f"Lyapunov function after stretch {stretch + 1}, at most"
                return CheckResult(name, network.name, detail, Difference(step, what, level, lower, allowed))
            level = lower
    return CheckResult(name, network.name, detail)


def _without_decay(circuit: AnyCircuit) -> AnyCircuit:
    if isinstance(circuit, SuccessorCircuit):
        return replace(circuit, parts=circuit.parts._replace(leak=np.append(circuit.parts.leak[:-1], 0)))
    return replace(circuit, parts=circuit.parts._replace(decay_leak=np.zeros(())))
