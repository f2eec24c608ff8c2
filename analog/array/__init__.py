"""The circuit of the makespan networks: a grid of neurons, coupled through a shared line per row and per column."""
