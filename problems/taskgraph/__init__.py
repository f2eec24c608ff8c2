"""Makespan of a task graph on unequal machines."""
