"""A core with its Verilog test bench and vectors, as files."""

import numpy as np

from hopsched.digital.bus.register_map import WORD
from hopsched.digital.design import Design
from hopsched.digital.rendering import render
from hopsched.digital.script import Script, Words, replying
from hopsched.digital.verilog.convert import verilog


def bench_files(design: Design, vectors: int = 0) -> dict[str, str]:
    """The core and a bench that passes after so many `vectors`, by file name."""
    return {f"{design.module}.v": verilog(design), f"{design.module}_tb.v": render("bench.v", design, vectors=vectors)}


def vector_lines(rows: Words, replies: Words) -> str:
    words = np.column_stack([rows, replies]) & WORD
    return "".join("{:x} {:x} {:x} {:x}\n".format(*row) for row in words.tolist())


def checking_files(design: Design, script: Script, expected: Words) -> dict[str, str]:
    rows = script.rows
    replies = np.zeros(len(rows), np.int64)
    replies[replying(rows)] = expected
    return bench_files(design, len(rows)) | {f"{design.module}_vectors.hex": vector_lines(rows, replies)}
