"""What the core knows about its own run: broken constraints, validity and saturations."""

from collections.abc import Sequence
from itertools import chain

from myhdl import always, always_comb, block

from hopsched.digital.array.grid import GridLines
from hopsched.digital.array.signals import Control, Tag
from hopsched.digital.blocks.counter import counter
from hopsched.digital.blocks.sums import adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Wire, flag, sum_of
from hopsched.digital.bus.ports import Ports
from hopsched.solvers.array.network import Term

_MAKESPAN, _OVERLOAD, _ASSIGNMENT, _BINARY, _EXCLUSION, _COUNT = map(int, Term)


@block
def constraints(clk: Wire, tag: Tag, ports: Ports, lines: GridLines, overload: Wire, broken: Wire) -> Logic:
    """After a sweep, `broken` has a bit for each `Term`. `ports.valid` is the decoder's verdict at the end.

    `tag` is two cycles before `Times.new_output`.
    """
    settings, beginning, none, several, soft = ports.settings, flag(), flag(), flag(), flag()

    @always(clk.posedge)
    def gather() -> None:
        beginning.next = tag.valid and tag.first_group and tag.first_fold
        broken.next[_MAKESPAN] = overload > settings.overload_tolerance
        broken.next[_OVERLOAD] = overload > settings.overload_tolerance
        broken.next[_ASSIGNMENT] = none or several
        broken.next[_BINARY] = soft
        broken.next[_EXCLUSION] = several
        broken.next[_COUNT] = none

    @always_comb
    def judge() -> None:
        ports.valid.next = ports.done and not broken[_ASSIGNMENT]

    return (
        any_in_sweep(clk, beginning, lines.none, none),
        any_in_sweep(clk, beginning, lines.several, several),
        any_in_sweep(clk, beginning, list(chain(*lines.of_neurons("soft"))), soft),
        gather,
        judge,
    )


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
