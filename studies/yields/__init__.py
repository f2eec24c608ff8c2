"""Many chips of one circuit: how many work, and how good their parts must be."""
