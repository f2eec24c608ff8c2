"""From MyHDL to Verilog that a linter accepts."""
