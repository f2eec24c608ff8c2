"""What a design's Verilog is made of, counted without a synthesis tool."""

import re
from typing import NamedTuple

_SIGNAL = re.compile(r"\breg (?:signed )?(?:\[(\d+)(-1)?:0\] )?(\w+)(?: \[0:(\d+)-1\])?;(.*)")
_ASSIGNMENT = re.compile(r"^\s*(?:assign |\w+: )?(\w+)(?:\[.*?\])? (<?=) (.*);$", re.MULTILINE)
_NUMBER = re.compile(r"\d+'s?[bdh]\w+")

# An ECP5 block RAM's shapes, as words and bits; and the 16x4 memories in LUTs that Yosys rates as highly as one.
_BLOCK_SHAPES = ((512, 36), (1024, 18), (2048, 9), (4096, 4), (8192, 2), (16384, 1))
_BLOCK_WORTH = 32


class Census(NamedTuple):
    """`lut_rams` are of 16 words of 4 bits."""

    register_bits: int
    adder_bits: int
    products: int
    lut_rams: int
    block_rams: int


def census(verilog: str) -> Census:
    bits, lut_rams, block_rams = {}, 0, 0
    for top, less_one, name, words, remark in _SIGNAL.findall(verilog):
        size = int(top or 0) + (not less_one)
        if not words:
            bits[name] = 0 if "in this build" in remark else size
        elif int(words) > 1:
            small = -(-int(words) // 16) * -(-size // 4)
            blocks = min(-(-int(words) // depth) * -(-size // width) for depth, width in _BLOCK_SHAPES)
            # A memory that is added to in place has no register on its output, which a block needs.
            if small > _BLOCK_WORTH * blocks and name.endswith(("words", "queue")):
                block_rams += blocks
            else:
                lut_rams += small
    registers, adder_bits, products = set(), 0, 0
    for name, operator, value in _ASSIGNMENT.findall(verilog):
        registers |= {name} if operator == "<=" else set()
        adder_bits += bits.get(name, 0) * len(re.findall(" [-+] ", value))
        products += " * " in value and not _NUMBER.search(value.replace("1'd0", ""))
    return Census(sum(bits.get(name, 0) for name in registers), adder_bits, products, lut_rams, block_rams)
