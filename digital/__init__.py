"""The digital cores in MyHDL, and what they share: the bus, simulators, Verilog export and synthesis."""
