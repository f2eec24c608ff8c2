"""The neuron array, on which the `hopfield` and `chaotic` networks minimise the makespan. Start with `network.py`."""
