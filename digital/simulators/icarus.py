"""The exported Verilog and its own bench in Icarus, whose four-state logic shows what reset leaves unknown."""

import os
import tempfile
from pathlib import Path

import numpy as np

from hopsched.digital.bench import bench_files
from hopsched.digital.ports import Design
from hopsched.digital.script import UNKNOWN, Script, Words
from hopsched.digital.tools import find_tool, run_tool

# vvp otherwise has glibc grow and shrink its heap every cycle, which can triple its time.
_ROOMY_HEAP = {"MALLOC_TOP_PAD_": str(1 << 26)}


def require() -> None:
    """Raise `MissingToolError` unless Icarus can run."""
    find_tool("iverilog", "iverilog")
    find_tool("vvp", "iverilog")


def play(design: Design, script: Script) -> Words:
    """A reply with an X or a Z in it comes back as `UNKNOWN`."""
    require()
    files = bench_files(design, script)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for name, content in files.items():
            (folder / name).write_text(content, encoding="utf-8")
        run_tool(["iverilog", "-g2001", "-o", "bench", *(name for name in files if name.endswith(".v"))], folder)
        printed = run_tool(["vvp", "-n", "bench", "+replies"], folder, environment=_ROOMY_HEAP | os.environ).decode()
    replies = [line.split()[1] for line in printed.splitlines() if line.startswith("reply ")]
    return np.array([_signed(reply) for reply in replies], np.int64)


def _signed(digits: str) -> int:
    try:
        return int.from_bytes(bytes.fromhex(digits), signed=True)
    except ValueError:
        return UNKNOWN
