"""The state of one start of the exchange kernel, laid out for vector loops, and its initialisation from a seed.

The rule passes each neuron's noise to the next neuron at every step. Here the words stay where they are, on a tape,
and a window slides down it by one word per step: neuron n has the noise `tape[window + n]`. The words below the window
are drawn in advance. When the window reaches the bottom, the tape is rewound.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import inlined_step, kernel, non_allocating_kernel
from hopsched.solvers.exchange.network import MAX_NEURONS, NOBODY, Settings
from hopsched.solvers.lanes import VECTOR_BYTES, lane_count
from hopsched.solvers.xorshift import next_word

LaneArray = NDArray[np.signedinteger[Any]]  # int32 if the problem's times fit (`ExchangeNetwork.narrow`), else int64

NOISE_BITS = 32
_MAX_LANES = VECTOR_BYTES // 4  # in a vector of 32-bit integers
_MIN_TAPE_STEPS = 1024  # between rewinds

# Indices into `Memory.scalars`. A kernel cannot assign to a named tuple's fields, so its scalars are in an array.
STEPS = 0  # the number of steps made
BEST = 1  # the best makespan
LATCHED = 2  # the step that found it, counting from 1
JOB = 3  # this and the next three are the fields of `State` with the same names
MATE = 4
TURN = 5
FULLEST = 6
LEVEL = 7  # the integer bits of a burst's noise
SPAN_LEFT = 8  # steps until the level changes
SPAN = 9  # steps per level in the present anneal
WINDOW = 10  # the index on the tape of the first neuron's noise
_SCALAR_COUNT = 11


class Memory(NamedTuple):
    """The arrays of one start. Those with an entry per neuron are padded to whole vectors; padding never bids."""

    durations: LaneArray  # per neuron
    machines: NDArray[np.int32]  # per neuron; NOBODY in the padding
    loads: LaneArray  # per neuron: a copy of its machine's load, which each auction brings up to date
    best_machines: NDArray[np.int32]  # per neuron: its machine in the best schedule
    ranks: NDArray[np.int32]  # per neuron, to break ties: MAX_NEURONS - 1 - its index, or NOBODY if its duration is 0
    tape: NDArray[np.uint32]  # the words of noise
    machine_loads: LaneArray  # per machine
    scalars: Integers


@kernel()
def new_memory(settings: Settings, durations: Integers, seed: int, like: LaneArray) -> Memory:
    """Create the state before the first step. The array `like` gives the element type of durations and loads."""
    neurons = settings.jobs + settings.machines
    padded = (neurons + _MAX_LANES - 1) // _MAX_LANES * _MAX_LANES
    window = max(_MIN_TAPE_STEPS, padded)
    like_int32 = np.empty(0, np.int32)
    memory = Memory(
        durations=_aligned_full(padded, 0, like),
        machines=_aligned_full(padded, NOBODY, like_int32),
        loads=_aligned_full(padded, 0, like),
        best_machines=_aligned_full(padded, NOBODY, like_int32),
        ranks=_aligned_full(padded, NOBODY, like_int32),
        tape=np.zeros(window + padded + 1, np.uint32),
        machine_loads=np.zeros(settings.machines, like.dtype),
        scalars=np.zeros(_SCALAR_COUNT, np.int64),
    )
    last_word = _place_at_random(settings, durations, memory, window, seed)
    memory.tape[window] = next_word(last_word)
    _draw_ahead(memory.tape, window)

    scalars = memory.scalars
    scalars[JOB] = NOBODY
    scalars[MATE] = NOBODY
    scalars[LEVEL] = settings.top_level
    scalars[SPAN] = settings.first_span
    scalars[SPAN_LEFT] = settings.first_span
    scalars[WINDOW] = window
    return memory


@kernel(inline="always")
def _aligned_full(size: int, value: int, like: LaneArray) -> LaneArray:
    """An array filled with `value`, aligned so that none of its vectors straddles a cache line."""
    oversized = np.full(size + lane_count(like), value, like.dtype)
    bytes_to_boundary = -np.int64(oversized.ctypes.data) % VECTOR_BYTES
    first = bytes_to_boundary // like.itemsize
    return oversized[first : first + size]


@kernel(inline="always")
def _place_at_random(settings: Settings, durations: Integers, memory: Memory, window: int, seed: int) -> int:
    """Draw a word of noise per neuron and the first schedule. Return the last word drawn.

    Each job goes a random stride further round the machines than the job before it.
    """
    jobs = settings.jobs
    neurons = jobs + settings.machines
    stride_mask = 0
    while stride_mask < settings.machines - 1:
        stride_mask = 2 * stride_mask + 1

    word = seed
    machine = 0
    for neuron in range(neurons):
        word = next_word(word)
        memory.tape[window + 1 + neuron] = word
        machine = (machine + (word & stride_mask)) % settings.machines if neuron < jobs else neuron - jobs
        memory.machines[neuron] = machine
        memory.best_machines[neuron] = machine
        if neuron < jobs and durations[neuron]:
            memory.durations[neuron] = durations[neuron]
            memory.ranks[neuron] = MAX_NEURONS - 1 - neuron
            memory.machine_loads[machine] += durations[neuron]
    for neuron in range(neurons):
        memory.loads[neuron] = memory.machine_loads[memory.machines[neuron]]
    return word


@inlined_step
def slide_window(memory: Memory, window: int) -> int:
    """Pass each neuron's noise to the next neuron, by returning the next position of the window."""
    if window == 0:
        window = _rewind(memory.tape, memory.ranks.size)
    return window - 1


@non_allocating_kernel
def _rewind(tape: NDArray[np.uint32], window_size: int) -> int:
    """Move the window's words from the bottom of the tape to the top, and refill the rest. Return the new window."""
    window = tape.size - window_size - 1
    for offset in range(window_size - 1, -1, -1):
        tape[window + offset] = tape[offset]
    _draw_ahead(tape, window)
    return window


@non_allocating_kernel
def _draw_ahead(tape: NDArray[np.uint32], window: int) -> None:
    """Fill the tape below the window with the words that the generator will give next."""
    word = np.int64(tape[window])
    for index in range(window - 1, -1, -1):
        word = next_word(word)
        tape[index] = word
