"""Transient simulation of any `Circuit`. Within this package, time is measured in periods (network steps)."""
