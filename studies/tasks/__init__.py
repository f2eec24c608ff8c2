"""Run a study's tasks on local processes or a Dask cluster, and store each result as it arrives.

task.py       a task, the key of its result, and what a worker does with it
plugins.py    how users' networks reach the workers and the keys
runner.py     runs lists of tasks, reusing stored results
store.py      the results, in SQLite
workers.py    the interface of a pool of workers, which local.py and cluster.py implement

A task is one call of a function, to be made by a worker.
"""
