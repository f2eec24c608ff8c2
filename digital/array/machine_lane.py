"""A machine lane: each machine's load, and the overload that its neurons share."""

from collections.abc import Sequence
from typing import Any

from myhdl import always, block, instance, intbv

from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.signals import MachineTerms, Tag
from hopsched.digital.blocks.multiply import MULTIPLY_LATENCY, multiply
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.saturate import saturate
from hopsched.digital.blocks.sums import adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Process, Wire, flag, like, natural, sum_of


@block
def load_sums(clk: Wire, tags: Sequence[Tag], works: Sequence[Wire], load: Wire, build: Build) -> Logic:
    """Add up each machine's new `works` for the next step. `load`, at `timing.JOB_DATA`, is the last step's.

    The running sums are kept apart from the finished ones, which later groups of this sweep still read.
    """
    depth = tree_depth(len(works))
    summed, finished = tags[timing.WORK + depth], tags[timing.WORK + depth + 1]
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
        ram(clk, write, finished.fold, latest, tags[0].fold, load, build.folds),
        add,
    )


@block
def machine_lane(
    clk: Wire,
    priming: Wire,
    tags: Sequence[Tag],
    settings: Any,
    makespan: Wire,
    works: Sequence[Wire],
    terms: MachineTerms,
    saturated: Wire,
    build: Build,
    lane: int,
) -> Logic:
    """Give `overload` at `timing.OPERANDS` (0 from an idle lane) and `tie` at `timing.BIAS`.

    `saturated` is 1 for one cycle for each machine whose overload is cut in a step.
    """
    load = natural(build.jobs << build.widths.fraction)
    excess, positive, cut = sum_of(load, makespan), like(load), natural(1)
    machine = natural(build.machines + build.machine_lanes - 1)
    subtracted, at_operands = tags[timing.JOB_DATA + 1], tags[timing.OPERANDS]
    before_tie = tags[timing.BIAS - MULTIPLY_LATENCY - 1]

    @always(clk.posedge)
    def rectify() -> None:
        excess.next = load - makespan
        if subtracted.valid and subtracted.machines_left > lane and not priming and excess > 0:
            positive.next = excess
        else:
            positive.next = 0
        if at_operands.valid and at_operands.first_group:
            saturated.next = cut
        else:
            saturated.next = 0
        machine.next = before_tie.first_machine + lane

    return (
        load_sums(clk, tags, works, load, build),
        saturate(clk, positive, terms.overload, cut),
        multiply(clk, settings.tie_break, machine, terms.tie, 0),
        rectify,
    )
