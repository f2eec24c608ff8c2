"""The exported Verilog and its own bench in Icarus, whose four-state logic shows what reset leaves unknown."""

import os
import re
import tempfile
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from hopsched.digital.bench import bench_files, vector_lines
from hopsched.digital.design import Design
from hopsched.digital.script import UNKNOWN, Words
from hopsched.digital.simulators.session import Piped
from hopsched.digital.tools import run_in, write_into
from hopsched.problems.support.tools import find_tool

# vvp otherwise has glibc grow and shrink its heap every cycle, which can triple its time.
ROOMY_HEAP = {"MALLOC_TOP_PAD_": str(1 << 26)}
_LABELLED = re.compile(r"(\balways [^\n]* begin): \w+(\n.*?^end$)", re.MULTILINE | re.DOTALL)
_VARIABLE = re.compile(r"\b(reg|integer)\b")
_FINISH = "4 0 0 0\n"


def require() -> None:
    """Raise `MissingToolError` unless Icarus can run."""
    find_tool("iverilog", "iverilog")
    find_tool("vvp", "iverilog")


def without_idle_labels(verilog: str) -> str:
    """The same logic, at about twice the speed: vvp starts a thread each time that it enters a labelled block.

    MyHDL labels them all, and only one that declares variables needs that.
    """
    return _LABELLED.sub(lambda block: block[0] if _VARIABLE.search(block[2]) else block[1] + block[2], verilog)


def compile_into(folder: Path, sources: Mapping[str, str]) -> Path:
    """The program for vvp."""
    require()
    write_into(folder, {name: without_idle_labels(content) for name, content in sources.items()})
    run_in(folder, ["iverilog", "-g2001", "-o", "bench", *sources])
    return folder / "bench"


class Simulator(Piped):
    """Once an output has had an X or a Z in it after a reset, every reply is `UNKNOWN`."""

    def __init__(self, design: Design) -> None:
        require()
        self._scratch = tempfile.TemporaryDirectory()
        program = compile_into(Path(self._scratch.name), bench_files(design))
        super().__init__(["vvp", "-n", program, "+replies"], ROOMY_HEAP | os.environ)

    def _responses(self, rows: Words) -> Words:
        self._send((vector_lines(rows, np.zeros(len(rows), np.int64)) + _FINISH).encode())
        return np.array([self._response() for _ in rows], np.int64)

    def _response(self) -> int:
        word, _, digits = self._from.readline().partition(b" ")
        if word != b"reply":
            raise self._ended_early()
        try:
            return int(digits, 16)
        except ValueError:
            return UNKNOWN

    def close(self) -> None:
        super().close()
        self._scratch.cleanup()
