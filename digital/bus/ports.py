"""The wires between the bus and a core."""

from collections.abc import Callable
from types import SimpleNamespace

from hopsched.digital.blocks.wires import Wire, flag, word
from hopsched.digital.bus.register_map import RegisterMap


class Ports:
    """`wire(lowest, highest)` makes the kind of wire that the core computes with.

    Attributes
    ----------
    start
        In. A one-cycle pulse begins a run, or resumes a paused one. Every size is then in range.
    stepping, abort
        In, steady. Pause before the next step; and make the step under way the last.
    busy
        Out. High from the cycle after `start` until the run ends or pauses.
    done, valid, refused
        Out, once `busy` is low. The run is over; its result is a schedule; it could not begin.
    settings, results
        In and out, by the registers' names. Settings are steady during a run.
    chosen
        In, by the tables' names. For a cycle, an input takes `data` at `write_at`, or an output is read at `read_at`.
    words
        Out, by the outputs' names: the word at `read_at`, the design's `read_latency` later. Never used while `busy`.
    """

    def __init__(self, registers: RegisterMap, wire: Callable[[int, int], Wire]) -> None:
        self.start, self.stepping, self.abort = flag(), flag(), flag()
        self.busy, self.done, self.valid, self.refused = flag(), flag(), flag(), flag()
        self.settings, self.results, self.words = (
            SimpleNamespace(**{one.name: wire(one.lowest, one.highest) for one in group})
            for group in (registers.settings, registers.results, registers.outputs)
        )
        self.chosen = SimpleNamespace(**{table.name: flag() for table in registers.tables})
        self.write_at, self.read_at, self.data = word(registers.index_bits), word(registers.index_bits), word(32)
