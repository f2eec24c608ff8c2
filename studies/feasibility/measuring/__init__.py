"""Measuring a design point: the quality of its starts on a set of problems, and their cost in time and area."""
