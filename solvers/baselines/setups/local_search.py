"""Iterated local search for the problem with setups, starting from the shortest-processing-time (SPT) schedule.

A schedule is one array, `order`, that lists each machine's jobs with a 0 before, between and after the machines.
Two more arrays describe its positions, and are 0 wherever `order` is 0:

- `ends` is the completion time of the job at each position.
- `weights` is the number of completion times that include the job's delay: its own and those of the jobs after it.

A job's delay is its setup plus its duration, `delays[previous job, job]`. The cost is the total completion time.
With these arrays, the change in cost of any move takes constant time to evaluate.
"""

import numpy as np

from hopsched.problems.setups.problem import Setups, chains
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.baselines.setups.spt import spt

_SEPARATOR = 0
_MAX_KICKS = 1000
_SWAPS_PER_KICK = 3
_MOVE_BUDGET = 20_000_000  # a large problem gets as many kicks as evaluate roughly this many moves
_MOVES_PER_PAIR = 4  # roughly how many moves a descent evaluates per pair of positions
_TOLERANCE = 1e-12  # a gain below this fraction of the cost is rounding error


def local_search(problem: Setups, seed: int) -> list[int]:
    """Descend to a local optimum, then repeatedly kick the best schedule with random swaps and descend again.

    Returns each job's predecessor.
    """
    order = _initial_order(problem)
    kicks = min(_MAX_KICKS, _MOVE_BUDGET // (_MOVES_PER_PAIR * order.size**2))
    kick_positions = np.random.default_rng(seed).integers(1, order.size - 1, size=(kicks, _SWAPS_PER_KICK, 2))
    order = _search(problem.delays, order, kick_positions)

    predecessors = np.zeros(len(problem.durations) + 1, np.int64)
    predecessors[order[1:]] = order[:-1]
    return predecessors[1:].tolist()


def _initial_order(problem: Setups) -> Integers:
    busy_machines = chains(spt(problem))
    idle_machines = problem.useful_machines - len(busy_machines)
    order = [_SEPARATOR]
    for chain in busy_machines:
        order += [*chain, _SEPARATOR]
    order += [_SEPARATOR] * idle_machines
    return np.array(order)


@kernel()
def _search(delays: Floats, best_order: Integers, kick_positions: Integers) -> Integers:
    """Return the best order found. `kick_positions[kick, swap]` is a pair of positions to exchange."""
    best_cost = _descend(delays, best_order)
    for kick in range(len(kick_positions)):
        order = best_order.copy()
        for swap in range(kick_positions.shape[1]):
            first, second = kick_positions[kick, swap]
            order[first], order[second] = order[second], order[first]
        cost = _descend(delays, order)
        if cost <= best_cost:
            best_cost = cost
            best_order = order
    return best_order


@kernel()
def _descend(delays: Floats, order: Integers) -> float:
    """Move and swap jobs, in place, until neither lowers the cost. Return that cost."""
    ends = np.empty(order.size)
    weights = np.empty(order.size)
    cost = _evaluate(delays, order, ends, weights)
    previous_cost = np.inf
    while cost < previous_cost * (1 - _TOLERANCE):
        previous_cost = cost
        for position in range(1, order.size - 1):
            if order[position] != _SEPARATOR:
                _reinsert(delays, order, position, ends, weights)
        _evaluate(delays, order, ends, weights)
        _swap_pairs(delays, order, weights, _TOLERANCE * cost)
        cost = _evaluate(delays, order, ends, weights)
    return cost


@kernel()
def _evaluate(delays: Floats, order: Integers, ends: Floats, weights: Floats) -> float:
    """Fill in `ends` (forwards) and `weights` (backwards), and return the total completion time."""
    last = order.size - 1
    ends[0] = 0.0
    weights[last] = 0.0
    total = 0.0
    for position in range(1, order.size):
        job = order[position]
        ends[position] = ends[position - 1] + delays[order[position - 1], job] if job != _SEPARATOR else 0.0
        total += ends[position]
        mirrored = last - position
        weights[mirrored] = weights[mirrored + 1] + 1 if order[mirrored] != _SEPARATOR else 0.0
    return total


@kernel()
def _reinsert(delays: Floats, order: Integers, position: int, ends: Floats, weights: Floats) -> None:
    """Remove the job at `position`, and insert it where it adds the least cost. Overwrites `ends` and `weights`."""
    job = order[position]
    others = order[:-1]
    for later in range(position, others.size):
        order[later] = order[later + 1]
    _evaluate(delays, others, ends, weights)

    best_increase = np.inf
    best_position = position
    for candidate in range(1, others.size):
        before = others[candidate - 1]
        after = others[candidate]
        increase = ends[candidate - 1] + delays[before, job]
        increase += weights[candidate] * (delays[before, job] + delays[job, after] - delays[before, after])
        if increase < best_increase:
            best_increase = increase
            best_position = candidate

    for later in range(others.size, best_position, -1):
        order[later] = order[later - 1]
    order[best_position] = job


@kernel()
def _swap_pairs(delays: Floats, order: Integers, weights: Floats, min_gain: float) -> None:
    """Swap every pair of jobs whose exchange gains more than `min_gain`. Adjacent pairs are left to `_reinsert`."""
    for first in range(1, order.size - 1):
        if order[first] == _SEPARATOR:
            continue
        for second in range(first + 2, order.size - 1):
            first_job = order[first]
            second_job = order[second]
            change = _replacement_cost(delays, order, weights, first, second_job)
            change += _replacement_cost(delays, order, weights, second, first_job)
            if second_job != _SEPARATOR and change < -min_gain:
                order[first] = second_job
                order[second] = first_job


@kernel(inline="always")
def _replacement_cost(delays: Floats, order: Integers, weights: Floats, position: int, job: int) -> float:
    """The change in cost if `job` took the place of the job at `position`."""
    before = order[position - 1]
    replaced = order[position]
    after = order[position + 1]
    change_before = weights[position] * (delays[before, job] - delays[before, replaced])
    change_after = weights[position + 1] * (delays[job, after] - delays[replaced, after])
    return change_before + change_after
