"""A core behind its bus: the top of every design."""

from collections.abc import Sequence

from myhdl import ConcatSignal, always, always_comb, block

from hopsched.digital.blocks.fields import FLAG, Fields, packed
from hopsched.digital.blocks.wires import Logic, Wire, flag, word
from hopsched.digital.bus.axi import Axi, Read, Write, read_channels, write_channels
from hopsched.digital.bus.decoder import decode_reads, decode_writes
from hopsched.digital.bus.ports import Ports
from hopsched.digital.bus.register_map import (
    CYCLES,
    CYCLES_AT,
    FIRST_RESULT,
    FIRST_SETTING,
    INTERRUPT_ENABLE_AT,
    SCALAR_BITS,
    STATUS_AT,
)
from hopsched.digital.bus.run_control import requests, run_control, status_flags
from hopsched.digital.bus.settings import as_number, in_range, read_back, stored_word
from hopsched.digital.design import Design


@block
def shell(aclk: Wire, aresetn: Wire, s_axil: Axi, irq: Wire, design: Design) -> Logic:
    """All is on the rising edge of `aclk`, and one cycle of `aresetn` low is a reset. `irq` is a level, active high."""
    registers = design.registers
    ports, status, asked = Ports(registers, design.wire), status_flags(), requests()
    write, read = Write(registers.address_bits, ports.data), Read(registers.address_bits)
    rst, accepted, sized, enable, cycles = flag(), flag(), flag(), word(1), word(CYCLES.bits)

    @always_comb
    def invert() -> None:
        rst.next = not aresetn

    parts = [invert, stored_word(aclk, rst, accepted, write, INTERRUPT_ENABLE_AT // 4, enable)]
    scalars = {STATUS_AT // 4: packed(status), INTERRUPT_ENABLE_AT // 4: enable, CYCLES_AT // 4: cycles}
    scalars |= dict(enumerate(vars(ports.results).values(), FIRST_RESULT))
    sizes, fitting = {}, []
    for at, register in enumerate(registers.settings, FIRST_SETTING):
        kept, meant = word(register.bits), getattr(ports.settings, register.name)
        own = stored_word(aclk, rst, accepted, write, at, kept), as_number(aclk, register, kept, meant)
        own[0].name, own[1].name = f"register_{register.name}", f"setting_{register.name}"  # names in the Verilog
        parts += own
        if register.size:
            sizes[register.name] = kept
            fitting.append(flag())
            parts.append(in_range(aclk, rst, accepted, write, at, kept, register.highest, fitting[-1]))
    del kept, meant  # MyHDL would give these names to the last setting
    copy = Fields(index=SCALAR_BITS, value=32, known=FLAG)
    parts.append(read_back(aclk, rst, accepted, write, copy.index, copy.value, copy.known))

    limits = {}
    for names in dict.fromkeys(axis.limit for table in registers.outputs for axis in table.axes if axis.limit):
        terms = [sizes[name] for name in names]
        limits[names] = terms[0] if len(terms) == 1 else word(max(map(len, terms)) + 1)
        parts += [_add(aclk, terms[0], terms[1], limits[names])] if len(terms) > 1 else []

    return (
        design.core(aclk, rst, ports, design.build),
        write_channels(aclk, rst, s_axil, write),
        read_channels(aclk, rst, s_axil, read),
        decode_writes(aclk, rst, write, status, asked, accepted, ports, registers),
        decode_reads(aclk, rst, read, status, scalars, copy, limits, ports, registers, design.read_latency),
        run_control(aclk, rst, asked, sized, ports, status, cycles, enable, irq),
        _all_of(aclk, fitting, sized),
        parts,
    )


@block
def _all_of(clk: Wire, flags: Sequence[Wire], every: Wire) -> Logic:
    together, all_set = ConcatSignal(*flags), (1 << len(flags)) - 1

    @always(clk.posedge)
    def combine() -> None:
        every.next = together == all_set

    return combine


@block
def _add(clk: Wire, first: Wire, second: Wire, total: Wire) -> Logic:
    @always(clk.posedge)
    def add() -> None:
        total.next = first + second

    return add
