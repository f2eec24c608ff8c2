"""From addresses to registers, as a register map says."""

from collections.abc import Mapping, Sequence

from myhdl import ConcatSignal, always, always_comb, block

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import Fields
from hopsched.digital.blocks.pick import pick_in_stages, pick_latency
from hopsched.digital.blocks.ram import RAM_LATENCY
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, number, word
from hopsched.digital.bus.axi import Read, Write
from hopsched.digital.bus.ports import Ports
from hopsched.digital.bus.register_map import (
    CONTROL_AT,
    FIRST_RESULT,
    FIRST_SETTING,
    INTERRUPT_ENABLE_AT,
    SCALAR_BITS,
    WORD,
    Command,
    Constant,
    RegisterMap,
    Table,
)

_CONTROL, _INTERRUPT_ENABLE = CONTROL_AT // 4, INTERRUPT_ENABLE_AT // 4
_START, _STEP, _ABORT, _ACKNOWLEDGE = (bit.bit_length() - 1 for bit in Command)
_ALL_BYTES = 0b1111

Limits = Mapping[tuple[str, ...], Wire]


@block
def decode_writes(
    clk: Wire,
    rst: Wire,
    write: Write,
    status: Fields,
    asked: Fields,
    scalar_accepted: Wire,
    ports: Ports,
    registers: RegisterMap,
) -> Logic:
    """Two cycles after `write.asked` comes its answer and, unless it failed, one of the other pulses.

    It fails at an address that cannot be written, with part of a table's word, and if it would disturb a run.
    """
    top, low, settings_end = len(write.address), registers.index_bits, FIRST_SETTING + len(registers.settings)
    inside = [flag() for _ in registers.inputs]
    in_tables = ConcatSignal(*inside)
    deciding, to_control, to_enable, to_setting, open_to_tables = (flag() for _ in range(5))

    @always(clk.posedge)
    def recognise() -> None:
        index = write.address[SCALAR_BITS:]
        deciding.next = write.asked and not rst
        to_control.next = write.address == _CONTROL and write.strobes[0]
        to_enable.next = write.address == _INTERRUPT_ENABLE or (write.address == _CONTROL and not write.strobes[0])
        to_setting.next = write.address[top:SCALAR_BITS] == 0 and index >= FIRST_SETTING and index < settings_end

    @always_comb
    def connect() -> None:
        open_to_tables.next = deciding and not (rst or status.busy or status.paused) and write.strobes == _ALL_BYTES
        ports.write_at.next = write.address[low:]
        asked.failed.next = write.answered and write.failed

    @always(clk.posedge)
    def decide() -> None:
        live = False
        commanding = False
        changing = False
        live = deciding and not rst
        commanding = live and to_control and not (status.busy and (write.data[_START] or write.data[_STEP]))
        changing = live and to_setting and not (status.busy or status.paused)
        scalar_accepted.next = changing or (live and to_enable)
        changing = changing or (open_to_tables and in_tables != 0)
        asked.changed.next = changing
        asked.start.next = commanding and write.data[_START]
        asked.step.next = commanding and write.data[_STEP]
        asked.abort.next = commanding and write.data[_ABORT]
        asked.acknowledge.next = commanding and write.data[_ACKNOWLEDGE]
        write.answered.next = live
        write.failed.next = not (commanding or changing or to_enable)

    parts = [recognise, connect, decide]
    for at, table in enumerate(registers.inputs):
        parts.append(_within(clk, write.address, table, registers, {}, inside[at]))
        parts.append(_both(clk, open_to_tables, inside[at], getattr(ports.chosen, table.name)))
    return parts


@block
def decode_reads(
    clk: Wire,
    rst: Wire,
    read: Read,
    status: Fields,
    scalars: Mapping[int, Wire],
    settings: Fields,
    limits: Limits,
    ports: Ports,
    registers: RegisterMap,
    table_latency: int,
) -> Logic:
    """`scalars` has a wire for each word that is no constant or setting. `settings` are the ports of `read_back`.

    A read fails, and gives 0, at an address that cannot be read and in a table that holds no result there. So no word
    that is stale, or was never written, reaches the bus.
    """
    top, low, tables = len(read.address), registers.index_bits, registers.outputs
    latency = table_latency + pick_latency(len(tables))
    words, first_region = [getattr(ports.words, table.name) for table in tables], registers.region(tables[0])
    inside = [getattr(ports.chosen, table.name) for table in tables]
    in_tables, which, late_which = ConcatSignal(*inside), word(top - low), word(top - low)
    from_table, from_scalar = number(-(1 << 31), WORD), number(-(1 << 31), WORD)
    holding, to_table, late_to_table, exists, shown, due = (flag() for _ in range(6))

    @always(clk.posedge)
    def split() -> None:
        ports.read_at.next = read.address[low:]
        which.next = (read.address[top:low] + (1 << top - low) - first_region) & (1 << top - low) - 1
        holding.next = status.done or status.paused

    @always_comb
    def admit() -> None:
        to_table.next = holding and in_tables != 0

    @always(clk.posedge)
    def answer() -> None:
        read.answered.next = due and not rst
        read.failed.next = not ((late_to_table and holding) or exists)
        if late_to_table and holding:
            read.data.next = from_table[32:]
        elif shown:
            read.data.next = from_scalar[32:]
        else:
            read.data.next = 0

    return (
        [_within(clk, read.address, tables[at], registers, limits, inside[at]) for at in range(len(tables))],
        delay(clk, which, late_which, table_latency),
        pick_in_stages(clk, words, late_which, from_table),
        _read_scalar(clk, read.address, holding, scalars, settings, from_scalar, exists, shown, registers, 1 + latency),
        delay(clk, to_table, late_to_table, latency),
        delay(clk, read.asked, due, 1 + latency, rst),
        split,
        admit,
        answer,
    )


@block
def _read_scalar(
    clk: Wire,
    address: Wire,
    holding: Wire,
    scalars: Mapping[int, Wire],
    settings: Fields,
    value: Wire,
    exists: Wire,
    shown: Wire,
    registers: RegisterMap,
    cycles: int,
) -> Logic:
    """After `cycles`: whether the address is a scalar's, and its `value` if that is to be `shown` in place of 0."""
    top, low_bits = len(address), FIRST_RESULT.bit_length() - 1
    described = [registers.scalars.get(at) for at in range(FIRST_RESULT)]
    constants = tuple(one.value if isinstance(one, Constant) else 0 for one in described)
    common_end = sum(one is not None for one in described)
    results_end, settings_end = FIRST_RESULT + len(registers.results), FIRST_SETTING + len(registers.settings)
    index, coming, present = (word(SCALAR_BITS) for _ in range(3))
    found, constant, chosen = flag(), word(32), like(value)
    items = [scalars.get(at, constant) for at in range(results_end)]

    @always(clk.posedge)
    def recognise() -> None:
        own = address[SCALAR_BITS:]
        found.next = False
        if address[top:SCALAR_BITS] == 0:
            index.next = own
            if own >= FIRST_SETTING:
                found.next = own < settings_end
            elif own >= FIRST_RESULT:
                found.next = own < results_end
            else:
                found.next = own < common_end

    @always_comb
    def choose() -> None:
        if present >= FIRST_SETTING:
            value.next = settings.value
            shown.next = exists and settings.known
        else:
            value.next = chosen
            shown.next = exists and (holding or present < FIRST_RESULT)

    @always(clk.posedge)
    def look_up() -> None:
        constant.next = constants[int(coming[low_bits:])]

    assert pick_latency(len(items)) == RAM_LATENCY
    return (
        delay(clk, index, coming, cycles - RAM_LATENCY - 2),
        delay(clk, coming, settings.index, 1),
        delay(clk, settings.index, present, RAM_LATENCY),
        pick_in_stages(clk, items, settings.index, chosen),
        delay(clk, found, exists, cycles - 1),
        recognise,
        choose,
        look_up,
    )


@block
def _within(clk: Wire, address: Wire, table: Table, registers: RegisterMap, limits: Limits, inside: Wire) -> Logic:
    """Whether a word's address is in the table, and below its axes' `limits` if it has any. One cycle."""
    top, low, axes = len(address), table.bits, table.axes
    base, in_region = registers.region(table) << registers.index_bits - low, flag()
    below: Sequence[Wire] = [flag() for _ in axes]
    every, all_set = ConcatSignal(in_region, *below), (2 << len(axes)) - 1
    ends = [limits.get(axis.limit, axis.length) for axis in axes]

    @always(clk.posedge)
    def compare() -> None:
        in_region.next = address[top:low] == base

    @always_comb
    def combine() -> None:
        inside.next = every == all_set

    shifts = table.shifts
    along = [_below(clk, address, shifts[at], axes[at].bits, ends[at], below[at]) for at in range(len(axes))]
    return along, compare, combine


@block
def _below(clk: Wire, address: Wire, low: int, bits: int, end: Wire, below: Wire) -> Logic:
    """`end` is a word or a constant."""
    high = low + bits

    @always(clk.posedge)
    def compare() -> None:
        below.next = address[high:low] < end

    return compare


@block
def _both(clk: Wire, first: Wire, second: Wire, both: Wire) -> Logic:
    @always(clk.posedge)
    def combine() -> None:
        both.next = first and second

    return combine
