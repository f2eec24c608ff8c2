"""MyHDL to Verilog, with the same bytes every time.

MyHDL's output depends on the hash seed and on what was converted before, so it runs in a process of its own.
"""

import os
import pickle
import sys
import warnings
from functools import cache
from importlib.resources import files
from pathlib import Path

import myhdl

from hopsched.digital.blocks.wires import Logic, Wire, flag
from hopsched.digital.cache import cached
from hopsched.digital.elaboration import quick_elaboration
from hopsched.digital.ports import Design, Ports
from hopsched.digital.tools import run_tool


def verilog(design: Design) -> str:
    """The design as one Verilog-2001 module."""

    def convert_into(folder: Path) -> None:
        environment = os.environ | {"PYTHONHASHSEED": "0"}
        run_tool([sys.executable, "-P", "-m", __name__, folder], None, pickle.dumps(design), environment)

    folder = cached("verilog", [repr(design), myhdl.__version__, _sources()], convert_into)
    return (folder / f"{design.module}.v").read_text(encoding="utf-8")


@cache
def _sources() -> str:
    """Everything that a design is made from, so that an edit never meets a stale conversion."""
    roots = [Path(str(files(package))) for package in ("hopsched.digital", "hopsched.solvers")]
    return "".join(path.read_text(encoding="utf-8") for root in roots for path in sorted(root.rglob("*.py")))


def _convert(design: Design, folder: str) -> None:
    ports = Ports(design.address_bits)

    @myhdl.block
    def top(
        clk: Wire,
        rst: Wire,
        start: Wire,
        busy: Wire,
        done: Wire,
        valid: Wire,
        refused: Wire,
        write: Wire,
        address: Wire,
        write_data: Wire,
        read_data: Wire,
    ) -> Logic:
        return design.top(clk, rst, ports, design.build)

    warnings.filterwarnings("ignore", "Signal is driven but not read", myhdl.ToVerilogWarning)
    header = f"// Generated; do not edit.\n// hopsched export {design.summary}\n"
    top(flag(), flag(), *vars(ports).values()).convert(
        path=folder, name=design.module, no_myhdl_header=True, header=header, testbench=False
    )


if __name__ == "__main__":
    with quick_elaboration():
        _convert(pickle.load(sys.stdin.buffer), sys.argv[1])
