"""Each network's parameters and its kernel (its implementation in numba), and the classical baselines."""
