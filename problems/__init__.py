"""The scheduling problems: a folder per kind with its type, checker, bounds and generators, and the file readers."""
