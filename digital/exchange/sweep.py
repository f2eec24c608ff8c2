"""The walk over each start's rows, and the tags that follow it down the pipeline."""

from collections.abc import Sequence

from myhdl import always, block

from hopsched.digital.blocks.fields import Fields
from hopsched.digital.blocks.wires import Logic, Wire, flag


@block
def sweep(clk: Wire, rst: Wire, launch: Wire, starts: Wire, last_row: Wire, tags: Sequence[Fields]) -> Logic:
    """From the cycle after `launch`, name every row of every start. `tags[t]` is what was named t cycles ago.

    A launch that comes during a round is held until that round ends.
    """
    tag, waiting = tags[0], flag()

    @always(clk.posedge)
    def walk() -> None:
        if rst:
            tag.valid.next = False
            tag.row.next = 0
            tag.start.next = 0
            waiting.next = False
        elif not tag.valid or (tag.last_row and tag.last_start):
            tag.valid.next = launch or waiting
            waiting.next = False
            tag.row.next = 0
            tag.start.next = 0
            tag.first_row.next = True
            tag.last_row.next = last_row == 0
            tag.first_start.next = True
            tag.last_start.next = starts == 1
        else:
            waiting.next = launch or waiting
            tag.first_row.next = tag.last_row
            if tag.last_row:
                tag.row.next = 0
                tag.start.next = tag.start + 1
                tag.last_row.next = last_row == 0
                tag.first_start.next = False
                tag.last_start.next = tag.start + 2 == starts
            else:
                tag.row.next = tag.row + 1
                tag.last_row.next = tag.row + 1 == last_row

    return walk, [_hand_on(clk, rst, tags[at], tags[at + 1]) for at in range(len(tags) - 1)]


@block
def _hand_on(clk: Wire, rst: Wire, earlier: Fields, later: Fields) -> Logic:
    @always(clk.posedge)
    def shift() -> None:
        later.valid.next = earlier.valid and not rst
        later.first_row.next = earlier.first_row
        later.last_row.next = earlier.last_row
        later.first_start.next = earlier.first_start
        later.last_start.next = earlier.last_start
        later.row.next = earlier.row
        later.start.next = earlier.start

    return shift
