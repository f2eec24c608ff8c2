"""MyHDL blocks and cores, their simulators and their export."""
