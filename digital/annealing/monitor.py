"""Watching events during a run."""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.annealing.signals import Control
from hopsched.digital.blocks.counter import counter
from hopsched.digital.blocks.sums import adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Wire, sum_of


@block
def any_in_sweep(clk: Wire, beginning: Wire, events: Sequence[Wire], happened: Wire) -> Logic:
    """`happened` tells whether any of the numbers `events` has been non-zero since `beginning`."""
    total = sum_of(*events)

    @always(clk.posedge)
    def remember() -> None:
        if beginning:
            happened.next = False
        elif total != 0:
            happened.next = True

    return adder_tree(clk, events, total, tree_depth(len(events))), remember


@block
def saturation_counter(clk: Wire, control: Control, pulses: Sequence[Wire], count: Wire) -> Logic:
    amount = sum_of(*pulses)
    return adder_tree(clk, pulses, amount, tree_depth(len(pulses))), counter(clk, control.seeded, amount, count)
