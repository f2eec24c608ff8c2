"""The neuron array as a pipelined fixed-point core."""
