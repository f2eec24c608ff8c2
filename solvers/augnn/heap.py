"""A binary max-heap of tasks, for kernels that must not allocate.

The heap is an array of rows (priority, task). Row 0 is unused, so row n has the children 2n and 2n + 1.
The caller keeps track of the number of tasks in the heap.
"""

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import inlined_step

_PRIORITY = 0
_TASK = 1
_ROOT = 1


def new_heap(capacity: int) -> Integers:
    """An empty heap with room for this many tasks."""
    return np.zeros((capacity + 1, 2), np.int64)


@inlined_step
def push(heap: Integers, size: int, priority: int, task: int) -> None:
    """Add a task to a heap that holds `size` tasks."""
    row = size + 1
    while row > _ROOT and heap[row >> 1, _PRIORITY] < priority:
        parent = row >> 1
        heap[row, _PRIORITY] = heap[parent, _PRIORITY]
        heap[row, _TASK] = heap[parent, _TASK]
        row = parent
    heap[row, _PRIORITY] = priority
    heap[row, _TASK] = task


@inlined_step
def pop(heap: Integers, size: int) -> int:
    """Remove and return the task with the highest priority, from a heap that holds `size` tasks."""
    top_task = heap[_ROOT, _TASK]
    last_priority = heap[size, _PRIORITY]
    last_task = heap[size, _TASK]
    row = _ROOT
    while 2 * row < size:
        left = 2 * row
        child = left + (heap[left + 1, _PRIORITY] > heap[left, _PRIORITY])  # the higher child, without a branch
        if heap[child, _PRIORITY] <= last_priority:
            break
        heap[row, _PRIORITY] = heap[child, _PRIORITY]
        heap[row, _TASK] = heap[child, _TASK]
        row = child
    heap[row, _PRIORITY] = last_priority
    heap[row, _TASK] = last_task
    return top_task
