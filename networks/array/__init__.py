"""The penalty networks for makespan problems in the registry. They run on the neuron array."""
