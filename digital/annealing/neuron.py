"""The arithmetic that updates one neuron's state. Each core supplies its own coefficients and memories.

`digital/blocks/__init__.py` explains the Q.x notation.
"""

from typing import Protocol

from myhdl import always, block

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.annealing.signals import Settings
from hopsched.digital.annealing.timing import multiply_latency
from hopsched.digital.blocks.delay import delay, gate
from hopsched.digital.blocks.multiply import multiply
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, product_of, sum_of


class JobOperands(Protocol):
    """The coefficients of `neuron_update`, named after the neuron array, where they depend on the job. Q.fraction.

    Attributes:
        own: The weight of the neuron's own output.
        pull: The weight of `MachineOperands.overload`.
        bias: Subtracted from the state.
    """

    own: Wire
    pull: Wire
    bias: Wire


class MachineOperands(Protocol):
    """The other inputs of `neuron_update`, which in the neuron array depend on the machine. Q.fraction.

    Attributes:
        overload: Multiplied by `JobOperands.pull`, and subtracted from the state.
        tie: Subtracted from the state. It must be 0 while priming.
    """

    overload: Wire
    tie: Wire


@block
def neuron_update(
    clk: Wire,
    updating: Wire,
    settings: Settings,
    job: JobOperands,
    machine: MachineOperands,
    state: Wire,
    output: Wire,
    new_state: Wire,
    clamped: Wire,
    grid: LaneGrid,
) -> Logic:
    """Compute y <- clamp(y - leak * y + own * v - pull * overload - bias - tie) for one neuron per cycle.

    Below, t is the cycle in which the state enters, and M is `timing.multiply_latency`.

    Inputs:
        updating: Flag, at t - 1. If it is low, every term but `tie` is 0, so the state is only clamped.
        settings: `leak` and `state_limit`.
        job: `own` and `pull` at t - 1, and `bias` at t + M.
        machine: `overload` at t, and `tie` at t + M.
        state: y, at t; Q.fraction.
        output: v, at t; Q.output.
    Outputs:
        new_state: Between -state_limit and state_limit; Q.fraction.
        clamped: Flag. The sum was outside those limits.
    Latency: M + `timing.UPDATE_STAGES` from t.
    """
    widths = grid.widths
    multiply_cycles = multiply_latency(grid)

    # At t: local copies of the coefficients. Many lanes share them, so each needs a register beside its multiplier.
    leak = like(settings.leak)
    own = like(job.own)
    pull = like(job.pull)
    # At t + M: the three products, with `state` and `updating` delayed to match.
    leaked = product_of(leak, state, widths.fraction)
    fed_back = product_of(own, output, widths.output)
    pushed = product_of(pull, machine.overload, widths.fraction)
    held = like(state)
    driving = flag()
    # At t + M + 1: two partial sums.
    kept = sum_of(held, machine.tie)
    drive = sum_of(fed_back, pushed, job.bias)
    # At t + M + 2: the exact new state, and the lower limit.
    moved = sum_of(kept, drive)
    floor = like(state)

    @always(clk.posedge)
    def add() -> None:
        kept.next = held - leaked - machine.tie
        if driving:
            drive.next = fed_back - pushed - job.bias
        else:
            drive.next = 0
        moved.next = kept + drive

    @always(clk.posedge)
    def clamp() -> None:
        floor.next = -settings.state_limit
        if moved > settings.state_limit:
            new_state.next = settings.state_limit
            clamped.next = True
        elif moved < floor:
            new_state.next = floor
            clamped.next = True
        else:
            new_state.next = moved
            clamped.next = False

    return (
        gate(clk, updating, settings.leak, leak),
        gate(clk, updating, job.own, own),
        gate(clk, updating, job.pull, pull),
        multiply(clk, leak, state, product=leaked, shift=widths.fraction, cycles=multiply_cycles),
        multiply(clk, own, output, product=fed_back, shift=widths.output, cycles=multiply_cycles),
        multiply(clk, pull, machine.overload, product=pushed, shift=widths.fraction, cycles=multiply_cycles),
        delay(clk, state, held, multiply_cycles),
        delay(clk, updating, driving, multiply_cycles + 1),
        add,
        clamp,
    )
