"""Run a netlist in ngspice, and read the voltages that it writes."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.tools import ToolFailedError, find_tool, run_tool

STEM = "circuit"  # `simulate` expects its netlist to write the file of this name, with the suffix .raw

_END_TIME_TOLERANCE = 1e-9  # relative
_MAX_COMPLAINTS = 2  # lines of ngspice's output that an error message quotes


def require() -> str:
    """The path of ngspice. Raises `MissingToolError` if it is not installed."""
    return find_tool("ngspice", "ngspice")


def simulate(netlist: str, seconds: float) -> dict[str, Floats]:
    """Run a netlist whose transient analysis lasts `seconds`, and return `time` and each saved voltage by name."""
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / f"{STEM}.cir").write_text(netlist, encoding="ascii")
        output = run_tool([require(), "--batch", "--no-spiceinit", f"{STEM}.cir"], folder, with_stderr=True)
        raw_file = folder / f"{STEM}.raw"
        vectors = read_raw(raw_file.read_bytes()) if raw_file.exists() else {}

    # ngspice exits with status 0 even when it abandons a run, so check how far it got.
    times = vectors.get("time", np.empty(0))
    if not times.size or times[-1] < seconds * (1 - _END_TIME_TOLERANCE):
        complaints = re.findall(r"(?im)^.*(?:error|too small|singular).*$", output.decode(errors="replace"))
        raise ToolFailedError(f"ngspice did not finish the run: {' | '.join(complaints[:_MAX_COMPLAINTS])}")
    return vectors


def read_raw(content: bytes) -> dict[str, Floats]:
    """The vectors, by name, of a binary SPICE raw file that holds one real-valued plot."""
    header, _, data = content.partition(b"Binary:\n")
    # The header lists each variable as: tab, number, tab, and then `time` or `v(name)`.
    names = re.findall(r"(?m)^\t\d+\t(?:v\()?(\w+)", header.decode(errors="replace"))
    if not names:
        return {}
    columns = np.frombuffer(data).reshape(-1, len(names)).T
    return dict(zip(names, columns, strict=True))
