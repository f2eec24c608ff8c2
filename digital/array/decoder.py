"""From the neurons that are on to an assignment."""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.annealing.signals import Tag
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.sums import accumulate, adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, sum_of


@block
def _vote(clk: Wire, on: Wire, vote: Wire, lane: int) -> Logic:
    @always(clk.posedge)
    def name_lane() -> None:
        if on != 0:
            vote.next = lane
        else:
            vote.next = 0

    return name_lane


@block
def job_decoder(
    clk: Wire,
    tags: Sequence[Tag],
    ons: Sequence[Wire],
    read_at: Wire,
    assignment: Wire,
    none: Wire,
    several: Wire,
    build: Build,
    lane: int,
) -> Logic:
    """Store each job's machine, or -1 unless exactly one of its neurons is on.

    `ons` are the machine lanes' at `Times.new_output`. `none` and `several` are 1 for a cycle for each such
    job, a tree's depth and two cycles later. `assignment` is the stored word of the group `read_at`.
    """
    times = timing.times(build)
    depth = tree_depth(len(ons))
    counted, stored = tags[times.new_output + depth + 1], tags[times.new_output + depth + 2]
    summed = tags[times.new_output + depth]
    first_machine, fold_machines = natural(build.machines - 1), len(ons)
    votes = [natural(position) for position in range(len(ons))]
    in_fold, was_in_fold, count = sum_of(*ons), sum_of(*ons), natural(build.machines)
    voted, winner, decided, write = sum_of(*votes), like(assignment), like(assignment), flag()

    @always(clk.posedge)
    def decide() -> None:
        was_in_fold.next = in_fold
        if summed.first_fold or not summed.valid:
            first_machine.next = 0
        else:
            first_machine.next = first_machine + fold_machines
        if counted.valid and was_in_fold == 1:
            winner.next = first_machine + voted
        if count != 1 or not counted.valid:
            decided.next = -1
        elif was_in_fold == 1:
            decided.next = first_machine + voted
        else:
            decided.next = winner
        write.next = counted.valid and counted.last_fold
        none.next = 0
        several.next = 0
        if counted.valid and counted.last_fold and (lane == 0 or counted.jobs_left > lane):
            if count == 0:
                none.next = 1
            if count > 1:
                several.next = 1

    return (
        [_vote(clk, ons[at], votes[at], at) for at in range(len(ons))],
        adder_tree(clk, ons, in_fold, depth),
        adder_tree(clk, votes, voted, depth),
        accumulate(clk, in_fold, summed.valid, summed.first_fold, count),
        ram(clk, write, stored.group, decided, read_at, assignment, build.groups),
        decide,
    )
