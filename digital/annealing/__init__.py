"""Blocks shared by the cores that anneal a network of penalty terms."""
