"""The integer kernel, a vector of neurons at a time. It is the specification of the core, which matches it bit for bit.

As in the core, each neuron keeps a copy of its machine's load and mends it at its next bid, so the loop over the
neurons has no gather and no branch. The noise is a window that slides down a tape, so passing it on costs nothing.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.compiled import kernel
from hopsched.solvers.exchange.network import (
    BURST_BITS,
    FRACTION,
    MAX_NEURONS,
    NOBODY,
    ExchangeNetwork,
    Settings,
    State,
)
from hopsched.solvers.lanes import VECTOR_BYTES, filled, higher, largest, load, numbered, store, where, width
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.xorshift import next_word

Lane = NDArray[np.signedinteger[Any]]  # of 32 bits where they are enough, and otherwise of 64

_BELOW_POINT = (1 << FRACTION) - 1
_RANK_BITS = MAX_NEURONS.bit_length() - 1
_PADDING = VECTOR_BYTES // 4
_TAPE = 1024  # steps between windings of the tape, at the least
_STEPS, _BEST, _LATCHED, _JOB, _MATE, _TURN, _FULLEST, _LEVEL, _LEFT, _SPAN, _WINDOW = range(11)


class _Memory(NamedTuple):
    """The first five have an entry a neuron, padded to whole vectors with neurons that never bid."""

    durations: Lane
    machines: NDArray[np.int32]  # NOBODY in the padding
    loads: Lane
    best_machines: NDArray[np.int32]
    ranks: NDArray[np.int32]  # higher for a lower neuron, and NOBODY where the duration is 0
    tape: NDArray[np.uint32]
    machine_loads: Lane
    scalars: NDArray[np.int64]


class ExchangeRun:
    """One start, which can be advanced a step at a time."""

    def __init__(self, network: ExchangeNetwork, seed: int) -> None:
        self._settings, self._neurons = network.settings, network.neurons
        like = np.empty(0, np.int32 if network.narrow else np.int64)
        self._memory = _seeded(network.settings, network.durations, seed, like)

    def advance(self, steps: int) -> None:
        """Fewer are made if the bound is met."""
        _advance(self._settings, self._memory, steps)

    @property
    def steps(self) -> int:
        return int(self._memory.scalars[_STEPS])

    @property
    def latched(self) -> int:
        """The step that found the best schedule."""
        return int(self._memory.scalars[_LATCHED])

    @property
    def best(self) -> int:
        """Its makespan, in the network's ticks."""
        return int(self._memory.scalars[_BEST])

    @property
    def at_bound(self) -> bool:
        return self.steps > 0 and self.best <= self._settings.bound

    @property
    def over(self) -> bool:
        """Whether the start has ended before its budget, which only meeting the bound can cause."""
        return self.at_bound

    @property
    def state(self) -> State:
        """A copy of the present state."""
        memory, neurons = self._memory, self._neurons
        machines = memory.machines[:neurons]
        noise = memory.tape[memory.scalars[_WINDOW] :][:neurons]
        arrays = machines, memory.machine_loads[machines], noise, memory.best_machines[:neurons]
        scalars = memory.scalars[[_BEST, _JOB, _MATE, _TURN, _FULLEST]].tolist()
        return State._make([*(array.astype(np.int64) for array in arrays), *scalars])

    def outcome(self) -> Outcome:
        return Outcome(self._memory.best_machines[: self._settings.jobs].tolist(), self.steps)


@kernel(inline="always")
def _aligned(size: int, value: int, like: Lane) -> Lane:
    """An array whose vectors never straddle a cache line."""
    room = np.full(size + width(like), value, like.dtype)
    first = -np.int64(room.ctypes.data) % VECTOR_BYTES // like.itemsize
    return room[first : first + size]


@kernel()
def _seeded(settings: Settings, durations: NDArray[np.int64], word: int, like: Lane) -> _Memory:
    """Each job goes a random stride further round the machines than the one before it."""
    jobs, machines = settings.jobs, settings.machines
    padded = -(-(jobs + machines) // _PADDING) * _PADDING
    window, words = max(_TAPE, padded), np.empty(0, np.int32)
    memory = _Memory(
        _aligned(padded, 0, like),
        _aligned(padded, NOBODY, words),
        _aligned(padded, 0, like),
        _aligned(padded, NOBODY, words),
        _aligned(padded, NOBODY, words),
        np.zeros(window + padded + 1, np.uint32),
        np.zeros(machines, like.dtype),
        np.zeros(_WINDOW + 1, np.int64),
    )
    strides, machine = 0, 0
    while strides < machines - 1:
        strides = 2 * strides + 1
    for neuron in range(jobs + machines):
        memory.tape[window + 1 + neuron] = word = next_word(word)
        machine = (machine + (word & strides)) % machines if neuron < jobs else neuron - jobs
        memory.machines[neuron] = memory.best_machines[neuron] = machine
        if neuron < jobs and durations[neuron]:
            memory.durations[neuron], memory.ranks[neuron] = durations[neuron], MAX_NEURONS - 1 - neuron
            memory.machine_loads[machine] += durations[neuron]
    for neuron in range(jobs + machines):
        memory.loads[neuron] = memory.machine_loads[memory.machines[neuron]]
    memory.tape[window] = next_word(word)
    _wind(memory.tape, window, 0)
    scalars = memory.scalars
    scalars[_JOB] = scalars[_MATE] = NOBODY
    scalars[_LEFT] = scalars[_SPAN] = settings.first_span
    scalars[_LEVEL], scalars[_WINDOW] = settings.top_level, window
    return memory


@kernel()
def _wind(tape: NDArray[np.uint32], window: int, kept: int) -> None:
    """Move the first `kept` words up to `window`, and draw the words below it ahead of their steps."""
    for at in range(kept - 1, -1, -1):
        tape[window + at] = tape[at]
    word = np.int64(tape[window])
    for at in range(window - 1, -1, -1):
        tape[at] = word = next_word(word)


@kernel(inline="always")
def _auction(
    memory: _Memory, window: int, changed: tuple[int, int], here: int, offered: int, target: int, mask: int
) -> tuple[int, int]:
    """Mend the loads of the two `changed` machines and take every bid. Returns the winner, and the makespan."""
    durations, machines, loads, tape = memory.durations, memory.machines, memory.loads, memory.tape
    first_load, second_load = memory.machine_loads[changed[0]], memory.machine_loads[changed[1]]
    # The rule's gain, with what the offer alone decides taken out of the loop.
    own = memory.machine_loads[here]
    spare, own_room, other_room = max(target - own, 0), target - own + offered, target - offered
    twice = 8 * VECTOR_BYTES // width(loads) - 32  # a wide lane takes the word twice over
    highest, places, makespan = filled(loads, -1), filled(loads, 0), filled(loads, 0)
    for at in range(0, loads.size, width(loads)):
        machine, duration = load(machines, at, loads), load(durations, at, loads)
        other = where(machine == changed[1], second_load, load(loads, at, loads))
        other = where(machine == changed[0], first_load, other)
        store(loads, at, other)
        makespan = higher(makespan, other)
        gain = higher(other, target) + spare - higher(duration, own_room) - higher(other - duration, other_room)
        noise = load(tape, window + at, loads)
        bid = (gain << FRACTION) + ((noise << twice | noise) & mask)
        # The first term is negative on the offer's own machine, and in the padding.
        bid = where(((machine ^ here) - 1) | (duration == offered), -1, bid)
        places = where(bid > highest, at, places)
        highest = higher(highest, bid)
    top = largest(highest)
    ranks = where(highest == top, MAX_NEURONS - places - numbered(loads), 0)
    return MAX_NEURONS - largest(ranks) if top >= 0 else NOBODY, largest(makespan)


@kernel(inline="always")
def _loudest(memory: _Memory, window: int, values: Lane, wanted: int) -> int:
    """Of the ranked neurons that have the wanted value."""
    loudest = filled(values, NOBODY)
    for at in range(0, values.size, width(values)):
        key = (load(memory.tape, window + at, values) & _BELOW_POINT) << _RANK_BITS | load(memory.ranks, at, values)
        loudest = higher(loudest, where(load(values, at, values) == wanted, key, NOBODY))
    top = largest(loudest)
    return ~top & MAX_NEURONS - 1 if top >= 0 else NOBODY


@kernel(inline="always")
def _move(memory: _Memory, neuron: int, source: int, goal: int) -> None:
    duration = memory.durations[neuron]
    memory.machine_loads[source] -= duration
    memory.machine_loads[goal] += duration
    memory.machines[neuron] = goal if duration else source


@kernel(inline="always")
def _cool(settings: Settings, scalars: NDArray[np.int64]) -> None:
    """At the end of a span, lower the level or begin the next anneal."""
    scalars[_LEVEL] -= 1
    if scalars[_LEVEL] < 0:
        scalars[_LEVEL] = settings.top_level
        scalars[_SPAN] = min(scalars[_SPAN] + (scalars[_SPAN] >> 1), settings.longest_span)
    scalars[_LEFT] = scalars[_SPAN]


@kernel()
def _advance(settings: Settings, memory: _Memory, steps: int) -> None:
    scalars, ranks = memory.scalars, memory.ranks
    changed: tuple[Any, Any] = 0, 0
    best, job, mate, window = scalars[_BEST], scalars[_JOB], scalars[_MATE], scalars[_WINDOW]
    for step in range(scalars[_STEPS], scalars[_STEPS] + steps):
        if step and best <= settings.bound:
            break
        aiming = step < settings.aiming_steps
        target = settings.bound if aiming else best - 1
        burst = not aiming and memory.tape[window] >> 32 - BURST_BITS == 0
        mask = (1 << FRACTION + scalars[_LEVEL] * burst) - 1
        here = np.int64(memory.machines[max(job, 0)])
        offered = memory.durations[max(job, 0)] + (memory.durations[mate] if mate != NOBODY else 0)
        winner, makespan = _auction(memory, window, changed, here, offered, target, mask)
        if step == 0 or makespan < best:
            best, scalars[_LATCHED] = makespan, step + 1
            for at in range(0, ranks.size, width(ranks)):
                store(memory.best_machines, at, load(memory.machines, at, ranks))

        following, joining = job, NOBODY
        if job != NOBODY and winner == NOBODY and mate == NOBODY:
            rank, ranks[job] = ranks[job], NOBODY
            joining, ranks[job] = _loudest(memory, window, memory.machines, here), rank
        if joining == NOBODY:
            if scalars[_FULLEST]:
                following = _loudest(memory, window, memory.loads, makespan)
            else:
                following = scalars[_TURN]
                scalars[_TURN] = following + 1 if following + 1 < settings.jobs else 0
            scalars[_FULLEST] ^= 1

        if job != NOBODY and winner != NOBODY:
            changed = here, np.int64(memory.machines[winner])
            _move(memory, job, here, changed[1])
            _move(memory, winner, changed[1], here)
            if mate != NOBODY:
                _move(memory, mate, here, changed[1])
        job, mate = following, joining

        if window == 0:
            window = memory.tape.size - ranks.size - 1
            _wind(memory.tape, window, ranks.size)
        window -= 1
        scalars[_STEPS], scalars[_LEFT] = step + 1, scalars[_LEFT] - 1
        if scalars[_LEFT] == 0:
            _cool(settings, scalars)
    scalars[_BEST], scalars[_JOB], scalars[_MATE], scalars[_WINDOW] = best, job, mate, window
    _auction(memory, window, changed, 0, 0, 0, 0)  # only to mend the loads for the next call
