"""The exchange network, for the makespan on identical machines: a winner-take-all search over valid schedules.

`network` states the rule and sets its parameters. `kernel` is the fast implementation, built on `memory` and
`vector_loops`. `plain` is an independent, simple implementation to check it against.
"""
