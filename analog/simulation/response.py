"""How an amplifier's output moves: as a rate, and in closed form over a phase of the clock. Compiled."""

from math import copysign, exp
from typing import NamedTuple

from hopsched.analog.circuit import CHARGING, SETTLING, Circuit
from hopsched.analog.components import output_limit
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel

MIDDLE = SETTLING + CHARGING / 2  # of the charging phase
_FLAT = 37.0  # sigmoid widths past which the output is at its end to the last bit of the swing


class Constants(NamedTuple):
    """`lag` is in periods, and `slew` in volts a period. `rail` is where the amplifiers stop.

    `follower` is the gain of a rectifier or a buffer.
    """

    width: float
    swing: float
    rail: float
    clamp: float
    follower: float
    lag: float
    slew: float


def constants_of(circuit: Circuit) -> Constants:
    components, period = circuit.components, circuit.period
    return Constants(
        width=circuit.sigmoid_width,
        swing=components.swing,
        rail=output_limit(components),
        clamp=circuit.clamp_voltage,
        follower=1 / (1 + 1 / components.gain),
        lag=components.lag / period,
        slew=components.slew_rate * period,
    )


@kernel()
def within(value: float, limit: float) -> float:
    return min(max(value, -limit), limit)


@kernel()
def sigmoids(constants: Constants, offsets: Floats, nodes: Floats, targets: Floats, neurons: int) -> None:
    steepness, top = 1 / constants.width, min(constants.swing, constants.rail)
    for at in range(neurons):
        widths = (nodes[at] + offsets[at]) * steepness
        if abs(widths) < _FLAT:
            targets[at] = min(constants.swing / (1 + exp(-widths)), top)
        else:
            targets[at] = top if widths > 0 else 0.0


@kernel()
def follow(constants: Constants, outputs: Floats, targets: Floats, rates: Floats) -> None:
    """One pole behind a slew limit. Instant amplifiers are no part of the state, and get no rate."""
    speed = 1 / constants.lag if constants.lag else 0.0
    for at in range(rates.size):
        rates[at] = within((targets[at] - outputs[at]) * speed, constants.slew) if speed else 0.0


@kernel()
def left_after(constants: Constants, span: float) -> float:
    return exp(-span / constants.lag) if constants.lag else 0.0


@kernel()
def chase(constants: Constants, value: float, target: float, span: float, left: float) -> tuple[float, float]:
    """An amplifier's output after `span`, and its integral. `left` is the share of a small jump that remains."""
    lag, slew, gap, area = constants.lag, constants.slew, value - target, target * span
    if abs(gap) > slew * lag:  # never with instant amplifiers, where this product is NaN
        slewing = min((abs(gap) - slew * lag) / slew, span)
        closed = copysign(slew * slewing, gap)
        area += (gap - closed / 2) * slewing
        gap, left = gap - closed, exp((slewing - span) / lag)
    return target + gap * left, area + gap * lag * (1 - left)


@kernel(inline="always")
def ride(
    constants: Constants, value: float, first: float, fall: float, span: float, moment: float, left: float
) -> tuple[float, float]:
    """A line's value after a phase, and its mean, when its target is `first` and falls by `fall` a period.

    An amplifier follows a drooping target one lag behind it. While charging, it is chased in that ramp's frame.
    """
    target = within(first - fall * (moment - constants.lag), constants.rail)
    limited = abs(target) == constants.rail or abs(value - target) > constants.slew * constants.lag
    half_fall = fall * span / 2 if moment == MIDDLE and not limited else 0.0
    ended, area = chase(constants, value - half_fall, target, span, left)
    return ended - half_fall, area / span
