"""The decaying self-feedback, and the bias that every neuron shares."""

from collections.abc import Sequence
from typing import Any

from myhdl import always, block

from hopsched.digital.annealing.signals import Control, Tag
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.blocks.saturate import saturate
from hopsched.digital.blocks.serial import steady_multiply
from hopsched.digital.blocks.sums import accumulate, adder_tree, tree_depth
from hopsched.digital.blocks.wires import (
    Logic,
    Wire,
    flag,
    like,
    natural,
    product_of,
    sum_of,
    twos_complement,
)


@block
def shared_bias(
    clk: Wire,
    control: Control,
    tags: Sequence[Tag],
    settings: Any,
    count_gain: Wire,
    feedback: Wire,
    fold_sums: Sequence[Wire],
    bias: Wire,
    saturated: Wire,
    build: Build,
) -> Logic:
    """count gain * (sum of all outputs - jobs) - z * feedback bias, in time for `timing.turnaround`.

    `saturated` is 1 for a cycle in each step whose count's error was cut.
    """
    times = timing.times(build)
    widths, output, depth = build.widths, build.widths.output, tree_depth(len(fold_sums))
    summed_at = times.new_output + tree_depth(build.machine_lanes) + depth
    before, summed, using = tags[summed_at - 1], tags[summed_at], tags[times.products]
    complete, cut = flag(), natural(1)
    in_word, total, first = sum_of(*fold_sums), natural(build.jobs * build.machines << output), flag()
    exact_error = sum_of(total, like(total))
    error = twos_complement((1 << widths.line_integer + output) - 1)
    from_count = product_of(count_gain, error, output)
    from_feedback = product_of(feedback, settings.feedback_bias, widths.fraction)

    @always(clk.posedge)
    def combine() -> None:
        first.next = before.first_group and before.first_fold
        complete.next = summed.valid and summed.last_group and summed.last_fold
        saturated.next = 0
        if using.valid and using.first_group and using.first_fold and not control.priming:
            saturated.next = cut
        if complete:
            exact_error.next = total - (settings.jobs << output)
        bias.next = from_count - from_feedback

    return (
        adder_tree(clk, fold_sums, in_word, depth),
        accumulate(clk, in_word, summed.valid, first, total),
        saturate(clk, exact_error, error, cut),
        steady_multiply(clk, control.beat, count_gain, error, from_count, output),
        steady_multiply(clk, control.beat, feedback, settings.feedback_bias, from_feedback, widths.fraction),
        combine,
    )
