"""What the two penalty networks share as registry entries.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""
