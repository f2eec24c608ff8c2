"""Count what a design's Verilog is made of, without a synthesis tool. `estimate.py` predicts from these counts.

The patterns here match the Verilog that `digital/verilog/` writes, and not Verilog in general.
"""

import re
from collections import Counter
from typing import NamedTuple

_REG = re.compile(
    r"\breg (?:signed )?(?:\[(?P<top_bit>\d+)(?P<minus_one>-1)?:0\] )?(?P<name>\w+)"
    r"(?: \[0:(?P<words>\d+)-1\])?;(?P<comment>.*)"
)
_ASSIGNMENT = re.compile(r"^\s*(?:assign |\w+: )?(\w+)(?:\[.*?\])? (<?=) (.*);$", re.MULTILINE)
_ADDITION = re.compile(r" [-+] (?!\d+'sd0\b)")  # adding 0 takes no logic
_NUMBER = re.compile(r"\d+'s?[bdh]\w+")
_ROM_ENTRY = re.compile(r"^\s+(?:\d+|default): (\w+) <= ", re.MULTILINE)
_BLOCK_START = "\nalways @"

# The shapes of an ECP5's memories, as (words, bits).
_BLOCK_RAM_SHAPES = ((512, 36), (1024, 18), (2048, 9), (4096, 4), (8192, 2), (16384, 1))
_LUT_RAM_WORDS = 16
_LUT_RAM_BITS = 4

# Yosys maps each memory to whatever costs least, at about these prices.
_BLOCK_RAM_COST = 129
_LUT_RAM_COST = 4
_BANK_LOGIC_COST = 1 / 2  # per bit of the multiplexer between LUT RAMs, and per write enable
_ROM_BIT_COST = 1 / 16  # for a ROM that is built from logic


class Census(NamedTuple):
    """The size of a design, as counted in its Verilog.

    Attributes
    ----------
    register_bits, adder_bits
        The total width of its registers, and of its additions and subtractions.
    choice_bits
        The total width of the multiplexers between different assignments to one signal.
    products
        Multiplications of two signals.
    lut_rams, block_rams
        The memories that Yosys is expected to use. A LUT RAM has 16 words of 4 bits.
    """

    register_bits: int
    adder_bits: int
    choice_bits: int
    products: int
    lut_rams: int
    block_rams: int


class _Memory(NamedTuple):
    words: int
    bits: int


def census(verilog: str) -> Census:
    """Count the registers, arithmetic and memories in a converted design."""
    verilog = _with_unique_variables(verilog)
    widths, rams = _declarations(verilog)
    roms = [_Memory(entries, widths[name]) for name, entries in Counter(_ROM_ENTRY.findall(verilog)).items()]
    lut_rams, block_rams = _map_memories(rams, roms)

    registers = set()
    assigned = set()  # the signals that have had an assignment other than of a constant
    adder_bits = choice_bits = products = 0
    for name, operator, value in _ASSIGNMENT.findall(verilog):
        width = widths.get(name, 0)
        if operator == "<=":
            registers.add(name)
        adder_bits += width * len(_ADDITION.findall(value))
        if not _NUMBER.fullmatch(value):
            if name in assigned:
                choice_bits += width
            assigned.add(name)
        if _is_product_of_signals(value):
            products += 1
    return Census(
        register_bits=sum(widths.get(name, 0) for name in registers),
        adder_bits=adder_bits,
        choice_bits=choice_bits,
        products=products,
        lut_rams=lut_rams,
        block_rams=block_rams,
    )


def _with_unique_variables(verilog: str) -> str:
    """Append its `always` block's number to each variable, because different blocks use the same names."""
    blocks = verilog.split(_BLOCK_START)
    for number in range(1, len(blocks)):
        for name in [declaration["name"] for declaration in _REG.finditer(blocks[number])]:
            blocks[number] = re.sub(rf"\b{name}\b", f"{name}_{number}", blocks[number])
    return _BLOCK_START.join(blocks)


def _declarations(verilog: str) -> tuple[dict[str, int], list[_Memory]]:
    """Return the width of each `reg` by name, with 0 for one that nothing reads, and the RAMs."""
    widths = {}
    rams = []
    for declaration in _REG.finditer(verilog):
        width = int(declaration["top_bit"] or 0)
        if not declaration["minus_one"]:  # the range is written as [7:0], not as [8-1:0]
            width += 1
        if declaration["words"] is None:
            unused = "in this build" in declaration["comment"]  # see `verilog.tidy`
            widths[declaration["name"]] = 0 if unused else width
        elif int(declaration["words"]) > 1:
            rams.append(_Memory(int(declaration["words"]), width))
    return widths, rams


def _map_memories(rams: list[_Memory], roms: list[_Memory]) -> tuple[int, int]:
    """Return the number of LUT RAMs and of block RAMs that Yosys is expected to use."""
    lut_rams = block_rams = 0
    for ram in rams:
        banks = _divide_up(ram.words, _LUT_RAM_WORDS)
        as_lut_rams = banks * _divide_up(ram.bits, _LUT_RAM_BITS)
        bank_logic = (banks - 1) * ram.bits + banks
        as_block_rams = _block_rams_for(ram)
        if _LUT_RAM_COST * as_lut_rams + _BANK_LOGIC_COST * bank_logic > _BLOCK_RAM_COST * as_block_rams:
            block_rams += as_block_rams
        else:
            lut_rams += as_lut_rams
    for rom in roms:
        as_block_rams = _block_rams_for(rom)
        if _ROM_BIT_COST * rom.words * rom.bits > _BLOCK_RAM_COST * as_block_rams:
            block_rams += as_block_rams
    return lut_rams, block_rams


def _block_rams_for(memory: _Memory) -> int:
    return min(_divide_up(memory.words, words) * _divide_up(memory.bits, bits) for words, bits in _BLOCK_RAM_SHAPES)


def _is_product_of_signals(expression: str) -> bool:
    without_zero_extension = expression.replace("1'd0", "")
    return " * " in expression and not _NUMBER.search(without_zero_extension)


def _divide_up(dividend: int, divisor: int) -> int:
    return -(-dividend // divisor)
