"""Judge a schedule from the user's own numbers, with no code that any solver uses."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from math import isfinite, ulp

from hopsched.problems.schedule import Entry, JobName, Time


def schedule_faults(
    schedule: Sequence[Entry], names: Sequence[JobName], durations: Sequence[Time], machines: int
) -> list[str]:
    """List every way in which a makespan schedule is invalid. A valid one gives an empty list."""
    wanted = dict(zip(names, durations, strict=True))
    seen = Counter(entry.job for entry in schedule)
    faults = [f"job {job!r} appears {seen[job]} times" for job in wanted if seen[job] != 1]
    for job, machine, start, end in schedule:
        if job not in wanted:
            faults.append(f"job {job!r} is not in the problem")
        elif not 0 <= machine < machines:
            faults.append(f"job {job!r} is on machine {machine}, which does not exist")
        elif not (isfinite(start) and isfinite(end) and start >= 0):
            faults.append(f"job {job!r} runs from {start} to {end}")
        elif abs(end - start - wanted[job]) > _rounding(start, end, wanted[job]):
            faults.append(f"job {job!r} runs for {end - start}, not {wanted[job]}")
    return faults + _overlaps(schedule)


def _rounding(start: Time, end: Time, duration: Time) -> float:
    """Whole numbers must match exactly. Decimals may differ by their last bits."""
    whole = all(isinstance(value, int) for value in (start, end, duration))
    return 0 if whole else 4 * ulp(end)


def _overlaps(schedule: Sequence[Entry]) -> list[str]:
    in_order = sorted(schedule, key=lambda entry: (entry.machine, entry.start, entry.end))
    return [
        f"jobs {first.job!r} and {second.job!r} overlap on machine {first.machine}"
        for first, second in pairwise(in_order)
        if first.machine == second.machine and second.start < first.end
    ]
