"""Simulated annealing for the makespan, with moves and swaps: a rival of the exchange network in `peers.py`.

The energy is the total load above a target just below the best makespan so far. The search stops at the same lower
bound as the exchange network. Each anneal is 1.5 times as long as the one before, so no budget is needed in advance.
The constants were tuned on generated problems.

The kernels use nothing from another file, so numba's own cache cannot go stale.
"""

from time import perf_counter

import numba
import numpy as np

from hopsched import Makespan
from hopsched.problems.makespan.bounds import makespan_bound

HOTTEST_SHARE = 0.05  # the first temperature of an anneal, as a share of the mean duration
COLDEST = 0.05  # the last temperature, in ticks
LEVELS = 20  # temperatures per anneal
FIRST_TRIALS_PER_JOB = 5  # per level of the first anneal
GROWTH = 1.5  # of the trials per level, from one anneal to the next
MARGIN = 20  # how far the target is below the best makespan, in temperatures
MOVES_IN_256 = 26  # the share of trials that move one job; the others swap two

_TRIALS_PER_CALL = 200_000  # the most between two looks at the clock

# One random 64-bit word decides a trial. From the lowest bit: 8 bits choose between a move and a swap, 12 choose the
# Metropolis threshold, 22 the second job or the destination machine, and 22 the first job.
_KIND_MASK = np.uint64(2**8 - 1)
_THRESHOLD_SHIFT = np.uint64(8)
_THRESHOLD_MASK = np.uint64(2**12 - 1)
_PARTNER_SHIFT = np.uint64(20)
_JOB_SHIFT = np.uint64(42)
_CHOICE_BITS = np.uint64(22)
_CHOICE_MASK = np.uint64(2**22 - 1)

# Quantiles of the exponential distribution, so that the Metropolis test needs no logarithm per trial.
_THRESHOLDS = -np.log((np.arange(2**12) + 0.5) / 2**12)

_SPLITMIX_INCREMENT = np.uint64(0x9E3779B97F4A7C15)
_SPLITMIX_MULTIPLIER = np.uint64(0xBF58476D1CE4E5B9)
_LCG_MULTIPLIER = 6364136223846793005  # of Knuth's 64-bit linear congruential generator
_LCG_INCREMENT = 1442695040888963407


def anneal(problem: Makespan, seconds: float, seed: int) -> list[int]:
    """The best assignment found within the time limit, which includes setting up and computing the lower bound."""
    deadline = perf_counter() + seconds
    durations = np.array(problem.ticks, np.int64)
    machines = problem.useful_machines
    bound = makespan_bound(durations, machines)
    assignment, loads, best, hottest, word = _random_start(durations, machines, seed)
    best_assignment = assignment.copy()
    trials_per_level = FIRST_TRIALS_PER_JOB * durations.size
    while True:
        for level in range(LEVELS):
            temperature = hottest * (COLDEST / hottest) ** (level / (LEVELS - 1))
            for trials_made in range(0, trials_per_level, _TRIALS_PER_CALL):
                trials = min(_TRIALS_PER_CALL, trials_per_level - trials_made)
                word = (word * _LCG_MULTIPLIER + 1) % 2**63
                # The arguments are positional and not in a tuple, because numba dispatches those fastest.
                best = _run_trials(
                    durations, assignment, best_assignment, loads, best, bound, temperature, trials, word
                )
                if best <= bound or perf_counter() >= deadline:
                    return best_assignment.tolist()
        trials_per_level = int(trials_per_level * GROWTH)


@numba.njit(cache=True)
def _random_start(durations: np.ndarray, machines: int, seed: int) -> tuple[np.ndarray, np.ndarray, int, float, int]:
    """A random assignment, its loads and its makespan; the first temperature; and a word that seeds the trials."""
    assignment = np.empty(durations.size, np.uint32)
    loads = np.zeros(machines, np.int64)
    word = np.uint64(seed + 1)
    for job in range(durations.size):
        word = (word ^ (word >> np.uint64(29))) * np.uint64(_LCG_MULTIPLIER) + np.uint64(_LCG_INCREMENT)
        assignment[job] = ((word >> np.uint64(32)) * np.uint64(machines)) >> np.uint64(32)
        loads[assignment[job]] += durations[job]
    hottest = max(HOTTEST_SHARE * durations.mean(), COLDEST)
    return assignment, loads, loads.max(), hottest, np.int64(word >> np.uint64(1))


@numba.njit(cache=True, error_model="numpy")
def _run_trials(
    durations: np.ndarray,
    assignment: np.ndarray,
    best_assignment: np.ndarray,
    loads: np.ndarray,
    best: int,
    bound: int,
    temperature: float,
    trials: int,
    seed: int,
) -> int:
    """Make Metropolis trials at one temperature, update the arrays in place, and return the best makespan."""
    jobs = np.uint64(durations.size)
    machines = np.uint64(loads.size)
    counter = np.uint64(seed)
    target = _target(best, bound, temperature)
    too_full = (loads >= best).sum()  # the machines that keep the schedule from being a new best
    for _ in range(trials):
        counter += _SPLITMIX_INCREMENT
        bits = _scramble(counter)
        job = _choose(bits >> _JOB_SHIFT, jobs)
        partner_bits = (bits >> _PARTNER_SHIFT) & _CHOICE_MASK
        is_swap = (bits & _KIND_MASK) >= MOVES_IN_256
        partner = _choose(partner_bits, jobs)
        source = assignment[job]
        destination = assignment[partner] if is_swap else np.uint32(_choose(partner_bits, machines))
        transfer = durations[job] - durations[partner] * is_swap  # a branch would often be mispredicted

        old_loads = (loads[source], loads[destination])
        new_loads = (old_loads[0] - transfer, old_loads[1] + transfer)
        rise = _energy(new_loads, target) - _energy(old_loads, target)
        if rise > temperature * _THRESHOLDS[(bits >> _THRESHOLD_SHIFT) & _THRESHOLD_MASK] or source == destination:
            continue

        assignment[job] = destination
        loads[source], loads[destination] = new_loads
        if is_swap:
            assignment[partner] = source
        too_full += _count_at_least(new_loads, best) - _count_at_least(old_loads, best)
        if too_full == 0:
            best = loads.max()
            best_assignment[:] = assignment
            if best <= bound:
                break
            target = _target(best, bound, temperature)
            too_full = (loads >= best).sum()
    return best


@numba.njit(inline="always")
def _target(best: int, bound: int, temperature: float) -> int:
    """The load above which a machine adds to the energy."""
    return max(bound, best - 1 - int(MARGIN * temperature))


@numba.njit(inline="always")
def _energy(two_loads: tuple[int, int], target: int) -> int:
    """Two machines' total load above the target, plus a constant."""
    return max(two_loads[0], target) + max(two_loads[1], target)


@numba.njit(inline="always")
def _count_at_least(two_loads: tuple[int, int], limit: int) -> int:
    return (two_loads[0] >= limit) + (two_loads[1] >= limit)


@numba.njit(inline="always")
def _scramble(counter: np.uint64) -> np.uint64:
    """A random word from a counter, by one round of SplitMix64's mixing."""
    bits = (counter ^ (counter >> np.uint64(31))) * _SPLITMIX_MULTIPLIER
    return bits ^ (bits >> np.uint64(29))


@numba.njit(inline="always")
def _choose(random_bits: np.uint64, count: np.uint64) -> np.uint64:
    """Scale `_CHOICE_BITS` random bits to an index below `count`."""
    return (random_bits * count) >> _CHOICE_BITS
