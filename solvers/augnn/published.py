"""The network as published. A step is one iteration: a pass through time, then learning.

A task node fires once it has had a signal from each predecessor. Of those that fire, the highest
chi = weight * priority goes first, and its machine rule gives it a machine or makes it wait. After the pass

    weight += alpha * remaining time * (makespan - lower bound)

with the sign turned for a winner: a task that got a machine in the first competition that it entered. Weights count in
tenths, which makes alpha = 0.1 a whole 1.
"""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.problems.taskgraph.bounds import earliest, published_bound, remaining
from hopsched.problems.taskgraph.problem import Links, TaskGraph
from hopsched.solvers.search import BEST, NONE_YET, OVER, OWN, STEPS, SearchRun

TASK_RULES = ("hlf", "htrptf", "slftf", "msf")
MACHINE_RULES = ("famf", "cw1", "cw2")
FAMF, CW1, CW2 = range(3)
MAX_ITERATIONS, _PATIENCE, _FIRST_WEIGHT = 1000, 10, 100
# Longer times lose their low bits in chi and in learning, so that no product passes 64 bits.
_PRIORITY_BITS, _LEARNING_BITS, _WEIGHT_LIMIT = 22, 15, 1 << 40
_LAST, _UNCHANGED = OWN, OWN + 1


class Nodes(NamedTuple):
    """`by_priority` has the tasks as the single pass ranks them, which also settles equal chi."""

    times: Integers
    links: Links
    machine_rule: int
    priorities: Integers
    by_priority: Integers
    remaining: Integers
    dropped_bits: int
    bound: int


def priorities(problem: TaskGraph, task_rule: str) -> Integers:
    """With every task on its fastest machine. The highest goes first, and a higher weight must help.

    So latest finish and slack are counted back from their largest.
    """
    fastest, graph = problem.ticks.counts.min(axis=1), (problem.links, problem.order)
    left = remaining(*graph, np.ones_like(fastest) if task_rule == "hlf" else fastest)
    if task_rule in ("hlf", "htrptf"):
        return left
    latest_start = left.max() - left
    leeway = latest_start + fastest if task_rule == "slftf" else latest_start - earliest(*graph, fastest)
    return leeway.max() + 1 - leeway


def nodes(problem: TaskGraph, task_rule: str, machine_rule: str) -> Nodes:
    times, ranks, bound = problem.ticks.counts, priorities(problem, task_rule), published_bound(problem)
    dropped, coarser = max(bound.bit_length() - _LEARNING_BITS, 0), int(ranks.max()).bit_length()
    left = remaining(problem.links, problem.order, times.min(axis=1)) >> dropped
    coarse, rule = ranks >> max(coarser - _PRIORITY_BITS, 0), MACHINE_RULES.index(machine_rule)
    return Nodes(times, problem.links, rule, coarse, np.argsort(-ranks, kind="stable"), left, dropped, bound)


class PublishedRun(SearchRun):
    def __init__(self, network: Nodes, seed: int) -> None:
        super().__init__(seed, network.bound, 2)
        self._network, self.weights = network, np.full(len(network.times), _FIRST_WEIGHT, np.int64)
        self._best = np.zeros_like(self.weights)

    def advance(self, steps: int) -> None:
        _iterate(self._network, self.weights, self._best, self.tally, steps)

    def solution(self) -> list[int]:
        return self._best.tolist()


@kernel()
def _iterate(network: Nodes, weights: Integers, best: Integers, tally: Integers, steps: int) -> None:
    solution, won = np.empty_like(best), np.empty(len(best), np.bool_)
    for _ in range(steps):
        if tally[OVER] or tally[BEST] <= network.bound:
            return
        chi = (weights * network.priorities)[network.by_priority]
        makespan = _one_pass(network, network.by_priority[np.argsort(-chi, kind="mergesort")], solution, won)
        tally[STEPS] += 1
        tally[_UNCHANGED], tally[_LAST] = (tally[_UNCHANGED] + 1) * (makespan == tally[_LAST]), makespan
        tally[OVER] = tally[_UNCHANGED] >= _PATIENCE
        if makespan < tally[BEST]:
            tally[BEST] = makespan
            for at in range(len(best)):
                best[at] = solution[at]
        error = min((makespan - network.bound) >> network.dropped_bits, _WEIGHT_LIMIT >> _LEARNING_BITS)
        for task in range(len(best)):
            change = network.remaining[task] * (-error if won[task] else error)
            weights[task] = min(max(weights[task] + change, -_WEIGHT_LIMIT), _WEIGHT_LIMIT)


@kernel()
def _one_pass(network: Nodes, ranked: Integers, solution: Integers, won: Integers) -> int:
    """`ready` has the places in `ranked` of the tasks that fire, in order. Nothing changes between two releases."""
    times, links, (tasks, machines) = network.times, network.links, network.times.shape
    lacking, places, ready = links.thresholds.copy(), np.empty_like(ranked), np.empty_like(ranked)
    running, free_at = np.full(machines, -1), np.zeros(machines, np.int64)
    now = count = placed = 0
    for place, task in enumerate(ranked):
        places[task], ready[count] = place, place
        count += lacking[task] == 0
    idle, lost = machines, np.zeros(tasks, np.bool_)
    while placed < tasks:
        competition, kept, at = count >= idle, 0, 0
        while at < count and idle:
            task = ranked[ready[at]]
            machine = _machine_for(times[task], running, free_at, now, network.machine_rule)
            at += 1
            if machine < 0:
                ready[kept], kept = ready[at - 1], kept + 1
                continue
            running[machine], free_at[machine] = task, now + times[task, machine]
            won[task] = competition and not lost[task]
            solution[placed], placed, idle = task * machines + machine, placed + 1, idle - 1
        for later in range(at, count):
            ready[kept], kept = ready[later], kept + 1
        count, now = kept, NONE_YET
        for place in ready[: count * competition]:
            lost[ranked[place]] = True
        for machine in range(machines):
            if running[machine] >= 0:
                now = min(now, free_at[machine])
        for machine in range(machines):
            if running[machine] >= 0 and free_at[machine] == now:
                count = _signal(links, running[machine], lacking, places, ready, count)
                running[machine], idle = -1, idle + 1
    return free_at.max()


@kernel(inline="always")
def _signal(links: Links, task: int, lacking: Integers, places: Integers, ready: Integers, count: int) -> int:
    for after in links.after[links.first[task] : links.first[task + 1]]:
        lacking[after] -= 1
        if lacking[after] == 0:
            at, count = count, count + 1
            while at and ready[at - 1] > places[after]:
                ready[at], at = ready[at - 1], at - 1
            ready[at] = places[after]
    return count


@kernel(inline="always")
def _machine_for(times: Integers, running: Integers, free_at: Integers, now: int, rule: int) -> int:
    """The fastest available, or -1 to wait: CW-1 for the fastest of all, and CW-2 for any, that would end no later."""
    available, fastest, soonest = -1, 0, NONE_YET
    for machine in range(len(times)):
        if times[machine] < times[fastest]:
            fastest = machine
        if running[machine] >= 0:
            soonest = min(soonest, free_at[machine] + times[machine])
        elif available < 0 or times[machine] < times[available]:
            available = machine
    if rule == FAMF or times[available] == times[fastest]:
        return available
    elsewhere = soonest if rule == CW2 else free_at[fastest] + times[fastest]
    return available if elsewhere > now + times[available] else -1
