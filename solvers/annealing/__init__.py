"""What the penalty networks share: their base class, the annealing plan and its controller, and their arithmetic.

A penalty network descends an energy: a sum of terms for the objective and the constraints, each times a factor, its
gain. The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""
