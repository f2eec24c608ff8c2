"""What the core knows about its own run: broken constraints, validity, saturations and cycles."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

from myhdl import always, always_comb, block

from hopsched.digital.array.decoder import any_in_sweep
from hopsched.digital.array.grid import GridLines
from hopsched.digital.array.signals import Control
from hopsched.digital.blocks.counter import counter
from hopsched.digital.blocks.sums import adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, sum_of
from hopsched.digital.ports import Ports
from hopsched.solvers.array.penalties import Term

_MAKESPAN, _OVERLOAD, _ASSIGNMENT, _BINARY, _EXCLUSION, _COUNT = map(int, Term)


@block
def constraints(
    clk: Wire, control: Control, ports: Ports, settings: Any, lines: GridLines, overload: Wire, broken: Wire
) -> Logic:
    """After a sweep, `broken` has a bit for each `Term`. `ports.valid` is the decoder's verdict at the end."""
    none, several, soft = flag(), flag(), flag()

    @always(clk.posedge)
    def gather() -> None:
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
        any_in_sweep(clk, control.launch, lines.none, none),
        any_in_sweep(clk, control.launch, lines.several, several),
        any_in_sweep(clk, control.launch, list(chain(*lines.of_neurons("soft"))), soft),
        gather,
        judge,
    )


@block
def saturation_counter(
    clk: Wire, control: Control, pulses: Sequence[Wire], levels: Sequence[Wire], count: Wire
) -> Logic:
    """Count `pulses` in every cycle, and `levels` once a step."""
    in_step = sum_of(*levels)
    committed = like(in_step)
    amount = sum_of(*pulses, committed)

    @always(clk.posedge)
    def sample() -> None:
        if control.commit and not control.priming:
            committed.next = in_step
        else:
            committed.next = 0

    return (
        adder_tree(clk, levels, in_step, tree_depth(len(levels))),
        adder_tree(clk, [*pulses, committed], amount, tree_depth(len(pulses) + 1)),
        counter(clk, control.seeded, amount, count),
        sample,
    )
