"""The cross-checks of a penalty network, between its energy function, its two kernels and its circuit."""
