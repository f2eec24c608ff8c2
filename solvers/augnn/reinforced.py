"""Our own network in the same scheme. A step disturbs some weights, makes a pass, and keeps them if it went well.

Of the task nodes that fire, the highest `remaining time + task weight` goes first. It takes the machine of least

    end + link weight + thrift * duration / 16

where `end` may fall in a gap that earlier reservations left. All weights begin at 0.
"""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.taskgraph.bounds import graph_bound, remaining
from hopsched.problems.taskgraph.problem import Links, TaskGraph
from hopsched.solvers.search import BEST, NONE_YET, OWN, STEPS, SearchRun, below, copy, lean_kernel, lean_step, share

_KEPT, _CYCLE, _CYCLE_END = range(OWN, OWN + 3)
_TASK, _MACHINE, _START, _END = range(4)
_FIRST_CYCLE, _LONGEST_CYCLE = 64, 1 << 20
_MAX_THRIFT, _MAX_GAPS = 1024, 2048
_SMALL = 64  # tasks: larger graphs have more weights disturbed at once


class Nodes(NamedTuple):
    """`usual` is a task's mean time on its fastest machine, and `shortest` each machine's least time."""

    times: Integers
    links: Links
    remaining: Integers
    tails: Integers
    shortest: Integers
    usual: int
    bound: int


class _Memory(NamedTuple):
    """`weights` has the tasks', then the links' by task, then the machines' thrift. A pass has a column a task."""

    weights: Integers
    kept_weights: Integers
    passed: Integers
    kept_pass: Integers
    best_pass: Integers
    lacking: Integers
    released: Integers
    heap: Integers
    free_at: Integers
    gaps: Integers
    gap_counts: Integers


def nodes(problem: TaskGraph) -> Nodes:
    times = problem.ticks.counts
    fastest = times.min(axis=1)
    left, usual = remaining(problem.links, problem.order, fastest), max(int(fastest.mean()), 1)
    return Nodes(times, problem.links, left, left - fastest, times.min(axis=0), usual, graph_bound(problem))


class ReinforcedRun(SearchRun):
    def __init__(self, network: Nodes, seed: int) -> None:
        super().__init__(seed, network.bound, 3)
        self._network, (tasks, machines) = network, network.times.shape
        weights, gaps = tasks * (machines + 1) + machines, (machines, min(tasks + 1, _MAX_GAPS), 2)
        shapes = (weights, weights, *[4 * tasks] * 3, tasks, tasks, (tasks + 1, 2), machines, gaps, machines)
        self._memory = _Memory(*(np.zeros(shape, np.int64) for shape in shapes))
        self.tally[_KEPT], self.tally[_CYCLE] = NONE_YET, _FIRST_CYCLE

    def advance(self, steps: int) -> None:
        _iterate(self._network, self._memory, self.tally, steps)

    def solution(self) -> list[int]:
        tasks, machines, starts, ends = self._memory.best_pass.reshape(-1, 4).T
        return (tasks * self._network.times.shape[1] + machines)[np.lexsort((ends, starts))].tolist()


@lean_kernel
def _iterate(network: Nodes, memory: _Memory, tally: Integers, steps: int) -> None:
    """A worse pass is kept with a tolerance that falls to 0 over a cycle. Each cycle is twice as long as the last."""
    tasks = len(network.times)
    for _ in range(steps):
        if tally[BEST] <= network.bound:
            return
        if tally[STEPS]:
            _disturb(network, memory, tally)
        makespan = _one_pass(network, memory)
        tally[STEPS] += 1
        if makespan < tally[BEST]:
            tally[BEST] = makespan
            copy(memory.passed, memory.best_pass)
        if tally[STEPS] >= tally[_CYCLE_END]:
            tally[_CYCLE] = min(2 * tally[_CYCLE], _LONGEST_CYCLE)
            tally[_CYCLE_END] = tally[STEPS] + tally[_CYCLE]
        heat = min(1024 * (tally[_CYCLE_END] - tally[STEPS]) // max(tally[_CYCLE], 100 * tasks), 1024)
        if makespan <= tally[_KEPT] + (share(tally, network.usual * heat) >> 12):
            tally[_KEPT] = makespan
            copy(memory.weights, memory.kept_weights)
            copy(memory.passed, memory.kept_pass)
        else:
            copy(memory.kept_weights, memory.weights)


@lean_step
def _disturb(network: Nodes, memory: _Memory, tally: Integers) -> None:
    """Thrift moves most while the run is young. A task is picked with a lean towards the longest paths."""
    weights, kept, (tasks, machines) = memory.weights, memory.kept_pass, network.times.shape
    if machines > 1 and (below(tally, 32) == 0 or below(tally, 64 + min(tally[STEPS], 1 << 20)) < 64):
        only, growth = below(tally, 2 * machines), 9 + below(tally, 20)
        for machine in range(machines):
            if only >= machines or only == machine:
                at = tasks * (machines + 1) + machine
                weights[at] = min(max((weights[at] + 16) * growth // 16 - 16, 0), _MAX_THRIFT)
        return
    count = 1 + below(tally, 2)
    while count * _SMALL < tasks and below(tally, 4):
        count *= 2
    for _ in range(count):
        one, other = 4 * below(tally, tasks), 4 * below(tally, tasks)
        if kept[other + _END] + network.tails[kept[other]] > kept[one + _END] + network.tails[kept[one]]:
            one = other
        task, choice = kept[one + _TASK], below(tally, 10)
        links = tasks + task * machines
        if choice < 6:
            reach = network.usual << below(tally, 5)
            weights[task] = weights[task] * (choice & 1) // 2 + share(tally, 2 * reach) - reach
            continue
        for machine in range(machines):
            weights[links + machine] = 0
        if choice < 8:
            weights[links + kept[one + _MACHINE]] = share(tally, 4 * network.usual)
        elif choice == 8:
            weights[links + below(tally, machines)] = -share(tally, 4 * network.usual)


@lean_kernel
def _one_pass(network: Nodes, memory: _Memory) -> int:
    """Returns the makespan."""
    times, links, weights, (tasks, machines) = network.times, network.links, memory.weights, network.times.shape
    count = makespan = 0
    for machine in range(machines):
        memory.free_at[machine] = memory.gap_counts[machine] = 0
    for task in range(tasks):
        memory.lacking[task], memory.released[task] = links.thresholds[task], 0
        if not links.thresholds[task]:
            count = _push(memory.heap, count, network.remaining[task] + weights[task], task)
    for at in range(0, 4 * tasks, 4):
        task, count = _pop(memory.heap, count), count - 1
        least, chosen, start, gap = NONE_YET, 0, 0, 0
        for machine in range(machines):
            duration = times[task, machine]
            cost = duration + weights[tasks + task * machines + machine]
            cost += weights[tasks * (machines + 1) + machine] * duration >> 4
            if memory.released[task] + cost < least:
                soonest, place = _soonest(memory, machine, memory.released[task], duration, least - cost)
                if soonest + cost < least:
                    least, chosen, start, gap = soonest + cost, machine, soonest, place
        end = start + times[task, chosen]
        _reserve(memory, chosen, gap, start, end, network.shortest[chosen])
        memory.passed[at + _TASK], memory.passed[at + _MACHINE] = task, chosen
        memory.passed[at + _START], memory.passed[at + _END] = start, end
        makespan = max(makespan, end)
        for link in range(links.first[task], links.first[task + 1]):
            after = links.after[link]
            memory.lacking[after] -= 1
            memory.released[after] = max(memory.released[after], end)
            if not memory.lacking[after]:
                count = _push(memory.heap, count, network.remaining[after] + weights[after], after)
    return makespan


@lean_step
def _soonest(memory: _Memory, machine: int, released: int, duration: int, too_late: int) -> tuple[int, int]:
    """The earliest start on a machine, and its gap, or -1 if it comes after all. Gaps are in the order of time."""
    gaps, count, reach = memory.gaps, memory.gap_counts[machine], 1
    first = count
    while reach:  # gallop back to the first gap that ends late enough
        if first >= reach and gaps[machine, first - reach, 1] >= released + duration:
            first, reach = first - reach, 2 * reach
        else:
            reach >>= 1
    for gap in range(first, count):
        since = gaps[machine, np.uint32(gap), 0]
        if since + duration <= gaps[machine, np.uint32(gap), 1] or since >= too_late:
            return max(released, since), gap
    return max(released, memory.free_at[machine]), -1


@lean_step
def _reserve(memory: _Memory, machine: int, gap: int, start: int, end: int, shortest: int) -> None:
    """Gaps that no task fits are dropped, and so is the oldest when there is no room."""
    gaps, count = memory.gaps, memory.gap_counts[machine]
    if gap < 0:
        since, gap, memory.free_at[machine] = memory.free_at[machine], count, end
    else:
        since, gaps[machine, gap, 0] = gaps[machine, gap, 0], end
        if gaps[machine, gap, 1] - end < shortest:
            count -= 1
            _close(gaps, machine, gap, count)
    if start - since >= max(shortest, 1) and (gap or count < gaps.shape[1]):
        if count == gaps.shape[1]:
            count, gap = count - 1, gap - 1
            _close(gaps, machine, 0, count)
        for at in range(count, gap, -1):
            gaps[machine, at, 0], gaps[machine, at, 1] = gaps[machine, at - 1, 0], gaps[machine, at - 1, 1]
        gaps[machine, gap, 0], gaps[machine, gap, 1], count = since, start, count + 1
    memory.gap_counts[machine] = count


@lean_step
def _close(gaps: Integers, machine: int, gap: int, count: int) -> None:
    for at in range(gap, count):
        gaps[machine, at, 0], gaps[machine, at, 1] = gaps[machine, at + 1, 0], gaps[machine, at + 1, 1]


@lean_step
def _push(heap: Integers, count: int, chi: int, task: int) -> int:
    """A heap from row 1, with the highest chi on top."""
    at = count + 1
    while at > 1 and heap[at >> 1, 0] < chi:
        heap[at, 0], heap[at, 1], at = heap[at >> 1, 0], heap[at >> 1, 1], at >> 1
    heap[at, 0], heap[at, 1] = chi, task
    return count + 1


@lean_step
def _pop(heap: Integers, count: int) -> int:
    top, chi, task, at = heap[1, 1], heap[count, 0], heap[count, 1], 1
    while 2 * at < count:
        child = 2 * at + (heap[2 * at + 1, 0] > heap[2 * at, 0])
        if heap[child, 0] <= chi:
            break
        heap[at, 0], heap[at, 1], at = heap[child, 0], heap[child, 1], child
    heap[at, 0], heap[at, 1] = chi, task
    return top
