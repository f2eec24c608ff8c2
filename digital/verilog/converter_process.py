"""The child process that runs MyHDL's converter on one design. `convert.py` starts it."""

import gc
import linecache
import pickle
import sys
import warnings
from pathlib import Path

import myhdl

from hopsched.digital.blocks.wires import Logic, Wire, flag
from hopsched.digital.bus.axi import Axi
from hopsched.digital.bus.shell import shell
from hopsched.digital.design import Design
from hopsched.digital.elaboration import quick_elaboration
from hopsched.digital.verilog.tidy import tidy


def main() -> None:
    """Convert a design into the folder that the command line names.

    Standard input has two pickles. The first holds the parent's `sys.path` and its source text that is in no file.
    With those in place the second, the design, can be loaded wherever its class is defined.
    """
    gc.disable()  # nearly every object lives until the process ends
    search_path, sources_in_memory = pickle.load(sys.stdin.buffer)
    sys.path[:] = search_path
    linecache.cache.update(sources_in_memory)
    design = pickle.load(sys.stdin.buffer)
    with quick_elaboration():
        _write_verilog(design, folder=sys.argv[1])


def _write_verilog(design: Design, folder: str) -> None:
    warnings.filterwarnings("ignore", "Signal is driven but not read|Port is not used", myhdl.ToVerilogWarning)

    # The arguments of this block name the module's ports.
    @myhdl.block
    def top(aclk: Wire, aresetn: Wire, s_axil: Axi, irq: Wire) -> Logic:
        return shell(aclk, aresetn, s_axil, irq, design)

    # A block's own `convert` method would elaborate it a second time.
    converter = myhdl.toVerilog
    converter.directory = folder
    converter.name = design.module
    converter.no_myhdl_header = True  # it has the date
    converter.no_testbench = True
    converter(top(flag(), flag(), Axi(design.registers.address_bits), flag()))

    file = Path(folder, f"{design.module}.v")
    text = file.read_text(encoding="utf-8").replace("shell0_", "")  # a prefix that every internal name has
    file.write_text(tidy(text), encoding="utf-8")


if __name__ == "__main__":
    main()
