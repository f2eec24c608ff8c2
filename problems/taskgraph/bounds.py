"""Longest paths in a task graph, and lower bounds on its makespan, in ticks.

A task's head is the longest path to its start, and its tail is the longest path from its end to the graph's end.

A tick is the unit in which times are whole numbers; see `problems/ticks.py`.
"""

import numpy as np

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.problems.taskgraph.problem import GraphArrays, TaskGraph

# The search for machine weights.
_WEIGHT_BITS = 20  # the integer weights add up to about 2**_WEIGHT_BITS
_MIN_ITERATIONS = 2
_MAX_ITERATIONS = 60
_MAX_WORK = 2_000_000  # tasks times machines times iterations, beyond the minimum
_STEP_DECAY = 0.7  # the step of iteration k, from 1, is proportional to k ** -_STEP_DECAY


@kernel()
def longest_paths_to_end(links: GraphArrays, order: Integers, lengths: Integers) -> Integers:
    """The longest path from each task's start to the graph's end, given a topological order and the tasks' lengths."""
    longest = lengths.copy()
    for task in order[::-1]:
        for successor in links.successors[links.successor_offsets[task] : links.successor_offsets[task + 1]]:
            longest[task] = max(longest[task], lengths[task] + longest[successor])
    return longest


@kernel()
def earliest_starts(links: GraphArrays, order: Integers, lengths: Integers) -> Integers:
    """The longest path to each task's start, given a topological order and the tasks' lengths."""
    starts = np.zeros_like(lengths)
    for task in order:
        for successor in links.successors[links.successor_offsets[task] : links.successor_offsets[task + 1]]:
            starts[successor] = max(starts[successor], starts[task] + lengths[task])
    return starts


def published_bound(problem: TaskGraph) -> int:
    """The bound of Agarwal et al.: the critical path or the mean load, with every task on its fastest machine."""
    fastest = problem.ticks.counts.min(axis=1)
    critical_path = int(longest_paths_to_end(problem.links, problem.topological_order, fastest).max())
    mean_load = -(-int(fastest.sum()) // problem.machines)  # rounded up
    return max(critical_path, mean_load)


def graph_bound(problem: TaskGraph) -> int:
    """The best of `published_bound` and of the weighted-load bounds for a series of machine weights.

    Any weighted mean of the machines' loads is a lower bound, and each task adds at least its smallest weighted
    duration to that mean. Equal weights are tried first. Then multiplicative updates raise the weights of the
    busiest machines, which moves towards the weights with the highest bound.
    """
    durations = problem.ticks.counts
    fastest = durations.min(axis=1)
    heads = earliest_starts(problem.links, problem.topological_order, fastest)
    tails = longest_paths_to_end(problem.links, problem.topological_order, fastest) - fastest

    def bound_with(weights: Integers, weighted_durations: Integers) -> int:
        work = weighted_durations.min(axis=1)
        return max(
            _load_bound(work, weights.sum(), heads, tails),
            _load_bound(work, weights.sum(), tails, heads),  # on the reversed graph
        )

    equal_weights = _integer_weights(np.ones(problem.machines))
    best = max(published_bound(problem), bound_with(equal_weights, durations * equal_weights))

    shares = 1 / durations.sum(axis=0).clip(1)
    for iteration in range(1, min(_MAX_ITERATIONS, _MIN_ITERATIONS + _MAX_WORK // durations.size)):
        weights = _integer_weights(shares)
        weighted_durations = durations * weights
        best = max(best, bound_with(weights, weighted_durations))

        cheapest_machines = weighted_durations.argmin(axis=1)
        cheapest_durations = durations[np.arange(len(durations)), cheapest_machines]
        loads = np.bincount(cheapest_machines, weights=cheapest_durations, minlength=problem.machines)
        shares = shares * np.exp((loads - loads.mean()) / max(loads.max(), 1) / (1 + iteration) ** _STEP_DECAY)
    return best


def _integer_weights(shares: Floats) -> Integers:
    """Positive integers in about the proportions of `shares`, so that the bound is computed exactly."""
    return np.rint(shares / shares.sum() * (1 << _WEIGHT_BITS)).astype(np.int64).clip(1)


def _load_bound(work: Integers, total_weight: np.integer, heads: Integers, tails: Integers) -> int:
    """The best bound from any set of the tasks with the longest heads.

    A set needs its shortest head, then its mean load, then its shortest tail. `work` is each task's smallest
    weighted duration.
    """
    by_head = np.argsort(-heads, kind="stable")
    mean_loads = -(-work[by_head].cumsum() // total_weight)  # rounded up
    shortest_tails = np.minimum.accumulate(tails[by_head])
    return int((heads[by_head] + mean_loads + shortest_tails).max())
