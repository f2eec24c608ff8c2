"""The decaying self-feedback."""

from typing import Any

from myhdl import always, block

from hopsched.digital.annealing.signals import Control
from hopsched.digital.blocks.serial import steady_multiply
from hopsched.digital.blocks.wires import Logic, Wire, product_of


@block
def self_feedback(clk: Wire, control: Control, settings: Any, feedback: Wire, fraction: int) -> Logic:
    """z <- z - decay z at each commit."""
    loss = product_of(settings.feedback_decay, feedback, fraction)

    @always(clk.posedge)
    def step() -> None:
        if control.restart:
            feedback.next = settings.feedback
        elif control.commit and not control.priming:
            feedback.next = feedback - loss

    return steady_multiply(clk, control.beat, settings.feedback_decay, feedback, loss, fraction), step
