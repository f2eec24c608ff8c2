"""Lower bounds on the makespan of independent jobs, in exact arithmetic."""

from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.support.compiled import kernel

Ticks = NDArray[np.int64]

TOTAL_BITS = 61  # a sum of durations below 2**61 can be doubled in 64 bits
_MAX_PAIRING_WORK = 2_000_000  # jobs looked at for one capacity
_MAX_SUM_WORDS = 50_000  # word operations that the table of subset sums may cost


def lower_bound_ticks(problem: Makespan) -> int:
    """Where the ticks outgrow 64 bits, all but the counting bound see them rounded down."""
    ticks, machines = problem.ticks, problem.useful_machines
    dropped = max(sum(ticks).bit_length() - TOTAL_BITS, 0)
    if not dropped:
        return bound_for(np.array(ticks, np.int64), machines)
    exact = _counting_bound.py_func([0, *accumulate(sorted(ticks, reverse=True))], machines)
    return max(int(exact), bound_for(np.array([value >> dropped for value in ticks]), machines) << dropped)


def bound_for(durations: Ticks, machines: int) -> int:
    """The bound for whole durations whose sum is below 2**TOTAL_BITS."""
    longest = np.sort(durations[durations > 0])[::-1].copy()  # a full machine still has room for a zero
    return int(_bound(longest, machines)) if longest.size else 0


@kernel()
def _bound(longest: Ticks, machines: int) -> int:
    """Begin with counting, raise that while the jobs provably do not fit, then round up to a possible load."""
    sums = np.zeros(longest.size + 1, np.int64)
    for job in range(longest.size):
        sums[job + 1] = sums[job] + longest[job]
    bound, stride = _counting_bound(sums, machines), 1
    # Whatever does not fit a capacity fits no smaller one, so a refusal at any stride counts.
    while stride:
        if _cannot_fit(longest, machines, bound + stride - 1):
            bound, stride = bound + stride, 2 * stride
        else:
            stride //= 2
    return _next_subset_sum(longest, bound)


@kernel()
def _counting_bound(sums: Ticks, machines: int) -> int:
    """The mean load, and the best count over every set of longest jobs. `sums[c]` is the sum of the c longest.

    Of the `k * m + r` longest jobs (1 <= r <= m), the r fullest machines hold at least `r * (k + 1)`.
    At best those are the shortest of the set, shared evenly. One job gives the longest duration, and
    `m + 1` give the classic pair bound.
    """
    bound = -(-sums[-1] // machines)
    for count in range(1, len(sums)):
        rounds, fuller = divmod(count - 1, machines)
        fuller += 1
        held = sums[count] - sums[count - fuller * (rounds + 1)]
        bound = max(bound, -(-held // fuller))
    return bound


@kernel()
def _cannot_fit(longest: Ticks, machines: int, capacity: int) -> bool:
    """Whether some set of longest jobs provably needs more machines. Of many sets, evenly spaced ones are tried."""
    most = min(longest.size, 4 * machines)
    stride = 1 + most * most // _MAX_PAIRING_WORK
    rest = np.empty(longest.size, np.int64)
    if _overfull(longest, machines, capacity, rest):
        return True
    for count in range(most, machines, -stride):
        crowded = count < 3 or longest[0] + longest[count - 1] + longest[count - 2] > capacity
        if crowded and _overfull(longest[:count], machines, capacity, rest):
            return True
    return False


@kernel()
def _overfull(longest: Ticks, machines: int, capacity: int, rest: Ticks) -> bool:
    """Set aside the machines whose best content is plain, and count what is left.

    The longest job loses nothing by taking the longest partner that fits, if that fills its machine or if no two
    partners fit (Martello and Toth's dominance). The jobs still to place are `longest[first:last]` and, shortest
    first, `rest[:held]`.
    """
    first, last, held = 0, longest.size, 0
    while first < last or held:
        if machines == 0:
            return True
        unseen = first < last
        room = capacity - (longest[first] if unseen else rest[held - 1])
        while last > first + 1 and longest[last - 1] <= room:
            last -= 1
            rest[held] = longest[last]
            held += 1
        partners = held if unseen else held - 1
        if partners > 1 and rest[0] + rest[1] <= room and rest[partners - 1] != room:
            break
        first, held, machines = first + unseen, max(partners - 1, 0), machines - 1
    for job in range(last - 1, first - 1, -1):
        rest[held] = longest[job]
        held += 1
    if not held:
        return False
    rounds, fuller = divmod(held - 1, machines)
    fuller += 1
    return max(-(-rest[:held].sum() // machines), -(-rest[: fuller * (rounds + 1)].sum() // fuller)) > capacity


@kernel()
def _next_subset_sum(longest: Ticks, least: int) -> int:
    """A makespan is the sum of some durations. The least such sum from `least` on, if that is cheap to find."""
    words = (least + longest[0]) // 64 + 1
    if words > _MAX_SUM_WORDS // longest.size:
        return least
    reached = np.zeros(words, np.uint64)
    reached[0] = one = np.uint64(1)
    for duration in longest:
        whole, bits = duration // 64, np.uint64(duration % 64)
        for word in range(words - 1, whole - 1, -1):
            below = reached[word - whole - 1] if word > whole else np.uint64(0)
            reached[word] |= reached[word - whole] << bits | below >> one >> np.uint64(63) - bits
    while not reached[least // 64] >> np.uint64(least % 64) & one:
        least += 1
    return least
