"""What goes on to other tools: Verilog, netlists, routed cores and schedule files."""
