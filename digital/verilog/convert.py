"""MyHDL to Verilog, with the same bytes every time.

MyHDL's output depends on the hash seed and on what was converted before, so it runs in a process of its own.
"""

import gc
import os
import pickle
import sys
import warnings
from dataclasses import replace
from functools import cache
from importlib.resources import files
from pathlib import Path

import myhdl

from hopsched.digital.blocks.wires import Logic, Wire, flag
from hopsched.digital.bus.axi import Axi
from hopsched.digital.bus.shell import shell
from hopsched.digital.cache import cached
from hopsched.digital.design import DEFAULT_NAME, Design
from hopsched.digital.elaboration import quick_elaboration
from hopsched.digital.verilog.tidy import tidy
from hopsched.problems.support.tools import run_tool


def verilog(design: Design) -> str:
    """The design as one Verilog-2001 module."""
    unnamed = replace(design, name=DEFAULT_NAME)

    def convert_into(folder: Path) -> None:
        environment = os.environ | {"PYTHONHASHSEED": "0"}
        run_tool([sys.executable, "-P", "-m", __name__, folder], None, pickle.dumps(unnamed), environment)

    folder = cached("verilog", [repr(unnamed), myhdl.__version__, _sources()], convert_into)
    text = (folder / f"{unnamed.module}.v").read_text(encoding="utf-8")
    header = f"// Generated; do not edit.\n// hopsched export {design.summary}\n\n"
    return header + text.replace(f"module {unnamed.module} (", f"module {design.module} (", 1)


@cache
def _sources() -> str:
    """Everything that a design is made from, so that an edit never meets a stale conversion."""
    roots = [Path(str(files(package))) for package in ("hopsched.digital", "hopsched.solvers")]
    return "".join(path.read_text(encoding="utf-8") for root in roots for path in sorted(root.rglob("*.py")))


def _convert(design: Design, folder: str) -> None:
    warnings.filterwarnings("ignore", "Signal is driven but not read|Port is not used", myhdl.ToVerilogWarning)

    @myhdl.block
    def top(aclk: Wire, aresetn: Wire, s_axil: Axi, irq: Wire) -> Logic:
        return shell(aclk, aresetn, s_axil, irq, design)

    # A block's own `convert` would elaborate it a second time.
    converter = myhdl.toVerilog
    converter.directory, converter.name = folder, design.module
    converter.no_myhdl_header = converter.no_testbench = True
    converter(top(flag(), flag(), Axi(design.registers.address_bits), flag()))
    file = Path(folder, f"{design.module}.v")
    file.write_text(tidy(file.read_text(encoding="utf-8").replace("shell0_", "")), encoding="utf-8")


if __name__ == "__main__":
    gc.disable()  # nearly all that is made lives to the end
    with quick_elaboration():
        _convert(pickle.load(sys.stdin.buffer), sys.argv[1])
