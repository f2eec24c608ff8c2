"""Templates for the files that accompany a core's Verilog, and the C++ harness for Verilator."""
