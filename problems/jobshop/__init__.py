"""Makespan of a job shop."""
