"""Simulated annealing with moves and swaps, as a peer of the exchange network.

Its energy is the overload above a target near the best makespan. It stops at the same lower bound. Anneals follow
one another, each half as long again, so it needs no budget in advance. The constants were tuned on generated problems.
"""

from time import perf_counter

import numba
import numpy as np

from hopsched import Makespan
from hopsched.problems.makespan.bounds import makespan_bound

HOTTEST, COLDEST, LEVELS = 0.05, 0.05, 20  # temperatures: a share of the mean duration, and ticks
FIRST_LEVEL, GROWTH = 5, 1.5  # trials a job
MARGIN = 20  # of the target below the best makespan, in temperatures
MOVES = 26  # of 256 trials; the rest are swaps

_ALLOWANCES = -np.log((np.arange(4096) + 0.5) / 4096)  # Metropolis's test, without a logarithm a trial
_PIECE = 200_000


@numba.njit(cache=True, error_model="numpy")
def _trials(
    durations: np.ndarray,
    on: np.ndarray,
    best_on: np.ndarray,
    loads: np.ndarray,
    best: int,
    bound: int,
    temperature: float,
    count: int,
    seed: int,
) -> int:
    jobs, machines, word = np.uint64(durations.size), np.uint64(loads.size), np.uint64(seed)
    target, too_full = max(bound, best - 1 - int(MARGIN * temperature)), (loads >= best).sum()
    for _ in range(count):
        word += np.uint64(0x9E3779B97F4A7C15)
        bits = (word ^ word >> np.uint64(31)) * np.uint64(0xBF58476D1CE4E5B9)
        bits ^= bits >> np.uint64(29)
        job, second = (bits >> np.uint64(42)) * jobs >> np.uint64(22), bits >> np.uint64(20) & np.uint64(2**22 - 1)
        swapping, other = bits & np.uint64(255) >= MOVES, second * jobs >> np.uint64(22)
        here, there = on[job], on[other] if swapping else np.uint32(second * machines >> np.uint64(22))
        moved, own, far = durations[job] - durations[other] * swapping, loads[here], loads[there]
        rise = max(own - moved, target) + max(far + moved, target) - max(own, target) - max(far, target)
        if rise > temperature * _ALLOWANCES[bits >> np.uint64(8) & np.uint64(4095)] or here == there:
            continue
        on[job], loads[here], loads[there] = there, own - moved, far + moved
        if swapping:
            on[other] = here
        too_full += (own - moved >= best) + (far + moved >= best) - (own >= best) - (far >= best)
        if too_full == 0:
            best, best_on[:] = loads.max(), on
            if best <= bound:
                break
            target, too_full = max(bound, best - 1 - int(MARGIN * temperature)), (loads >= best).sum()
    return best


@numba.njit(cache=True)
def _scatter(durations: np.ndarray, machines: int, seed: int) -> tuple[np.ndarray, np.ndarray, int, float, int]:
    """A random schedule, its loads and makespan, the first temperature and a word to seed the trials."""
    on, loads, word = np.empty(durations.size, np.uint32), np.zeros(machines, np.int64), np.uint64(seed + 1)
    for job in range(durations.size):
        word = (word ^ word >> np.uint64(29)) * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
        on[job] = (word >> np.uint64(32)) * np.uint64(machines) >> np.uint64(32)
        loads[on[job]] += durations[job]
    return on, loads, loads.max(), max(HOTTEST * durations.mean(), COLDEST), np.int64(word >> np.uint64(1))


def anneal(problem: Makespan, seconds: float, seed: int) -> list[int]:
    deadline, durations, machines = perf_counter() + seconds, np.array(problem.ticks), problem.useful_machines
    on, loads, best, hottest, word = _scatter(durations, machines, seed)
    bound, best_on, length = makespan_bound(durations, machines), on.copy(), FIRST_LEVEL * durations.size
    while True:
        for level in range(LEVELS):
            temperature = hottest * (COLDEST / hottest) ** (level / (LEVELS - 1))
            for done in range(0, length, _PIECE):
                word = (word * 6364136223846793005 + 1) % 2**63
                best = _trials(
                    durations, on, best_on, loads, best, bound, temperature, min(_PIECE, length - done), word
                )
                if best <= bound or perf_counter() >= deadline:
                    return best_on.tolist()
        length = int(length * GROWTH)
