"""A job lane: each job's data and column sum, and the coefficients that its neurons share."""

from collections.abc import Sequence

from myhdl import always, always_comb, block

from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.signals import JobTerms, JobWrite, Place, Tag
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.multiply import MULTIPLY_LATENCY, multiply
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.sums import accumulate, adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, product_of, sum_of
from hopsched.solvers.array.penalties import Term


@block
def column_sums(
    clk: Wire, tags: Sequence[Tag], outputs: Sequence[Wire], fold_sum: Wire, column: Wire, build: Build
) -> Logic:
    """Add up each job's new `outputs` for the next step. `column`, at `timing.JOB_DATA`, is the last step's.

    `fold_sum` is the sum across the lanes alone, a tree's depth after `timing.NEW_OUTPUT`.
    """
    depth = tree_depth(len(outputs))
    summed, finished = tags[timing.NEW_OUTPUT + depth], tags[timing.NEW_OUTPUT + depth + 1]
    running, write = like(column), flag()

    @always(clk.posedge)
    def end_of_column() -> None:
        write.next = summed.valid and summed.last_fold

    return (
        adder_tree(clk, outputs, fold_sum, depth),
        accumulate(clk, fold_sum, summed.valid, summed.first_fold, running),
        ram(clk, write, finished.group, running, tags[0].group, column, build.groups),
        end_of_column,
    )


@block
def job_data(
    clk: Wire, tag: Tag, place: Place, host: JobWrite, duration: Wire, weight: Wire, build: Build, lane: int
) -> Logic:
    """The lane's durations and weights: written by the host, and read at `timing.JOB_DATA`."""
    write_duration, write_weight = flag(), flag()

    @always_comb
    def select() -> None:
        write_duration.next = host.duration and place.job_lane == lane
        write_weight.next = host.weight and place.job_lane == lane

    return (
        ram(clk, write_duration, place.group, host.data, tag.group, duration, build.groups),
        ram(clk, write_weight, place.group, host.data, tag.group, weight, build.groups),
        select,
    )


@block
def job_lane(
    clk: Wire,
    tags: Sequence[Tag],
    place: Place,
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
    """Give `pull` and `own` at `timing.OPERANDS`, `bias` at `BIAS` and `duration` at `NEW_OUTPUT`."""
    widths, fetched, assignment = build.widths, tags[timing.JOB_DATA], gains[Term.ASSIGNMENT]
    duration, weight, real_duration = like(host.data), like(host.data), like(host.data)
    column = natural(build.machines << widths.output)
    pull = like(terms.pull)
    binary = product_of(gains[Term.BINARY], weight, widths.duration)
    exclusion = product_of(gains[Term.EXCLUSION], weight, widths.duration)
    column_gain, constant = sum_of(assignment, exclusion), sum_of(binary, assignment)
    late_column, late_constant = like(column), like(constant)
    from_column = product_of(column_gain, column, widths.output)

    @always(clk.posedge)
    def combine() -> None:
        # An idle lane reads a word that was never written, which must not reach the loads.
        if fetched.valid and fetched.jobs_left > lane:
            real_duration.next = duration
        else:
            real_duration.next = 0
        terms.pull.next = pull
        terms.own.next = (binary << 1) + exclusion - feedback
        column_gain.next = assignment + exclusion
        constant.next = binary - assignment
        terms.bias.next = from_column + late_constant + shared_bias

    return (
        job_data(clk, tags[0], place, host, duration, weight, build, lane),
        column_sums(clk, tags, outputs, fold_sum, column, build),
        multiply(clk, gains[Term.OVERLOAD], duration, pull, widths.duration),
        multiply(clk, gains[Term.BINARY], weight, binary, widths.duration),
        multiply(clk, gains[Term.EXCLUSION], weight, exclusion, widths.duration),
        multiply(clk, column_gain, late_column, from_column, widths.output),
        delay(clk, column, late_column, timing.OPERANDS - timing.JOB_DATA),
        delay(clk, constant, late_constant, MULTIPLY_LATENCY),
        delay(clk, real_duration, terms.duration, timing.NEW_OUTPUT - timing.JOB_DATA - 1),
        combine,
    )
