"""The digital cores in MyHDL, and what they share: the bus, simulators, Verilog export and synthesis.

A core is a digital design that runs a network on an FPGA.
"""
