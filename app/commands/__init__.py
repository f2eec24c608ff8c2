"""The commands of the `hopsched` program. Each reads its options, calls one function and prints the result.

typer builds a command's `--help` from its signature and docstring. The commands import what they need only when they
run, so that `--help` and bad options do not wait for numba, scipy or MyHDL.
"""
