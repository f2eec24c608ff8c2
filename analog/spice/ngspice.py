"""Run a netlist in ngspice, and read the voltages that it writes."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.tools import ToolFailedError, find_tool, run_tool

STEM = "circuit"


def require() -> str:
    return find_tool("ngspice", "ngspice")


def simulate(netlist: str, seconds: float) -> dict[str, Floats]:
    """`time`, and each saved node by name, of a netlist that was written for `STEM` and runs that long."""
    with TemporaryDirectory() as scratch:
        (Path(scratch) / f"{STEM}.cir").write_text(netlist, encoding="ascii")
        printed = run_tool([require(), "--batch", "--no-spiceinit", f"{STEM}.cir"], Path(scratch), errors_too=True)
        raw = Path(scratch) / f"{STEM}.raw"
        vectors = read_raw(raw.read_bytes()) if raw.exists() else {}
    # ngspice exits with 0 after a run that it gave up on.
    if not len(vectors.get("time", ())) or vectors["time"][-1] < seconds * (1 - 1e-9):
        complaints = re.findall(r"(?im)^.*(?:error|too small|singular).*$", printed.decode(errors="replace"))
        raise ToolFailedError(f"ngspice did not finish the run: {' | '.join(complaints[:2])}")
    return vectors


def read_raw(content: bytes) -> dict[str, Floats]:
    """A binary raw file with one real plot."""
    header, _, numbers = content.partition(b"Binary:\n")
    names = re.findall(r"(?m)^\t\d+\t(?:v\()?(\w+)", header.decode(errors="replace"))
    return dict(zip(names, np.frombuffer(numbers).reshape(-1, len(names)).T, strict=True)) if names else {}
