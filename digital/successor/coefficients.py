"""What every neuron, or every job, shares in a step. The gains and the self-feedback are steady long before its use."""

from collections.abc import Sequence
from typing import Any

from myhdl import always, block

from hopsched.digital.blocks.multiply import multiply
from hopsched.digital.blocks.wires import Logic, Wire, like, natural, product_of
from hopsched.digital.successor.signals import Coefficients
from hopsched.digital.successor.timing import MULTIPLY
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.successor.quantise import RATE_FRACTION, TIMING_SHIFT, fine_bits
from hopsched.solvers.successor.state import Term


@block
def coefficients(
    clk: Wire, settings: Any, gains: Sequence[Wire], feedback: Wire, shared: Coefficients, widths: Widths
) -> Logic:
    fraction, fine = widths.fraction, fine_bits(widths)
    objective, timing, binary = gains[Term.OBJECTIVE], gains[Term.TIMING], gains[Term.BINARY]
    unit, top = 1 << fraction - TIMING_SHIFT, (1 << fraction) - 1
    factor, own_feedback = like(timing), natural(widths.largest_gain)
    biased = product_of(feedback, settings.feedback_bias, fraction)
    paced = product_of(settings.time_rate, factor, RATE_FRACTION - TIMING_SHIFT)
    lift = product_of(own_feedback, settings.time_feedback_bias, fraction - fine)
    push = product_of(settings.time_rate, objective, RATE_FRACTION - fine)

    @always(clk.posedge)
    def combine() -> None:
        shared.own.next = (binary << 1) - feedback
        shared.shared.next = binary - biased
        shared.time_loss.next = settings.time_leak + own_feedback
        if settings.multipliers != 0:
            shared.gain.next = objective
            factor.next = unit
            shared.time_bias.next = lift
        else:
            shared.gain.next = timing
            factor.next = timing
            shared.time_bias.next = lift - push
        if (paced >> fraction) != 0:
            shared.stride.next = top
        else:
            shared.stride.next = paced

    return (
        multiply(clk, feedback, settings.feedback_bias, biased, fraction, MULTIPLY),
        multiply(clk, settings.time_rate, factor, paced, RATE_FRACTION - TIMING_SHIFT, MULTIPLY),
        multiply(clk, settings.time_feedback_share, feedback, own_feedback, fraction, MULTIPLY),
        multiply(clk, own_feedback, settings.time_feedback_bias, lift, fraction - fine, MULTIPLY),
        multiply(clk, settings.time_rate, objective, push, RATE_FRACTION - fine, MULTIPLY),
        combine,
    )
