"""AugNN as published. A step is one iteration: a pass that simulates the schedule through time, then learning.

A task is ready (its node "fires") once all its predecessors have ended. The ready task with the highest
weight * priority, which the paper calls chi, goes first. The machine rule gives it a machine or makes it wait.

After the pass, every weight changes by

    alpha * remaining time * (makespan - lower bound)

downwards for a winner and upwards for the others. There is a competition whenever the ready tasks are at least as many
as the idle machines, and a winner is a task that got a machine in the first competition that it entered.
Weights are stored in tenths, so the paper's alpha = 0.1 becomes 1.

AugNN is the augmented neural network of Agarwal et al. (2006), for task graphs.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import inlined_step, kernel, non_allocating_kernel
from hopsched.problems.taskgraph.bounds import longest_paths_to_end, published_bound
from hopsched.problems.taskgraph.problem import GraphArrays, TaskGraph
from hopsched.solvers.augnn.rules import IDLE, MACHINE_RULES, NO_MACHINE, choose_machine, task_priorities
from hopsched.solvers.search import BEST, CONVERGED, NONE_YET, SHARED_SCALARS, STEPS, SearchRun, copy_into

MAX_ITERATIONS = 1000
_PATIENCE = 10  # the run ends when the makespan has not changed for this many iterations
_INITIAL_WEIGHT = 100

# Priorities and times with more bits than this lose their low bits, so that no product overflows 64 bits.
_PRIORITY_BITS = 22
_LEARNING_BITS = 15
_MAX_WEIGHT = 1 << 40
_MAX_ERROR = _MAX_WEIGHT >> _LEARNING_BITS

# Indices into the run's scalars.
_LAST_MAKESPAN = SHARED_SCALARS  # the previous iteration's makespan
_UNCHANGED = SHARED_SCALARS + 1  # consecutive iterations that repeated it
_SCALAR_COUNT = SHARED_SCALARS + 2


class Network(NamedTuple):
    """The constants of the published network for one problem. Times are in ticks."""

    durations: Integers  # by task and machine
    links: GraphArrays
    machine_rule: int  # an index into MACHINE_RULES
    priorities: Integers  # per task, cut to _PRIORITY_BITS
    by_priority: Integers  # the tasks by decreasing exact priority, which also breaks ties in chi
    remaining_time: Integers  # per task: its longest path to the end, shifted right by `dropped_bits`
    dropped_bits: int  # low bits that times lose in learning
    bound: int  # the paper's lower bound on the makespan


class _Pass(NamedTuple):
    """The working arrays of a pass. A task's rank is its position in order of decreasing chi."""

    ranks: Integers  # per task
    unfinished_predecessors: Integers  # per task
    ready: Integers  # starts with the ranks of the ready tasks, in increasing order
    running: Integers  # per machine: its task, or IDLE
    free_at: Integers  # per machine: when its last task ends
    lost: NDArray[np.bool_]  # per task: whether it has lost a competition
    won: NDArray[np.bool_]  # per task: whether it is a winner
    solution: Integers  # task * machines + machine, in order of starting


def build_network(problem: TaskGraph, task_rule: str, machine_rule: str) -> Network:
    """Set up the network with one of `TASK_RULES` and one of `MACHINE_RULES`."""
    durations = problem.ticks.counts
    bound = published_bound(problem)
    priorities = task_priorities(problem, task_rule)
    excess_priority_bits = max(int(priorities.max()).bit_length() - _PRIORITY_BITS, 0)
    dropped_bits = max(bound.bit_length() - _LEARNING_BITS, 0)
    return Network(
        durations=durations,
        links=problem.links,
        machine_rule=MACHINE_RULES.index(machine_rule),
        priorities=priorities >> excess_priority_bits,
        by_priority=np.argsort(-priorities, kind="stable"),
        remaining_time=longest_paths_to_end(problem.links, problem.topological_order, durations.min(axis=1))
        >> dropped_bits,
        dropped_bits=dropped_bits,
        bound=bound,
    )


class PublishedRun(SearchRun):
    """One start of the published network. It makes no random choices. `weights` has an entry per task."""

    def __init__(self, network: Network, seed: int) -> None:
        super().__init__(seed, network.bound, _SCALAR_COUNT)
        tasks, machines = network.durations.shape
        self.weights = np.full(tasks, _INITIAL_WEIGHT, np.int64)
        self._network = network
        self._best_solution = np.zeros(tasks, np.int64)
        self._pass = _Pass(
            ranks=np.zeros(tasks, np.int64),
            unfinished_predecessors=np.zeros(tasks, np.int64),
            ready=np.zeros(tasks, np.int64),
            running=np.zeros(machines, np.int64),
            free_at=np.zeros(machines, np.int64),
            lost=np.zeros(tasks, np.bool_),
            won=np.zeros(tasks, np.bool_),
            solution=np.zeros(tasks, np.int64),
        )

    def advance(self, steps: int) -> None:
        _advance(self._network, self._pass, self.weights, self._best_solution, self.scalars, steps)

    def solution(self) -> list[int]:
        return self._best_solution.tolist()


@kernel()
def _advance(
    network: Network, state: _Pass, weights: Integers, best_solution: Integers, scalars: Integers, steps: int
) -> None:
    for _ in range(steps):
        if scalars[CONVERGED] or scalars[BEST] <= network.bound:
            return
        chi = (weights * network.priorities)[network.by_priority]
        ranked = network.by_priority[np.argsort(-chi, kind="mergesort")]
        _make_pass(network, state, ranked)
        makespan = state.free_at.max()

        scalars[STEPS] += 1
        scalars[_UNCHANGED] = scalars[_UNCHANGED] + 1 if makespan == scalars[_LAST_MAKESPAN] else 0
        scalars[_LAST_MAKESPAN] = makespan
        scalars[CONVERGED] = scalars[_UNCHANGED] >= _PATIENCE
        if makespan < scalars[BEST]:
            scalars[BEST] = makespan
            copy_into(state.solution, best_solution)
        _learn(network, weights, state.won, makespan)


@non_allocating_kernel
def _learn(network: Network, weights: Integers, won: NDArray[np.bool_], makespan: int) -> None:
    error = min((makespan - network.bound) >> network.dropped_bits, _MAX_ERROR)
    for task in range(len(weights)):
        change = network.remaining_time[task] * (-error if won[task] else error)
        weights[task] = min(max(weights[task] + change, -_MAX_WEIGHT), _MAX_WEIGHT)


@non_allocating_kernel
def _make_pass(network: Network, state: _Pass, ranked: Integers) -> None:
    """Schedule all tasks, given in order of rank. Time jumps from one task's end to the next, as nothing else acts."""
    tasks, machines = network.durations.shape
    ready_count = _reset(network, state, ranked)
    idle_machines = machines
    placed = 0
    now = 0
    while placed < tasks:
        started = _start_ready_tasks(network, state, ranked, ready_count, idle_machines, placed, now)
        placed += started
        ready_count -= started
        idle_machines -= started

        now = _next_end(state)
        for machine in range(machines):
            if state.running[machine] != IDLE and state.free_at[machine] == now:
                ready_count = _release_successors(network.links, state, state.running[machine], ready_count)
                state.running[machine] = IDLE
                idle_machines += 1


@inlined_step
def _reset(network: Network, state: _Pass, ranked: Integers) -> int:
    """Prepare for a pass, and return the number of tasks that are ready at time 0."""
    for machine in range(len(state.running)):
        state.running[machine] = IDLE
        state.free_at[machine] = 0
    for task in range(len(ranked)):
        state.unfinished_predecessors[task] = network.links.predecessor_counts[task]
        state.lost[task] = False
    ready_count = 0
    for rank, task in enumerate(ranked):
        state.ranks[task] = rank
        state.ready[ready_count] = rank  # overwritten next time unless the task is ready; this avoids a branch
        ready_count += state.unfinished_predecessors[task] == 0
    return ready_count


@inlined_step
def _start_ready_tasks(
    network: Network, state: _Pass, ranked: Integers, ready_count: int, idle_machines: int, placed: int, now: int
) -> int:
    """Offer the idle machines to the ready tasks by rank. Remove those that start from `ready`, and count them."""
    ready = state.ready
    machines = len(state.running)
    is_competition = ready_count >= idle_machines
    started = 0
    index = 0
    while index < ready_count and started < idle_machines:
        task = ranked[ready[index]]
        machine = choose_machine(network.durations[task], state.running, state.free_at, now, network.machine_rule)
        if machine == NO_MACHINE:
            ready[index - started] = ready[index]
        else:
            state.running[machine] = task
            state.free_at[machine] = now + network.durations[task, machine]
            state.won[task] = is_competition and not state.lost[task]
            state.solution[placed + started] = task * machines + machine
            started += 1
        index += 1

    for later in range(index, ready_count):
        ready[later - started] = ready[later]
    if is_competition:
        for rank in ready[: ready_count - started]:
            state.lost[ranked[rank]] = True
    return started


@inlined_step
def _next_end(state: _Pass) -> int:
    """The earliest time at which a running task ends."""
    end = NONE_YET
    for machine in range(len(state.running)):
        if state.running[machine] != IDLE:
            end = min(end, state.free_at[machine])
    return end


@inlined_step
def _release_successors(links: GraphArrays, state: _Pass, task: int, ready_count: int) -> int:
    """Insert into `ready` the successors that were waiting only for `task`. Return the new number of ready tasks."""
    for successor in links.successors[links.successor_offsets[task] : links.successor_offsets[task + 1]]:
        state.unfinished_predecessors[successor] -= 1
        if state.unfinished_predecessors[successor] == 0:
            rank = state.ranks[successor]
            index = ready_count
            while index and state.ready[index - 1] > rank:
                state.ready[index] = state.ready[index - 1]
                index -= 1
            state.ready[index] = rank
            ready_count += 1
    return ready_count
