"""The self-checking Verilog test bench of a core and its test vectors, as the contents of files."""

import numpy as np

from hopsched.digital.bus.register_map import WORD
from hopsched.digital.design import Design
from hopsched.digital.rendering import render
from hopsched.digital.script import Script, Words, has_reply
from hopsched.digital.verilog.convert import verilog


def bench_files(design: Design, vectors: int = 0) -> dict[str, str]:
    """Return the core and its bench, by file name. The bench passes only if it gets exactly `vectors` vectors."""
    return {
        f"{design.module}.v": verilog(design),
        f"{design.module}_tb.v": render("bench.v", design, vectors=vectors),
    }


def vector_lines(rows: Words, replies: Words) -> str:
    """Format a script's rows and a reply for each as the bench reads them: four hexadecimal words per line."""
    vectors = np.column_stack([rows, replies]) & WORD
    return "".join(
        f"{action:x} {address:x} {value:x} {reply:x}\n" for action, address, value, reply in vectors.tolist()
    )


def checking_files(design: Design, script: Script, expected: Words) -> dict[str, str]:
    """Return the core, its bench and the vectors that play `script`, by file name.

    `expected` has the reply to each read and each wait.
    """
    rows = script.rows
    replies = np.zeros(len(rows), np.int64)
    replies[has_reply(rows)] = expected
    files = bench_files(design, vectors=len(rows))
    files[f"{design.module}_vectors.hex"] = vector_lines(rows, replies)
    return files
