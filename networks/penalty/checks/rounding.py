"""The fixed-point kernel against the float kernel, a step at a time, within a bound derived from the widths."""

from typing import Any

import numpy as np
from scipy.special import expit

from hopsched.networks.checks import CheckResult, Difference
from hopsched.networks.penalty.checks.model import CheckModel, first_difference
from hopsched.networks.penalty.entry import N
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.plan import TERMS
from hopsched.solvers.annealing.widths import Widths


def sigmoid_bound(widths: Widths) -> float:
    """In output bits: 0.77 for the chord, 0.5 for the table, 0.5 for rounding, 0.25 for dropped state bits."""
    return 2.1 * 2.0**-widths.output


def check_rounding(model: CheckModel[N], network: N, widths: Widths, seed: int) -> CheckResult:
    """A step in which a line or the makespan saturates has no bound, and is left out and counted."""
    name = "fixed point = float, each step"
    fixed = network.fixed_run(network.quantise(widths), widths, seed)
    after, left_out, in_step = fixed.state, 0, True
    run = model.within_formats(network, widths).float_run(model.real_state(after, widths))
    largest = model.real_state(after._replace(gains=np.full(TERMS, widths.largest_gain)), widths).gains
    cut = 0
    for step in range(1, network.steps + 1):
        state, outputs, was_cut = model.real_state(after, widths), after.outputs * 2.0**-widths.output, cut
        run.state = state
        run.advance(1)
        fixed.advance(1)
        after, expected = fixed.state, run.state
        expected.gains.clip(max=largest, out=expected.gains)
        cut = sum(count for site, count in fixed.saturations.items() if site not in ("state", "gain"))
        allowed, overload_doubt = model.step_bound(network, widths, state, outputs)
        if step % network.interval == 0 and (cut > was_cut or overload_doubt or _in_doubt(network, expected, allowed)):
            # The two controllers may rightly differ here. If a stage can end early, they then stay apart.
            allowed[-TERMS:], in_step = np.inf, in_step and not any(stage.until for stage in network.stages)
        if not in_step:
            allowed[-TERMS:] = np.inf
        left_out += cut > was_cut
        difference = _sigmoid_difference(network, step - 1, state, outputs, widths)
        if not difference and cut == was_cut:
            difference = first_difference(network, step, expected, model.real_state(after, widths), allowed)
        if difference:
            return CheckResult(name, network.name, f"a run of {network.steps} steps", difference)
    saturated = f", but for {left_out} in which a line saturated" if left_out else ""
    detail = f"every step of a run of {network.steps} steps{saturated}"
    return CheckResult(name, network.name, detail, skipped=left_out == network.steps)


def _sigmoid_difference(
    network: PenaltyNetwork[Any], step: int, state: Any, outputs: Floats, widths: Widths
) -> Difference | None:
    exact = expit(state.neurons)
    for at in np.flatnonzero(np.abs(outputs - exact) > sigmoid_bound(widths)):
        values = float(exact.flat[at]), float(outputs.flat[at]), sigmoid_bound(widths)
        return Difference(step, network.quantity_name(int(at), state).replace("state", "output", 1), *values)
    return None


def _in_doubt(network: PenaltyNetwork, state: Any, allowed: Floats) -> bool:
    """Whether rounding could put a state on the other side of one of the controller's thresholds."""
    size, doubt = np.abs(state.neurons).ravel(), allowed[: state.neurons.size]
    return bool(((size <= doubt) | (np.abs(size - network.margin) <= doubt)).any())
