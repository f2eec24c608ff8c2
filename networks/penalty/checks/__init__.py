"""The comparisons between the three models of a network."""
