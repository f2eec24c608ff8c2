"""The self-feedback z that all neurons share. It makes the network chaotic at first, and decays as it anneals.

`digital/blocks/__init__.py` explains the Q.x notation.
"""

from myhdl import always, block

from hopsched.digital.annealing.signals import Control, Settings
from hopsched.digital.blocks.serial import steady_multiply
from hopsched.digital.blocks.wires import Logic, Wire, product_of


@block
def self_feedback(clk: Wire, control: Control, settings: Settings, feedback: Wire, fraction: int) -> Logic:
    """Compute z <- z - decay * z once per step.

    Inputs:
        control: `restart` loads the initial value, and `commit` makes one step, except while `priming`.
        settings: `feedback`, the initial value, and `feedback_decay`.
    Outputs:
        feedback: z; Q.fraction.
    Latency: 1 cycle from `commit`. The product then needs `timing.scalar_latency` before the next commit.
    """
    loss = product_of(settings.feedback_decay, feedback, fraction)  # decay * z

    @always(clk.posedge)
    def step() -> None:
        if control.restart:
            feedback.next = settings.feedback
        elif control.commit and not control.priming:
            feedback.next = feedback - loss

    return steady_multiply(clk, control.beat, settings.feedback_decay, feedback, loss, fraction), step
