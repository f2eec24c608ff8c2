"""The makespan neuron. It computes beside the sweep, and takes its new state when the step is committed."""

from collections.abc import Sequence
from typing import Any

from myhdl import always, block

from hopsched.digital.annealing.signals import Control, Tag
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.blocks.saturate import saturate
from hopsched.digital.blocks.serial import steady_multiply
from hopsched.digital.blocks.sums import accumulate, adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, magnitude, natural, product_of, sum_of
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.array.state import Term


@block
def overload_total(
    clk: Wire, tags: Sequence[Tag], overloads: Sequence[Wire], total: Wire, saturated: Wire, build: Build
) -> Logic:
    """Add up the lanes' `overloads` (at `Times.operands`) over the first group, and hold the sum."""
    times = timing.times(build)
    depth = tree_depth(len(overloads))
    before, summed = tags[times.operands + depth - 1], tags[times.operands + depth]
    in_fold, enable = sum_of(*overloads), flag()
    exact = natural(build.machines * magnitude(total))

    @always(clk.posedge)
    def in_first_group() -> None:
        enable.next = before.valid and before.first_group

    return (
        adder_tree(clk, overloads, in_fold, depth),
        accumulate(clk, in_fold, enable, summed.first_fold, exact),
        saturate(clk, exact, total, saturated),
        in_first_group,
    )


@block
def makespan_neuron(
    clk: Wire,
    control: Control,
    settings: Any,
    gains: Sequence[Wire],
    feedback: Wire,
    overload: Wire,
    overload_cut: Wire,
    state: Wire,
    makespan: Wire,
    saturations: Wire,
    widths: Widths,
) -> Logic:
    """c <- c - leak c + rate (overload gain * overload - makespan gain) - share z (C - bias), and C = max(c, 0).

    `timing.makespan_turnaround` gives it time. For a cycle after the commit, `saturations` is this step's count.
    """
    fraction, push = widths.fraction, gains[Term.MAKESPAN]
    lift = product_of(gains[Term.OVERLOAD], overload, fraction)
    exact_force, force = sum_of(lift, push), like(state)
    driven = product_of(settings.makespan_rate, force, fraction)
    leaked = product_of(settings.makespan_leak, state, fraction)
    share = like(feedback)
    above_bias = sum_of(makespan, settings.makespan_feedback_bias)
    fed_back = product_of(share, above_bias, fraction)
    moved, following = sum_of(state, driven, leaked, fed_back), like(state)
    force_cut, state_cut = natural(1), natural(1)

    @always(clk.posedge)
    def add() -> None:
        exact_force.next = lift - push
        above_bias.next = makespan - settings.makespan_feedback_bias
        moved.next = state + driven - leaked - fed_back

    @always(clk.posedge)
    def step() -> None:
        saturations.next = 0
        if control.restart:
            state.next = settings.makespan_start
            makespan.next = settings.makespan_start
        elif control.commit and not control.priming:
            saturations.next = overload_cut + force_cut + state_cut
            state.next = following
            if following < 0:
                makespan.next = 0
            else:
                makespan.next = following

    return (
        steady_multiply(clk, control.beat, gains[Term.OVERLOAD], overload, lift, fraction),
        saturate(clk, exact_force, force, force_cut),
        steady_multiply(clk, control.beat, settings.makespan_rate, force, driven, fraction),
        steady_multiply(clk, control.beat, settings.makespan_leak, state, leaked, fraction),
        steady_multiply(clk, control.beat, settings.makespan_feedback_share, feedback, share, fraction),
        steady_multiply(clk, control.beat, share, above_bias, fed_back, fraction),
        saturate(clk, moved, following, state_cut),
        add,
        step,
    )
