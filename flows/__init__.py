"""One problem on one network: solve, verify, export, synth and co-simulation."""
