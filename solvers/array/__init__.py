"""The neuron array that runs both penalty networks, `hopfield` and `chaotic`."""
