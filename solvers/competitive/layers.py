"""A job shop's layers, one a machine, each a permutation matrix; and the external processor's timing of them.

A layer is kept as a chain: each row's active neuron is known by the rows at the positions beside it.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.jobshop.problem import Shop
from hopsched.problems.support.arrays import Integers
from hopsched.solvers.search import lean_kernel, lean_step

Indices = NDArray[np.uint32]  # unsigned, so that numba need not test them for counting from the end


class Layers(NamedTuple):
    """An entry an operation, and a last one for none.

    `order` has every operation after those that it waits for, and `ranks` are the places in it. `ends` are the earliest
    ends, and `tails` the longest paths from an operation's start. `finals` are the jobs' last operations.
    """

    durations: Integers
    machines: Integers
    job_before: Indices
    job_after: Indices
    finals: Indices
    before: Indices
    after: Indices
    order: Indices
    ranks: Indices
    ends: Integers
    tails: Integers
    marks: Indices
    spare: Indices


def layers_of(shop: Shop) -> Layers:
    size = len(shop.durations)
    job_before, job_after = shop.before.astype(np.uint32), shop.after.astype(np.uint32)
    finals = np.flatnonzero(shop.after[:-1] == size - 1).astype(np.uint32)
    before, after, order, ranks, marks, spare = np.zeros((6, size), np.uint32)
    ends, tails = np.zeros((2, size), np.int64)
    fixed = shop.durations, shop.layers, job_before, job_after, finals
    return Layers(*fixed, before, after, order, ranks, ends, tails, marks, spare)


def first_order(shop: Shop, random: np.random.Generator) -> Indices:
    """As published: all the jobs' first operations, then their second ones, and so on. Ties fall at random."""
    numbers = np.arange(len(shop.durations) - 1)
    steps = numbers - np.maximum.accumulate(numbers * (shop.before[:-1] == len(numbers)))
    return np.lexsort((random.random(len(numbers)), steps)).astype(np.uint32)


@lean_kernel
def load(layers: Layers, order: Indices) -> int:
    """Take the machines' sequences from an order of all the operations. Returns the makespan."""
    none, latest = len(order), layers.spare
    for machine in range(none):
        latest[machine] = none
    for rank, operation in enumerate(order):
        machine = layers.machines[operation]
        layers.order[rank], layers.ranks[operation] = operation, rank
        layers.before[operation], layers.after[operation] = latest[machine], none
        layers.after[latest[machine]] = operation
        latest[machine] = operation
    layers.ranks[none] = none
    time_tails(layers, none - 1)
    return time_ends(layers, 0)


@lean_step
def time_ends(layers: Layers, first: int) -> int:
    """From a rank on. Returns the makespan."""
    ends, makespan = layers.ends, 0
    for operation in layers.order[first : len(ends) - 1]:
        start = max(ends[layers.job_before[operation]], ends[layers.before[operation]])
        ends[operation] = start + layers.durations[operation]
    for operation in layers.finals:
        makespan = max(makespan, ends[operation])
    return makespan


@lean_step
def time_tails(layers: Layers, last: int) -> None:
    tails = layers.tails
    for rank in range(last, -1, -1):
        operation = layers.order[np.uint32(rank)]
        tail = max(tails[layers.job_after[operation]], tails[layers.after[operation]])
        tails[operation] = tail + layers.durations[operation]


@lean_step
def relink(near: Indices, far: Indices, moved: int, beside: int) -> None:
    """Put `moved` on the `far` side of `beside`."""
    far[near[moved]], near[far[moved]] = far[moved], near[moved]
    beyond = far[beside]
    near[moved], far[moved], far[beside], near[beyond] = beside, beyond, moved, moved


@lean_kernel
def shift(layers: Layers, moved: int, beside: int) -> bool:
    """Move an operation just past another on its machine, and mend the order but not the times.

    What depends on it between the two moves along. If the other does, that is a cycle: nothing changes, and it returns
    False.
    """
    order, ranks, marks, carried = layers.order, layers.ranks, layers.marks, layers.spare
    first, last = np.int64(ranks[moved]), np.int64(ranks[beside])
    way, in_job = (1, layers.job_before) if first < last else (-1, layers.job_after)
    near, far = (layers.before, layers.after) if first < last else (layers.after, layers.before)
    marks[moved], carried[0], count, sound = 1, moved, 1, True
    for rank in range(first + way, last + way, way):
        operation = order[np.uint32(rank)]
        if layers.machines[operation] == layers.machines[moved]:
            if marks[in_job[operation]]:
                sound = False
                break
        else:
            marks[operation] = marks[in_job[operation]] | marks[near[operation]]
            carried[count] = operation
            count += marks[operation]
    if sound:
        relink(near, far, moved, beside)
        at = first
        for rank in range(first + way, last + way, way):
            operation = order[np.uint32(rank)]
            order[np.uint32(at)], ranks[operation] = operation, at
            at += way * (1 - np.int64(marks[operation]))
        for operation in carried[:count]:
            order[np.uint32(at)], ranks[operation] = operation, at
            at += way
    for operation in carried[:count]:
        marks[operation] = 0
    return sound
