"""Small MyHDL blocks that any core can use. All of them convert to Verilog.

Conventions, here and in the cores:

- Everything is clocked on the rising edge of `clk`. `rst` is synchronous and active high, and resets only control
  logic. Docstrings do not list these two ports.
- A block is fully pipelined, accepting new inputs in every cycle, unless its docstring says otherwise.
- A "flag" is a single bit, a "word" is unsigned and a "number" is signed; see `wires.py`.
- Q.x is a fixed-point number with `widths.x` fraction bits, for example Q.fraction or Q.output.

The routed figures in `synthesis/routed.json` are keyed by a checksum of the generated Verilog. These all change that
Verilog: the names of blocks, processes, signals and process variables; the order in which a block declares its signals
and creates its instances; giving a signal a local name; and a docstring inside a process (so use comments there).
"""
