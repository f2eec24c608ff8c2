"""Monte Carlo studies of a circuit: how many fabricated chips work, and how good their parts must be."""
