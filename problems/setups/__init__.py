"""Total completion time on identical machines, with sequence-dependent setups."""
