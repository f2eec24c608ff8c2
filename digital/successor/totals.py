"""Sums along the rows and the columns, gathered in a sweep and kept for the pass."""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.annealing.signals import Tag
from hopsched.digital.blocks.ram import RAM_LATENCY, ram
from hopsched.digital.blocks.sums import accumulate, adder_tree, tree_depth
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, sum_of
from hopsched.digital.successor.build import Build


@block
def column_total(clk: Wire, tags: Sequence[Tag], at: int, term: Wire, asked: Wire, total: Wire, build: Build) -> Logic:
    """Add `term`, which comes at `at`, to its column. Between sweeps `total` is that of the fold `asked`, 3 later."""
    reading, adding, writing = tags[at - RAM_LATENCY - 1], tags[at], tags[at + 1]
    read_at, running = like(asked), like(total)

    @always(clk.posedge)
    def add() -> None:
        if reading.valid:
            read_at.next = reading.fold
        else:
            read_at.next = asked
        if adding.valid and not adding.first_group:
            running.next = total + term
        else:
            running.next = term

    return ram(clk, writing.valid, writing.fold, running, read_at, total, build.grid.folds), add


@block
def row_total(
    clk: Wire, tags: Sequence[Tag], at: int, terms: Sequence[Wire], read_at: Wire, total: Wire, build: Build
) -> Logic:
    """Add the lanes' `terms`, which come at `at`, to their row. `total` is that of the row `read_at`."""
    depth = tree_depth(len(terms))
    summed, finished = tags[at + depth], tags[at + depth + 1]
    in_fold, running, write = sum_of(*terms), like(total), flag()

    @always(clk.posedge)
    def end_of_row() -> None:
        write.next = summed.valid and summed.last_fold

    return (
        adder_tree(clk, terms, in_fold, depth),
        accumulate(clk, in_fold, summed.valid, summed.first_fold, running),
        ram(clk, write, finished.group, running, read_at, total, build.grid.jobs),
        end_of_row,
    )
