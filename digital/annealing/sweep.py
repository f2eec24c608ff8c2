"""Walking over the neurons, and keeping track of them down the pipeline."""

from typing import Any

from myhdl import always, block

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.annealing.signals import Tag
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.wires import Logic, Wire


@block
def sweep(clk: Wire, rst: Wire, launch: Wire, settings: Any, tag: Tag, build: LaneGrid) -> Logic:
    """From the cycle after `launch`, name one word a cycle: every fold of a group, then the next group."""
    machine_lanes, job_lanes = build.machine_lanes, build.job_lanes
    two_folds, two_groups = 2 * machine_lanes, 2 * job_lanes

    @always(clk.posedge)
    def over_folds() -> None:
        if launch or rst or (tag.valid and tag.last_fold):
            tag.fold.next = 0
            tag.machines_left.next = settings.machines
            tag.first_fold.next = True
            tag.last_fold.next = settings.machines <= machine_lanes
        elif tag.valid:
            tag.fold.next = tag.fold + 1
            tag.machines_left.next = tag.machines_left - machine_lanes
            tag.first_fold.next = False
            tag.last_fold.next = tag.machines_left <= two_folds

    @always(clk.posedge)
    def over_groups() -> None:
        if launch or rst:
            tag.valid.next = not rst
            tag.group.next = 0
            tag.jobs_left.next = settings.jobs
            tag.first_group.next = True
            tag.last_group.next = settings.jobs <= job_lanes
        elif tag.valid and tag.last_fold:
            if tag.last_group:
                tag.valid.next = False
            else:
                tag.group.next = tag.group + 1
                tag.jobs_left.next = tag.jobs_left - job_lanes
                tag.first_group.next = False
                tag.last_group.next = tag.jobs_left <= two_groups

    return over_folds, over_groups


@block
def follow(clk: Wire, rst: Wire, earlier: Tag, later: Tag, fold_bits: int) -> Logic:
    """`later` is `earlier`, one cycle on, with its `word`. Synthesis removes the fields that nothing reads."""

    @always(clk.posedge)
    def shift() -> None:
        later.first_fold.next = earlier.first_fold
        later.last_fold.next = earlier.last_fold
        later.first_group.next = earlier.first_group
        later.last_group.next = earlier.last_group
        later.fold.next = earlier.fold
        later.group.next = earlier.group
        later.word.next = (earlier.group << fold_bits) | earlier.fold
        later.machines_left.next = earlier.machines_left
        later.jobs_left.next = earlier.jobs_left

    return shift, delay(clk, earlier.valid, later.valid, 1, rst)
