"""The rounding check: a penalty network's fixed-point kernel against its float kernel, one step at a time.

Whole runs diverge after a single rounding difference, so every float step starts from the fixed-point kernel's state.
The two next states must then agree within a bound that the network's `CheckModel` derives from the word widths.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from scipy.special import expit

from hopsched.networks.checks import CheckResult, Difference
from hopsched.networks.penalty.checks.model import CheckModel, StepBound, first_difference
from hopsched.networks.penalty.entry import N
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.plan import TERMS
from hopsched.solvers.annealing.runs import PenaltyState
from hopsched.solvers.annealing.widths import Widths

_CHECK_NAME = "fixed point = float, each step"

# In least significant bits of an output: 0.77 for interpolating along a chord, 0.5 for the table's entries, 0.5 for
# rounding the result, and 0.25 for the state's bits that are dropped.
_SIGMOID_ERROR_LSBS = 2.1

# The saturation sites at which the float kernel is clamped as well, so that the bound still holds.
_MODELLED_SITES = ("state", "gain")


def sigmoid_bound(widths: Widths) -> float:
    """The largest error of the fixed-point sigmoid."""
    return _SIGMOID_ERROR_LSBS * 2.0**-widths.output


def check_rounding(model: CheckModel[N], network: N, widths: Widths, seed: int) -> CheckResult:
    """Check every step of a fixed-point run against the float kernel.

    The bound does not hold for a step in which a shared line or a real-valued neuron saturates. Such steps are left
    out, and counted in the result's detail.
    """
    stages_can_end_early = any(stage.until for stage in network.stages)
    controllers_diverged = False
    saturated_steps = 0
    for step in _paired_steps(model, network, widths, seed):
        bound = model.step_bound(network, widths, step.before, step.outputs)
        decision_in_doubt = _decision_in_doubt(network, step, bound)
        if decision_in_doubt and stages_can_end_early:
            controllers_diverged = True  # they may be in different stages for the rest of the run
        if decision_in_doubt or controllers_diverged:
            bound.allowed[-TERMS:] = np.inf  # the gains come last

        difference = _sigmoid_difference(network, step, widths)
        if step.saturated:
            saturated_steps += 1
        elif not difference:
            difference = first_difference(network, step.number, step.float_after, step.fixed_after, bound.allowed)
        if difference:
            return CheckResult(_CHECK_NAME, network.name, f"a run of {network.steps} steps", difference)

    detail = f"every step of a run of {network.steps} steps"
    if saturated_steps:
        detail += f", except {saturated_steps} in which a value saturated"
    return CheckResult(_CHECK_NAME, network.name, detail, skipped=saturated_steps == network.steps)


class _PairedStep(NamedTuple):
    """One step that both kernels made from the same state. Fixed-point values are converted to reals.

    Attributes
    ----------
    number
        The step's number, from 1.
    before, outputs
        The state before the step, and the outputs that the fixed-point sigmoid gives in it.
    saturated
        Whether the fixed-point kernel clamped a value that the float kernel does not.
    """

    number: int
    before: PenaltyState
    outputs: Floats
    float_after: PenaltyState
    fixed_after: PenaltyState
    saturated: bool


def _paired_steps(model: CheckModel[N], network: N, widths: Widths, seed: int) -> Iterator[_PairedStep]:
    """Make a fixed-point run, and repeat each of its steps in floating point."""
    fixed_run = network.fixed_run(network.quantise(widths), widths, seed)
    fixed_state = fixed_run.state
    before = model.real_state(fixed_state, widths)
    float_run = model.within_formats(network, widths).float_run(before)
    at_max_gains = fixed_state._replace(gains=np.full(TERMS, widths.largest_gain))
    max_gains = model.real_state(at_max_gains, widths).gains

    saturations_before = 0
    for number in range(1, network.steps + 1):
        float_run.state = before
        float_run.advance(1)
        float_after = float_run.state
        float_after.gains.clip(max=max_gains, out=float_after.gains)

        outputs = fixed_state.outputs * 2.0**-widths.output
        fixed_run.advance(1)
        fixed_state = fixed_run.state
        fixed_after = model.real_state(fixed_state, widths)
        saturations = sum(count for site, count in fixed_run.saturations.items() if site not in _MODELLED_SITES)

        yield _PairedStep(
            number=number,
            before=before,
            outputs=outputs,
            float_after=float_after,
            fixed_after=fixed_after,
            saturated=saturations > saturations_before,
        )
        before = fixed_after
        saturations_before = saturations


def _decision_in_doubt(network: PenaltyNetwork[Any], step: _PairedStep, bound: StepBound) -> bool:
    """Whether the controller acts at this step, and rounding could rightly make the two kernels decide differently."""
    if step.number % network.interval != 0:
        return False
    if step.saturated or bound.constraint_in_doubt:
        return True
    # The controller compares each state's magnitude with zero and with the margin.
    magnitudes = np.abs(step.float_after.neurons).ravel()
    errors = bound.allowed[: magnitudes.size]
    near_zero = magnitudes <= errors
    near_margin = np.abs(magnitudes - network.margin) <= errors
    return bool((near_zero | near_margin).any())


def _sigmoid_difference(network: PenaltyNetwork[Any], step: _PairedStep, widths: Widths) -> Difference | None:
    """The first fixed-point output before the step that is further from the exact sigmoid than its bound."""
    exact = expit(step.before.neurons)
    allowed = sigmoid_bound(widths)
    too_far = np.argwhere(np.abs(step.outputs - exact) > allowed)
    if not too_far.size:
        return None
    row, column = too_far[0].tolist()
    return Difference(
        step=step.number - 1,
        what=f"output of {network.neuron_name(row, column)}",
        expected=float(exact[row, column]),
        found=float(step.outputs[row, column]),
        allowed=allowed,
    )
