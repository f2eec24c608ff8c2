"""From the neurons that are on to each job's predecessor, the broken constraints, and whether they are a schedule."""

from collections.abc import Sequence

from myhdl import always, always_comb, block

from hopsched.digital.annealing.monitor import any_in_sweep
from hopsched.digital.annealing.signals import Tag
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, number
from hopsched.digital.bus.ports import Ports
from hopsched.digital.successor.build import Build
from hopsched.digital.successor.signals import LaneResults, Pass, Turn, count_bits
from hopsched.digital.successor.timing import WALK_PACE
from hopsched.solvers.successor.state import Term

_OBJECTIVE, _STARTS, _ROWS, _COLUMNS, _TIMING, _BINARY = map(int, Term)
_LAST_BEAT = WALK_PACE - 1


class Links:
    """One job's: its predecessor or -1, its successors up to 2, and whether its machine's end is one of them."""

    def __init__(self, build: Build) -> None:
        self.before, self.successors, self.last = number(-1, build.grid.jobs - 1), natural(2), natural(1)


@block
def verdict(
    clk: Wire,
    rst: Wire,
    ports: Ports,
    asked: Pass,
    first_tag: Tag,
    lanes: Sequence[LaneResults],
    turns: Sequence[Turn],
    row_tally: Wire,
    column_tally: Wire,
    wanted: Wire,
    links: Links,
    broken: Wire,
    build: Build,
) -> Logic:
    """The tallies come with `turns[0]`. `links` are those of the job `wanted`, three cycles later."""
    settings, bits, counted, judged = ports.settings, count_bits(build), turns[1], turns[2]
    mask, depth, found, read_at = (1 << bits) - 1, build.grid.jobs, Links(build), like(wanted)
    in_row, in_column, named, ends = natural(mask), natural(mask), like(column_tally), natural(1)
    beginning, soft, late, surplus, reached = flag(), flag(), flag(), flag(), flag()

    @always(clk.posedge)
    def count() -> None:
        beginning.next = first_tag.valid and first_tag.first_group and first_tag.first_fold
        in_row.next = row_tally & mask
        in_column.next = column_tally & mask
        named.next = column_tally >> bits
        ends.next = (row_tally >> bits) & 1
        found.last.next = ends
        found.before.next = -1
        if counted.valid and counted.is_job and in_column == 1:
            found.before.next = named
        if in_row > 2:
            found.successors.next = 2
        else:
            found.successors.next = in_row

    @always(clk.posedge)
    def judge() -> None:
        broken.next[_OBJECTIVE] = False
        broken.next[_TIMING] = late
        broken.next[_BINARY] = soft
        if counted.valid and not counted.is_job:
            surplus.next = in_row > settings.machines
            broken.next[_STARTS] = in_row > settings.machines or (
                in_row < settings.machines and settings.multipliers == 0
            )
            broken.next[_ROWS] = False
            broken.next[_COLUMNS] = False
        elif counted.valid:
            if in_row != 1:
                broken.next[_ROWS] = True
            if in_column != 1:
                broken.next[_COLUMNS] = True

    @always_comb
    def conclude() -> None:
        ports.valid.next = ports.done and reached and not (surplus or broken[_ROWS] or broken[_COLUMNS])

    return (
        ram(clk, judged.valid, judged.job, found.before, read_at, links.before, depth),
        ram(clk, judged.valid, judged.job, found.successors, read_at, links.successors, depth),
        ram(clk, judged.valid, judged.job, found.last, read_at, links.last, depth),
        any_in_sweep(clk, beginning, [one.soft for one in lanes], soft),
        any_in_sweep(clk, beginning, [one.late for one in lanes], late),
        _walk(clk, rst, asked, settings.size, wanted, read_at, links, reached, build),
        count,
        judge,
        conclude,
    )


@block
def _walk(
    clk: Wire,
    rst: Wire,
    asked: Pass,
    size: Wire,
    wanted: Wire,
    read_at: Wire,
    links: Links,
    reached: Wire,
    build: Build,
) -> Logic:
    """Look at each job in turn, and from a machine's last follow the predecessors. A cycle is never `reached`.

    It always makes twice `size` moves, which is enough where every job has one predecessor and one successor.
    """
    most = 2 * build.grid.jobs
    walking, following, beat = flag(), flag(), natural(_LAST_BEAT)
    left, visited, scan, cursor = natural(most), natural(most + 1), natural(most + 1), like(wanted)

    @always(clk.posedge)
    def move() -> None:
        read_at.next = wanted
        asked.walked.next = False
        reached.next = visited == size
        if asked.walk or rst:
            walking.next = not rst
            following.next = False
            beat.next = 0
            left.next = size << 1
            visited.next = 1
            scan.next = 1
            cursor.next = 0
        elif walking:
            read_at.next = cursor
            beat.next = (beat + 1) & _LAST_BEAT
            if beat == _LAST_BEAT:
                left.next = left - 1
                walking.next = left != 1
                asked.walked.next = left == 1
                following.next = False
                cursor.next = 0
                if cursor != 0 and (following or links.last != 0):
                    visited.next = visited + 1
                if cursor != 0 and (following or links.last != 0) and links.before > 0:
                    following.next = True
                    cursor.next = links.before
                elif scan < size:
                    cursor.next = scan
                    scan.next = scan + 1

    return move
