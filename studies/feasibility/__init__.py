"""The feasibility study: given a workload, which chip should be built, or why should none be?

`study.py` is the entry point, and `workload_study.py` runs the stages for one kind of problem. They use these packages,
each of which imports only those that are listed before it:

inputs
    The settings and the workload.
measuring
    Runs starts of a design point on a set of problems, and works out what they cost.
findings
    The results as plain data: metrics, the verdict, tables, and the contents of `study.json` and `study.csv`.
exploring
    Chooses each network's best design on the tuning set, and evaluates it on the test set.
report
    Renders findings as HTML and plots.
inspecting
    Cross-checks the best designs, and makes the report's detailed sections on each network.

A workload is the set of problems that a study is about. A design point is a network or a baseline with its platform and
all its settings; see `measuring/design_point.py`. A study makes its choices on some of its problems, the tuning set,
and reports its figures on others, the test set.
"""
