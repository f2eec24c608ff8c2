"""The neuron array as an RC-amplifier circuit, in SI units."""
