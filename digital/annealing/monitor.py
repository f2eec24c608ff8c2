"""Collecting events from all the lanes: whether one happened during a sweep, and how many saturations a run had.

A lane is a datapath that handles one neuron per cycle. A sweep sends every neuron through its lane once. A saturation
is a value being clipped to fit its format.
"""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.annealing.signals import Control
from hopsched.digital.blocks.counter import counter
from hopsched.digital.blocks.sums import adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Wire, sum_of


@block
def any_in_sweep(clk: Wire, beginning: Wire, events: Sequence[Wire], happened: Wire) -> Logic:
    """A sticky OR over many event signals.

    Inputs:
        beginning: A pulse that clears the output. It must come before a sweep's first event leaves the adder tree.
        events: Numbers, each 1 in a cycle with an event and otherwise 0.
    Outputs:
        happened: Flag. There has been an event since `beginning`.
    Latency: `tree_depth(len(events)) + 1` from an event.
    """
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
    """Count the values that saturate during a run.

    Inputs:
        control: `seeded` clears the count.
        pulses: Numbers, each saying how many values saturated at one place in this cycle.
    Outputs:
        count: The total, modulo 2**31.
    Latency: `tree_depth(len(pulses)) + 1`.
    """
    amount = sum_of(*pulses)
    return (
        adder_tree(clk, pulses, amount, tree_depth(len(pulses))),
        counter(clk, clear=control.seeded, amount=amount, count=count),
    )
