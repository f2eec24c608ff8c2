"""The signals between the bus interface and a core. They are all that a core needs to know about the bus."""

from collections.abc import Callable, Iterable
from types import SimpleNamespace

from hopsched.digital.blocks.wires import Wire, flag, word
from hopsched.digital.bus.register_map import Register, RegisterMap, Table


class Ports:
    """A core's ports, with directions as the core sees them.

    `wire(lowest, highest)` makes a signal of the type that the core computes with; see `Design.wire`.

    Attributes
    ----------
    start : in
        A one-cycle pulse that begins a run or resumes a paused one. Every size setting is then in range.
    stepping : in
        A level: pause before the next step.
    abort : in
        A level: make the step in progress the last.
    busy : out
        High from the cycle after `start` until the run ends or pauses.
    done, valid, refused : out
        The run has ended; its result is a valid schedule; it could not begin. They count once `busy` is low.
    settings : in
        A signal for each setting, by register name. They are stable during a run.
    results : out
        A signal for each result register, by name.
    chosen : in
        A select line for each table, by name. For one cycle, an input table takes `data` at `write_at`, or an output
        table is read at `read_at`.
    write_at, read_at : in
        The index of a word within its table, with the last axis in the lowest bits.
    data : in
        The 32-bit word that is being written.
    words : out
        A signal for each output table, by name: the word at `read_at`, `Design.read_latency` cycles later. The bus
        never uses them while `busy` is high.
    """

    def __init__(self, registers: RegisterMap, wire: Callable[[int, int], Wire]) -> None:
        def signals_for(items: Iterable[Register | Table]) -> SimpleNamespace:
            return SimpleNamespace(**{item.name: wire(item.lowest, item.highest) for item in items})

        self.start = flag()
        self.stepping = flag()
        self.abort = flag()
        self.busy = flag()
        self.done = flag()
        self.valid = flag()
        self.refused = flag()
        self.settings = signals_for(registers.settings)
        self.results = signals_for(registers.results)
        self.words = signals_for(registers.outputs)
        self.chosen = SimpleNamespace(**{table.name: flag() for table in registers.tables})
        self.write_at = word(registers.index_bits)
        self.read_at = word(registers.index_bits)
        self.data = word(32)
