"""The top level of every design: a core behind its AXI4-Lite interface."""

from collections.abc import Sequence

from myhdl import ConcatSignal, always, always_comb, block

from hopsched.digital.blocks.fields import FLAG, Fields, packed
from hopsched.digital.blocks.wires import Logic, Wire, flag, word
from hopsched.digital.bus.axi import Axi, Read, Write, read_channels, write_channels
from hopsched.digital.bus.ports import Ports
from hopsched.digital.bus.read_decoder import decode_reads
from hopsched.digital.bus.register_map import (
    CYCLES,
    CYCLES_AT,
    FIRST_RESULT,
    FIRST_SETTING,
    INTERRUPT_ENABLE_AT,
    SCALAR_BITS,
    STATUS_AT,
    WORD_BYTES,
)
from hopsched.digital.bus.run_control import requests, run_control, status_flags
from hopsched.digital.bus.settings import as_number, in_range, read_back, stored_word
from hopsched.digital.bus.write_decoder import decode_writes
from hopsched.digital.design import Design


@block
def shell(aclk: Wire, aresetn: Wire, s_axil: Axi, irq: Wire, design: Design) -> Logic:
    """Instantiate a design's core, and the bus logic that its register map calls for.

    Ports
    -----
    aclk : in
        The only clock. Everything happens on its rising edge.
    aresetn : in
        Synchronous reset, active low. One cycle is enough.
    s_axil : in/out
        The AXI4-Lite slave port.
    irq : out
        The interrupt: a level, active high.
    """
    registers = design.registers
    ports = Ports(registers, design.wire)
    status = status_flags()
    asked = requests()
    write = Write(registers.address_bits, ports.data)
    read = Read(registers.address_bits)
    rst = flag()
    accepted = flag()  # the write enable of the scalar registers
    sized = flag()  # every size setting is in range
    enable = word(1)  # the `interrupt_enable` register
    cycles = word(CYCLES.bits)

    @always_comb
    def invert() -> None:
        rst.next = not aresetn

    parts = [invert, stored_word(aclk, rst, accepted, write, INTERRUPT_ENABLE_AT // WORD_BYTES, enable)]

    # The scalars that the read decoder takes straight from signals, by word address.
    scalars = {
        STATUS_AT // WORD_BYTES: packed(status),
        INTERRUPT_ENABLE_AT // WORD_BYTES: enable,
        CYCLES_AT // WORD_BYTES: cycles,
    }
    scalars.update(enumerate(vars(ports.results).values(), FIRST_RESULT))

    # A register for each setting, and a range check for each that is a size.
    sizes = {}
    fitting = []
    for address, register in enumerate(registers.settings, FIRST_SETTING):
        raw_bits = word(register.bits)
        storage = stored_word(aclk, rst, accepted, write, address, raw_bits)
        storage.name = f"register_{register.name}"  # the instance's name in the Verilog
        conversion = as_number(aclk, register, raw_bits, getattr(ports.settings, register.name))
        conversion.name = f"setting_{register.name}"
        parts += [storage, conversion]
        if register.size:
            sizes[register.name] = raw_bits
            fitting.append(flag())
            parts.append(in_range(aclk, rst, accepted, write, address, raw_bits, register.highest, fitting[-1]))
    del raw_bits  # MyHDL would give this name to the last setting's signal
    copy = Fields(index=SCALAR_BITS, value=32, known=FLAG)  # the read port of the settings' copy in RAM
    parts.append(read_back(aclk, rst, accepted, write, copy.index, copy.value, copy.known))

    # Where the output tables' axes end for the loaded problem: at one size, or at the sum of two.
    limits = {}
    for names in registers.limits:
        terms = [sizes[name] for name in names]
        if len(terms) == 1:
            limits[names] = terms[0]
        else:
            limits[names] = word(max(map(len, terms)) + 1)
            parts.append(_add(aclk, terms[0], terms[1], limits[names]))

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
    """Set `every` to the AND of `flags`, one cycle later."""
    together = ConcatSignal(*flags)
    all_set = (1 << len(flags)) - 1

    @always(clk.posedge)
    def combine() -> None:
        every.next = together == all_set

    return combine


@block
def _add(clk: Wire, first: Wire, second: Wire, total: Wire) -> Logic:
    """A registered adder."""

    @always(clk.posedge)
    def add() -> None:
        total.next = first + second

    return add
