"""The rule of `network.py` as a plain loop, one neuron at a time.

It shares no code with the vector kernel, which `verify` checks against it.
"""

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.exchange.network import BURST_BITS, FRACTION, NOBODY, ExchangeNetwork, Settings, State

_BELOW_POINT = (1 << FRACTION) - 1


def plain_run(network: ExchangeNetwork, seed: int, steps: int) -> tuple[int, State]:
    """The steps that a start makes, up to `steps`, and its state after them."""
    durations = np.concatenate([network.durations, np.zeros(network.machines, np.int64)])
    made, *state = _run(network.settings, durations, seed, steps)
    return made, State(*state)


@kernel()
def _following(word: int) -> int:
    word ^= (word << 13) & 0xFFFFFFFF
    word ^= word >> 17
    return word ^ (word << 5) & 0xFFFFFFFF


@kernel()
def _run(
    settings: Settings, durations: Integers, word: int, steps: int
) -> tuple[int, Integers, Integers, Integers, Integers, int, int, int, int, int]:
    jobs, machines, neurons = settings.jobs, settings.machines, durations.size
    on, loads, noise = np.arange(neurons) - jobs, np.zeros(machines, np.int64), np.empty(neurons + 1, np.int64)
    numbers, strides, machine = np.arange(machines), 1, 0
    while strides < machines:
        strides *= 2
    for neuron in range(neurons):
        noise[neuron + 1] = word = _following(word)
        if neuron < jobs:
            on[neuron] = machine = (machine + word % strides) % machines
            loads[machine] += durations[neuron]
    noise[0], noise = _following(word), noise[:neurons]

    best_on, best, job, mate, turn, fullest = on.copy(), 0, NOBODY, NOBODY, 0, 0
    level, span, left, made = settings.top_level, settings.first_span, settings.first_span, 0
    while made < steps and (made == 0 or best > settings.bound):
        aiming = made < settings.aiming_steps
        target, makespan = settings.bound if aiming else best - 1, loads.max()
        if made == 0 or makespan < best:
            best, best_on = makespan, on.copy()
        winner = NOBODY
        if job != NOBODY:
            bits = FRACTION + (level if not aiming and noise[0] >> 32 - BURST_BITS == 0 else 0)
            offered = durations[job] + (durations[mate] if mate != NOBODY else 0)
            winner = _winner(durations, on, loads, noise, on[job], offered, target, (1 << bits) - 1)

        following, joining = job, NOBODY
        if job != NOBODY and mate == NOBODY and winner == NOBODY:
            joining = _loudest(durations, on, numbers, on[job], noise, job)
        if joining == NOBODY:
            if fullest:
                following = _loudest(durations, on, loads, makespan, noise, NOBODY)
            else:
                following, turn = turn, (turn + 1) % jobs
            fullest = 1 - fullest

        if winner != NOBODY:
            here, there = on[job], on[winner]
            for neuron, goal in ((job, there), (mate, there), (winner, here)):
                if neuron != NOBODY and durations[neuron]:
                    loads[on[neuron]] -= durations[neuron]
                    loads[goal] += durations[neuron]
                    on[neuron] = goal
        job, mate = following, joining

        word = _following(noise[0])
        for neuron in range(neurons):
            noise[neuron], word = word, noise[neuron]
        made, left = made + 1, left - 1
        if left == 0:
            if level == 0:
                level, span = settings.top_level + 1, min(span + span // 2, settings.longest_span)
            level, left = level - 1, span
    return made, on, loads[on], noise, best_on, best, job, mate, turn, fullest


@kernel()
def _winner(
    durations: Integers, on: Integers, loads: Integers, noise: Integers, here: int, offered: int, target: int, mask: int
) -> int:
    winner, highest, own = NOBODY, -1, loads[here]
    for neuron in range(durations.size):
        there, moved = np.uint64(on[neuron]), offered - durations[neuron]
        if there != np.uint64(here) and moved != 0:
            other = loads[there]
            gain = max(own, target) + max(other, target) - max(own - moved, target) - max(other + moved, target)
            bid = (gain << FRACTION) + ((noise[neuron] << 32 | noise[neuron]) & mask)
            if bid > highest:
                winner, highest = neuron, bid
    return winner


@kernel()
def _loudest(durations: Integers, on: Integers, values: Integers, wanted: int, noise: Integers, besides: int) -> int:
    """Of the jobs of positive duration whose machines have the wanted value."""
    loudest, highest = NOBODY, -1
    for neuron in range(durations.size):
        if values[np.uint64(on[neuron])] == wanted and durations[neuron] and neuron != besides:
            fraction = noise[neuron] & _BELOW_POINT
            if fraction > highest:
                loudest, highest = neuron, fraction
    return loudest
