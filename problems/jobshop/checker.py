"""The schedule checker for job shops."""

from collections.abc import Sequence
from typing import Any

from hopsched.problems.checker import schedule_faults
from hopsched.problems.schedule import Entry, JobName, Operation

Routes = Sequence[Sequence[Sequence[Any]]]  # for each job, its operations as [machine, duration], in order


def shop_faults(schedule: Sequence[Operation], names: Sequence[JobName], routes: Routes) -> list[str]:
    """List every way in which a schedule is invalid.

    Each operation must run once, on its own machine, and after the previous operation of its job.
    """
    # For the shared rules, every operation counts as a job of its own.
    entries = [Entry(_label(item.job, item.operation), item.machine, item.start, item.end) for item in schedule]
    labels = [_label(name, step) for name, route in zip(names, routes, strict=True) for step in range(len(route))]
    durations = [duration for route in routes for _, duration in route]
    machines = 1 + max(machine for route in routes for machine, _ in route)
    return schedule_faults(entries, labels, durations, machines) or _route_faults(entries, names, routes)


def _route_faults(entries: Sequence[Entry], names: Sequence[JobName], routes: Routes) -> list[str]:
    """List the operations that are on the wrong machine or out of order. Each must appear in `entries`."""
    entry_of = {entry.job: entry for entry in entries}
    faults = []
    for name, route in zip(names, routes, strict=True):
        previous: Entry | None = None
        for step, (machine, _) in enumerate(route):
            entry = entry_of[_label(name, step)]
            if entry.machine != machine:
                faults.append(f"job {entry.job} is on machine {entry.machine}, not {machine}")
            if previous is not None and entry.start < previous.end:
                faults.append(f"job {entry.job} starts before the one before it has ended")
            previous = entry
    return faults


def _label(job: JobName, step: int) -> str:
    return f"{job!r}, operation {step}"
