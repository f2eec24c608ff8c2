"""The makespan neuron, whose real-valued output is the load that no machine should exceed.

Its next state is computed alongside the sweep, and takes effect when the step is committed.

A sweep is one pass of all the neurons through the pipeline. `digital/blocks/__init__.py` explains the Q.x notation.
"""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.annealing.signals import Control, Settings, Tag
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
    """Sum the overloads of all the machines. A sweep's first group visits each machine once, so only that is summed.

    Inputs:
        overloads: One per machine lane; Q.fraction, at `Times.operands`.
    Outputs:
        total: The saturated sum; Q.fraction. It is held until the next sweep.
        saturated: 1 for as long as `total` is saturated.
    Latency: `tree_depth(len(overloads)) + 2` from the first group's last fold.
    """
    times = timing.times(build)
    depth = tree_depth(len(overloads))
    before = tags[times.operands + depth - 1]

    # Stage `summed`: the sum across the lanes, and whether it belongs to the first group.
    summed = tags[times.operands + depth]
    in_fold = sum_of(*overloads)
    enable = flag()
    # One cycle later: the sum over the folds, before saturation.
    exact = natural(build.machines * magnitude(total))

    @always(clk.posedge)
    def in_first_group() -> None:
        enable.next = before.valid and before.first_group

    return (
        adder_tree(clk, overloads, in_fold, depth),
        accumulate(clk, in_fold, enable, first=summed.first_fold, total=exact),
        saturate(clk, exact, total, saturated),
        in_first_group,
    )


@block
def makespan_neuron(
    clk: Wire,
    control: Control,
    settings: Settings,
    gains: Sequence[Wire],
    feedback: Wire,
    overload: Wire,
    overload_cut: Wire,
    state: Wire,
    makespan: Wire,
    saturations: Wire,
    widths: Widths,
) -> Logic:
    """Update the makespan neuron's state c and output C once per step. Every real value is Q.fraction.

        force = overload gain * overload - makespan gain
        c <- c + rate * force - leak * c - feedback_share * z * (C - feedback_bias)
        C = max(c, 0)

    Inputs:
        control: `restart` loads the initial state, and `commit` makes one step, except while `priming`.
        settings: Those whose names begin with `makespan_`.
        gains, feedback: The penalty gains and the self-feedback z.
        overload, overload_cut: The outputs of `overload_total`.
    Outputs:
        state, makespan: c and C.
        saturations: For one cycle after a commit, how many of the overload sum, the force and the state saturated.
    Latency: 1 cycle from `commit`. `timing.makespan_turnaround` gives the datapath time to settle before that.
    """
    fraction = widths.fraction
    beat = control.beat

    # The force: the overloads lift the makespan, and the objective pushes it down.
    lift = product_of(gains[Term.OVERLOAD], overload, fraction)
    push = gains[Term.MAKESPAN]
    exact_force = sum_of(lift, push)
    force = like(state)
    force_cut = natural(1)
    # The terms rate * force and leak * c.
    driven = product_of(settings.makespan_rate, force, fraction)
    leaked = product_of(settings.makespan_leak, state, fraction)
    # The self-feedback term: feedback_share * z, C - feedback_bias, and their product.
    share = like(feedback)
    above_bias = sum_of(makespan, settings.makespan_feedback_bias)
    fed_back = product_of(share, above_bias, fraction)
    # The next state, before and after saturation.
    moved = sum_of(state, driven, leaked, fed_back)
    following = like(state)
    state_cut = natural(1)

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
        steady_multiply(clk, beat, gains[Term.OVERLOAD], overload, product=lift, shift=fraction),
        saturate(clk, exact_force, result=force, saturated=force_cut),
        steady_multiply(clk, beat, settings.makespan_rate, force, product=driven, shift=fraction),
        steady_multiply(clk, beat, settings.makespan_leak, state, product=leaked, shift=fraction),
        steady_multiply(clk, beat, settings.makespan_feedback_share, feedback, product=share, shift=fraction),
        steady_multiply(clk, beat, share, above_bias, product=fed_back, shift=fraction),
        saturate(clk, moved, result=following, saturated=state_cut),
        add,
        step,
    )
