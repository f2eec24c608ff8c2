"""The arithmetic of one neuron update."""

from typing import Any

from myhdl import always, block

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.annealing.timing import multiply_latency
from hopsched.digital.blocks.delay import delay, gate
from hopsched.digital.blocks.multiply import multiply
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, product_of, sum_of


@block
def neuron_update(
    clk: Wire,
    updating: Wire,
    settings: Any,
    job: Any,
    machine: Any,
    state: Wire,
    output: Wire,
    new_state: Wire,
    clamped: Wire,
    build: LaneGrid,
) -> Logic:
    """Multiply-accumulate with saturation: y - leak y + own v - pull overload - bias - tie, clamped.

    `state` and `output` enter at `Times.operands`; `new_state` and the flag `clamped` leave at `Times.new_state`.
    Unless `updating`, at `Times.coefficients`, the state is only clamped.
    """
    cycles, widths = multiply_latency(build), build.widths
    # A shared operand has far to go, so it gets a register beside each lane's multiplier.
    leak, own, pull, driving = like(settings.leak), like(job.own), like(job.pull), flag()
    leaked = product_of(leak, state, widths.fraction)
    fed_back = product_of(own, output, widths.output)
    pushed = product_of(pull, machine.overload, widths.fraction)
    held = like(state)
    kept, drive = sum_of(held, machine.tie), sum_of(fed_back, pushed, job.bias)
    moved, floor = sum_of(kept, drive), like(state)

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
        multiply(clk, leak, state, leaked, widths.fraction, cycles),
        multiply(clk, own, output, fed_back, widths.output, cycles),
        multiply(clk, pull, machine.overload, pushed, widths.fraction, cycles),
        delay(clk, state, held, cycles),
        delay(clk, updating, driving, cycles + 1),
        add,
        clamp,
    )
