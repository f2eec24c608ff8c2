"""Each network's parameters and numba reference, and the classical baselines."""
