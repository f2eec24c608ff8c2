"""Makespan on identical machines."""
