"""The AXI4-Lite interface that every core shares, generated from the core's register map.

    AXI4-Lite --> axi --> write_decoder --> run_control, settings --> ports --> the core
              <--     <-- read_decoder  <---------------------------        <--

`shell.py` wires these together, `register_map.py` describes the registers, and `master.py` is the host's side.

The names of blocks, processes and signals in this package appear in the generated Verilog, whose checksum identifies
the routed figures in `synthesis/routed.json`. Renaming or reordering them makes those figures stale. Processes have
comments and no docstrings, because MyHDL would copy a docstring into the Verilog.

A core is a digital design that runs a network on an FPGA.
"""
