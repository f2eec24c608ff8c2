"""The compiled model of an amplifier: one pole behind a slew limit, with a saturating output.

An amplifier's *target* is the output that it would settle to if its input stayed constant. This module gives the rate
at which the output approaches the target, for the ODE solvers, and that motion in closed form, for clocked circuits.
"""

from math import copysign, exp
from typing import NamedTuple

from hopsched.analog.circuit import CHARGING, READING, SETTLING, Circuit
from hopsched.analog.components import output_limit
from hopsched.analog.simulation.numerics import saturate
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

MID_CHARGING = SETTLING + CHARGING / 2  # the middle of the charging phase, as a fraction of the period
# Each clock phase's duration, and the moment of the period at which `ramp_response` evaluates a drooping target.
PHASES = ((SETTLING, SETTLING), (CHARGING, MID_CHARGING), (READING, 1.0))

_SATURATED_WIDTHS = 37.0  # beyond this many sigmoid widths, the output is 0 or the swing to the last bit


class AmplifierModel(NamedTuple):
    """The parameters that all the amplifiers of a circuit share.

    Attributes
    ----------
    sigmoid_width
        The input, in volts, that stands for 1 in the logistic function's argument.
    swing
        The output of a neuron that is fully on, in volts.
    output_limit
        The magnitude at which every output saturates, in volts.
    buffer_gain
        The closed-loop gain of a buffer or a rectifier: just under 1.
    lag
        The pole's time constant, in periods. It is 0 for instant amplifiers.
    slew_rate
        In volts per period.
    """

    sigmoid_width: float
    swing: float
    output_limit: float
    buffer_gain: float
    lag: float
    slew_rate: float


def amplifier_model(circuit: Circuit) -> AmplifierModel:
    """The model of a circuit's amplifiers, with time in periods."""
    components = circuit.components
    return AmplifierModel(
        sigmoid_width=circuit.sigmoid_width,
        swing=components.swing,
        output_limit=output_limit(components),
        buffer_gain=1 / (1 + 1 / components.gain),
        lag=components.lag / circuit.period,
        slew_rate=components.slew_rate * circuit.period,
    )


@kernel()
def sigmoid_targets(amplifier: AmplifierModel, offsets: Floats, nodes: Floats, targets: Floats, neurons: int) -> None:
    """Fill in the first `neurons` targets, which are the sigmoid amplifiers', from the node voltages."""
    steepness = 1 / amplifier.sigmoid_width
    highest = min(amplifier.swing, amplifier.output_limit)
    for neuron in range(neurons):
        widths = (nodes[neuron] + offsets[neuron]) * steepness
        if abs(widths) < _SATURATED_WIDTHS:
            targets[neuron] = min(amplifier.swing / (1 + exp(-widths)), highest)
        else:
            targets[neuron] = highest if widths > 0 else 0.0


@kernel()
def output_rates(amplifier: AmplifierModel, outputs: Floats, targets: Floats, rates: Floats) -> None:
    """Fill in the rate at which each output moves. Instant amplifiers are not state variables, and get a rate of 0."""
    pole = 1 / amplifier.lag if amplifier.lag else 0.0
    for index in range(rates.size):
        rates[index] = saturate((targets[index] - outputs[index]) * pole, amplifier.slew_rate) if pole else 0.0


@kernel()
def residual_after(amplifier: AmplifierModel, duration: float) -> float:
    """The fraction of a small step that an amplifier has yet to follow after `duration`."""
    return exp(-duration / amplifier.lag) if amplifier.lag else 0.0


@kernel()
def step_response(
    amplifier: AmplifierModel, output: float, target: float, duration: float, residual: float
) -> tuple[float, float]:
    """The output after following a constant target for `duration`, and the output's integral over that time.

    The output slews first, if it must, and then decays exponentially. `residual` is `residual_after(duration)`, which
    the caller computes once for all its amplifiers.
    """
    lag = amplifier.lag
    slew_rate = amplifier.slew_rate
    gap = output - target
    integral = target * duration
    if abs(gap) > slew_rate * lag:  # never true for instant amplifiers, where this product is NaN
        slewing_time = min((abs(gap) - slew_rate * lag) / slew_rate, duration)
        slewed = copysign(slew_rate * slewing_time, gap)
        integral += (gap - slewed / 2) * slewing_time
        gap = gap - slewed
        residual = exp((slewing_time - duration) / lag)
    return target + gap * residual, integral + gap * lag * (1 - residual)


@kernel(inline="always")
def ramp_response(
    amplifier: AmplifierModel,
    output: float,
    initial_target: float,
    droop: float,
    duration: float,
    moment: float,
    residual: float,
) -> tuple[float, float]:
    """A line's voltage at the end of one clock phase, and its mean over the phase, while its target droops.

    The target starts the period at `initial_target` and falls by `droop` per period, and the output follows one lag
    behind. `duration` and `moment` are an entry of `PHASES`: the target is frozen at its value for that moment. In the
    charging phase the output is followed relative to the ramp instead, unless it saturates or slews.
    """
    target = saturate(initial_target - droop * (moment - amplifier.lag), amplifier.output_limit)
    nonlinear = abs(target) == amplifier.output_limit or abs(output - target) > amplifier.slew_rate * amplifier.lag
    half_drop = droop * duration / 2 if moment == MID_CHARGING and not nonlinear else 0.0
    final, integral = step_response(amplifier, output - half_drop, target, duration, residual)
    return final - half_drop, integral / duration
