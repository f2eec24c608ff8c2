"""Design-space exploration: the search for each network's best steps, parameters, word widths and lanes.

Every choice is made on the tuning set, and none depends on a measured time, so a study is repeatable.

A study makes its choices on some of its problems, the tuning set, and reports its figures on others, the test set.
"""
