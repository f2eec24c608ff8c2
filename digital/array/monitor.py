"""What the core knows about its own run: broken constraints, validity and saturations."""

from itertools import chain

from myhdl import always, always_comb, block

from hopsched.digital.annealing.monitor import any_in_sweep
from hopsched.digital.annealing.signals import Tag
from hopsched.digital.array.grid import GridLines
from hopsched.digital.blocks.wires import Logic, Wire, flag
from hopsched.digital.bus.ports import Ports
from hopsched.solvers.array.state import Term

_MAKESPAN, _OVERLOAD, _ASSIGNMENT, _BINARY, _EXCLUSION, _COUNT = map(int, Term)


@block
def constraints(clk: Wire, tag: Tag, ports: Ports, lines: GridLines, overload: Wire, broken: Wire) -> Logic:
    """After a sweep, `broken` has a bit for each `Term`. `ports.valid` is the decoder's verdict at the end.

    `tag` is two cycles before `Times.new_output`.
    """
    settings, beginning, none, several, soft = ports.settings, flag(), flag(), flag(), flag()

    @always(clk.posedge)
    def gather() -> None:
        beginning.next = tag.valid and tag.first_group and tag.first_fold
        broken.next[_MAKESPAN] = overload > settings.overload_tolerance
        broken.next[_OVERLOAD] = overload > settings.overload_tolerance
        broken.next[_ASSIGNMENT] = none or several
        broken.next[_BINARY] = soft
        broken.next[_EXCLUSION] = several
        broken.next[_COUNT] = none

    @always_comb
    def judge() -> None:
        ports.valid.next = ports.done and not broken[_ASSIGNMENT]

    return (
        any_in_sweep(clk, beginning, lines.none, none),
        any_in_sweep(clk, beginning, lines.several, several),
        any_in_sweep(clk, beginning, list(chain(*lines.of_neurons("soft"))), soft),
        gather,
        judge,
    )
