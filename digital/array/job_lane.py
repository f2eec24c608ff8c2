"""A job lane: each job's data and column sum, and the coefficients that its neurons share."""

from collections.abc import Sequence

from myhdl import always, always_comb, block

from hopsched.digital.annealing.signals import Tag
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.signals import JobTerms, JobWrite
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.multiply import multiply
from hopsched.digital.blocks.ram import RAM_LATENCY, ram
from hopsched.digital.blocks.sums import accumulate, adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, number, product_of
from hopsched.solvers.array.state import Term


@block
def column_sums(
    clk: Wire, tags: Sequence[Tag], outputs: Sequence[Wire], fold_sum: Wire, column: Wire, build: Build
) -> Logic:
    """Add up each job's new `outputs` for the next step. `column`, at `Times.coefficients`, is the last step's.

    `fold_sum` is the sum across the lanes alone, a tree's depth after `Times.new_output`.
    """
    times = timing.times(build)
    depth = tree_depth(len(outputs))
    summed, finished = tags[times.new_output + depth], tags[times.new_output + depth + 1]
    running, write = like(column), flag()

    @always(clk.posedge)
    def end_of_column() -> None:
        write.next = summed.valid and summed.last_fold

    return (
        adder_tree(clk, outputs, fold_sum, depth),
        accumulate(clk, fold_sum, summed.valid, summed.first_fold, running),
        ram(clk, write, finished.group, running, tags[times.coefficients - RAM_LATENCY].group, column, build.groups),
        end_of_column,
    )


@block
def job_data(clk: Wire, chosen: Wire, host: JobWrite, tag: Tag, value: Wire, build: Build, lane: int) -> Logic:
    """The lane's part of a table, which the host writes when it is `chosen`. `value` is `RAM_LATENCY` after `tag`."""
    write = flag()

    @always_comb
    def select() -> None:
        write.next = chosen and host.lane == lane

    return ram(clk, write, host.group, host.data, tag.group, value, build.groups), select


@block
def job_lane(
    clk: Wire,
    tags: Sequence[Tag],
    host: JobWrite,
    gains: Sequence[Wire],
    feedback: Wire,
    shared_bias: Wire,
    outputs: Sequence[Wire],
    fold_sum: Wire,
    terms: JobTerms,
    build: Build,
    lane: int,
) -> Logic:
    """Give `pull` and `own` at `Times.coefficients`, `bias` at `Times.products`.

    `duration` comes a cycle before `Times.new_output`.
    """
    times = timing.times(build)
    widths, assignment = build.widths, gains[Term.ASSIGNMENT]
    duration, weight = like(host.data), like(host.data)
    column = natural(build.machines << widths.output)
    pull, binary, exclusion = (natural(widths.largest_gain) for _ in range(3))
    column_gain, constant = natural(2 * widths.largest_gain), number(-widths.largest_gain, widths.largest_gain)
    late_constant, from_column = like(constant), product_of(column_gain, column, widths.output)

    @always(clk.posedge)
    def combine() -> None:
        terms.pull.next = pull
        terms.own.next = (binary << 1) + exclusion - feedback
        column_gain.next = assignment + exclusion
        constant.next = binary - assignment
        terms.bias.next = from_column + late_constant + shared_bias

    # A second read of the durations is smaller than a delay line for them.
    again = tags[times.new_output - 1 - RAM_LATENCY]
    return (
        job_data(clk, host.duration, host, tags[0], duration, build, lane),
        job_data(clk, host.weight, host, tags[0], weight, build, lane),
        job_data(clk, host.duration, host, again, terms.duration, build, lane),
        column_sums(clk, tags, outputs, fold_sum, column, build),
        multiply(clk, gains[Term.OVERLOAD], duration, pull, widths.duration, times.multiply),
        multiply(clk, gains[Term.BINARY], weight, binary, widths.duration, times.multiply),
        multiply(clk, gains[Term.EXCLUSION], weight, exclusion, widths.duration, times.multiply),
        multiply(clk, column_gain, column, from_column, widths.output, times.multiply),
        delay(clk, constant, late_constant, times.multiply),
        combine,
    )
