"""The neuron array: a pipelined fixed-point core that runs the Hopfield and chaotic networks on makespan problems.

There is one neuron for each pair of a machine and a job. The core matches `hopsched.solvers.array.fixed_kernel` bit for
bit. Start with `core.py` for its structure and `timing.py` for its pipeline. `hopsched.digital.annealing` explains
sweeps, checks, groups and folds; `hopsched.digital.blocks` explains the conventions and the Q.x notation.
"""
