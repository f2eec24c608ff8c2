"""Classical methods to compare the networks with.

Each kind of problem has a package, whose `BASELINES` maps the names that `--network` accepts to a `Baseline`.
No network calls a baseline.
"""
