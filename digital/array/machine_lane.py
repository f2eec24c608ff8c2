"""A machine lane: each machine's load, and the overload that its neurons share."""

from collections.abc import Sequence

from myhdl import always, block, instance, intbv

from hopsched.digital.annealing.signals import Tag
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.signals import MachineTerms
from hopsched.digital.blocks.ram import RAM_LATENCY, ram
from hopsched.digital.blocks.sums import adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Process, Wire, flag, like, natural, sum_of


@block
def load_sums(clk: Wire, tags: Sequence[Tag], works: Sequence[Wire], load: Wire, build: Build) -> Logic:
    """Add up each machine's new `works` for the next step. `load`, at `Times.load`, is the last step's.

    The running sums are kept apart from the finished ones, which later groups of this sweep still read.
    """
    times = timing.times(build)
    depth = tree_depth(len(works))
    summed, finished = tags[times.work + depth], tags[times.work + depth + 1]
    group_sum, latest, write = sum_of(*works), like(load), flag()
    running = [like(load) for _ in range(build.folds)]
    span = load.max

    @instance
    def add() -> Process:
        total = intbv(0, min=-1, max=span)
        while True:
            yield clk.posedge
            if summed.valid:
                if summed.first_group:
                    total[:] = group_sum
                else:
                    total[:] = running[summed.fold] + group_sum
                running[summed.fold].next = total
                latest.next = total
            write.next = summed.valid and summed.last_group

    return (
        adder_tree(clk, works, group_sum, depth),
        ram(clk, write, finished.fold, latest, tags[times.load - RAM_LATENCY].fold, load, build.folds),
        add,
    )


@block
def machine_lane(
    clk: Wire,
    priming: Wire,
    tags: Sequence[Tag],
    first_tie: Wire,
    tie_stride: Wire,
    makespan: Wire,
    works: Sequence[Wire],
    terms: MachineTerms,
    saturated: Wire,
    build: Build,
    lane: int,
) -> Logic:
    """Give `overload` at `Times.operands` (0 from an idle lane) and `tie` at `Times.products`.

    The tie-break is `first_tie` in the first fold, and grows by `tie_stride`. Both outputs are 0 while `priming`.
    `saturated` is 1 for one cycle for each machine whose overload is cut in a step.
    """
    times = timing.times(build)
    load, bits = natural(build.jobs << build.widths.fraction), len(terms.overload) - 1
    excess, active, largest = sum_of(load, makespan), flag(), (1 << bits) - 1
    fetched, subtracted, before_tie = tags[times.load], tags[times.load + 1], tags[times.products - 1]

    @always(clk.posedge)
    def rectify() -> None:
        excess.next = load - makespan
        active.next = fetched.valid and fetched.machines_left > lane and not priming
        saturated.next = 0
        if not active or excess < 0:
            terms.overload.next = 0
        elif (excess >> bits) != 0:
            terms.overload.next = largest
            if subtracted.first_group:
                saturated.next = 1
        else:
            terms.overload.next = excess

    @always(clk.posedge)
    def break_ties() -> None:
        if priming or not before_tie.valid:
            terms.tie.next = 0
        elif before_tie.first_fold:
            terms.tie.next = first_tie
        else:
            terms.tie.next = terms.tie + tie_stride

    return load_sums(clk, tags, works, load, build), rectify, break_ties


@block
def multiples(clk: Wire, unit: Wire, times: Sequence[Wire]) -> Logic:
    """`times[k]` is k times a steady `unit`, within log2(k) + 1 cycles, and with no multiplier."""
    return [_multiple(clk, unit, times[k // 2] if k > 1 else unit, times[k], k) for k in range(len(times))]


@block
def _multiple(clk: Wire, unit: Wire, half: Wire, multiple: Wire, count: int) -> Logic:
    doubled, odd = count > 1, bool(count & 1)

    @always(clk.posedge)
    def add() -> None:
        if doubled:
            if odd:
                multiple.next = (half << 1) + unit
            else:
                multiple.next = half << 1
        elif odd:
            multiple.next = unit
        else:
            multiple.next = 0

    return add
