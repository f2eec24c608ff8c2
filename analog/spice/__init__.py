"""Write a circuit as a SPICE netlist, and simulate that in ngspice."""
