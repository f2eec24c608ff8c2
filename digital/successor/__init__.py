"""The successor core: a pipelined fixed-point core for problems with sequence-dependent setup times.

Neuron (i, j) of a square matrix says that job j directly follows job i. Jobs count from 1: row 0 is the start of a
machine, and column 0 its end. The diagonal has no neurons. Each index also has four real-valued variables, the
"reals": a completion time, a weight, a row price and a column price.

The setting `multipliers` chooses between two energies. In the published one, a penalty on each breach of a timing
constraint acts on the neurons and the times. In the other, the weights and the prices are Lagrange multipliers.

A step is a *sweep* over the matrix, which updates the neurons and gathers the sums of each row and column, followed by
a *pass* over the jobs, which updates the reals from those sums. The core matches
`hopsched.solvers.successor.fixed_kernel` bit for bit. Start with `core.py` for its structure and `timing.py` for its
pipelines. `hopsched.digital.blocks` explains the conventions and the Q.x notation.
"""
