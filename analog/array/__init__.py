"""The makespan networks' circuit: neurons in a grid, coupled through their rows' and columns' lines."""
