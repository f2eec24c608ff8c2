"""The coefficients that every neuron, or every job, shares during a step.

A step is a sweep over the matrix of neurons, and then a pass over the jobs; see the package's docstring.
`digital/blocks/__init__.py` explains the Q.x notation.
"""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.annealing.signals import Settings
from hopsched.digital.blocks.multiply import multiply
from hopsched.digital.blocks.wires import Logic, Wire, like, natural, product_of
from hopsched.digital.successor.signals import Coefficients
from hopsched.digital.successor.timing import MULTIPLY
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.successor.quantise import RATE_FRACTION, TIMING_SHIFT, fine_bits
from hopsched.solvers.successor.state import Term


@block
def coefficients(
    clk: Wire, settings: Settings, gains: Sequence[Wire], feedback: Wire, shared: Coefficients, widths: Widths
) -> Logic:
    """Compute the shared coefficients from the gains and the self-feedback z.

        own       = 2 * binary gain - z
        shared    = binary gain - z * feedback_bias
        time_loss = time_leak + time_feedback_share * z

                      with multipliers                               without
        gain      =   objective gain                                 timing gain
        stride    =   time_rate                                      time_rate * timing gain, limited to below 1
        time_bias =   time_feedback_share * z * time_feedback_bias   the same, minus time_rate * objective gain

    Inputs:
        gains, feedback: Q.fraction. The timing gain is stored divided by 2**TIMING_SHIFT.
    Outputs:
        shared: See `Coefficients`.
    Latency: at most 2 * `MULTIPLY` + 1. There is no handshake: the inputs are steady long before the results are used.
    """
    fraction = widths.fraction
    fine = fine_bits(widths)
    unit_gain = 1 << (fraction - TIMING_SHIFT)  # 1, in the timing gain's format
    largest_stride = (1 << fraction) - 1

    objective = gains[Term.OBJECTIVE]
    timing = gains[Term.TIMING]
    binary = gains[Term.BINARY]

    # z * feedback_bias.
    biased = product_of(feedback, settings.feedback_bias, fraction)
    # The stride before it is limited: time_rate * factor, where the factor is 1 or the timing gain.
    factor = like(timing)
    paced = product_of(settings.time_rate, factor, RATE_FRACTION - TIMING_SHIFT)
    # The times' share of z, and the two parts of their bias: that share's, and the objective's.
    own_feedback = natural(widths.largest_gain)
    lift = product_of(own_feedback, settings.time_feedback_bias, fraction - fine)
    push = product_of(settings.time_rate, objective, RATE_FRACTION - fine)

    @always(clk.posedge)
    def combine() -> None:
        shared.own.next = (binary << 1) - feedback
        shared.shared.next = binary - biased
        shared.time_loss.next = settings.time_leak + own_feedback
        if settings.multipliers != 0:
            shared.gain.next = objective
            factor.next = unit_gain
            shared.time_bias.next = lift
        else:
            shared.gain.next = timing
            factor.next = timing
            shared.time_bias.next = lift - push
        if (paced >> fraction) != 0:
            shared.stride.next = largest_stride
        else:
            shared.stride.next = paced

    return (
        multiply(clk, feedback, settings.feedback_bias, product=biased, shift=fraction, cycles=MULTIPLY),
        multiply(clk, settings.time_rate, factor, product=paced, shift=RATE_FRACTION - TIMING_SHIFT, cycles=MULTIPLY),
        multiply(clk, settings.time_feedback_share, feedback, product=own_feedback, shift=fraction, cycles=MULTIPLY),
        multiply(clk, own_feedback, settings.time_feedback_bias, product=lift, shift=fraction - fine, cycles=MULTIPLY),
        multiply(clk, settings.time_rate, objective, product=push, shift=RATE_FRACTION - fine, cycles=MULTIPLY),
        combine,
    )
