"""Each checker against the definition of validity, on small random integer schedules that are often invalid."""

from itertools import combinations, pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from hopsched.problems.checker import schedule_faults
from hopsched.problems.jobshop.checker import shop_faults
from hopsched.problems.schedule import Entry, Operation
from hopsched.problems.setups.checker import setup_time_faults
from hopsched.problems.taskgraph.checker import graph_faults

JOBS = range(3)
MACHINES = 2
MANY_EXAMPLES = settings(max_examples=300)


def lists_of(elements, length):
    return st.lists(elements, min_size=length, max_size=length)


DURATIONS = st.integers(1, 3)
# A machine and a start time for each job.
PLACEMENTS = lists_of(st.tuples(st.integers(0, MACHINES - 1), st.integers(0, 7)), 3)


def no_overlaps(entries):
    """Whether no machine is busy twice in the same unit of time."""
    busy = [{(entry.machine, time) for time in range(entry.start, entry.end)} for entry in entries]
    return not any(first & second for first, second in combinations(busy, 2))


@MANY_EXAMPLES
@given(lists_of(DURATIONS, 3), PLACEMENTS, st.sampled_from([0, 0, 0, 1, -1]), st.sampled_from([3, 3, 3, 2]))
def test_independent_jobs(durations, placements, duration_error, jobs_listed):
    entries = [Entry(job, machine, start, start + durations[job]) for job, (machine, start) in enumerate(placements)]
    entries[1] = entries[1]._replace(end=entries[1].end + duration_error)
    valid = no_overlaps(entries) and duration_error == 0 and jobs_listed == 3
    assert (schedule_faults(entries[:jobs_listed], JOBS, durations, MACHINES) == []) == valid


@MANY_EXAMPLES
@given(PLACEMENTS, lists_of(lists_of(st.integers(0, 2), 3), 3), lists_of(st.integers(0, 1), 3))
def test_setups(placements, setups, initial):
    # The jobs last 1 and have different offsets in slots of 4, so they never overlap.
    entries = [
        Entry(job, machine, 4 * slot + job, 4 * slot + job + 1) for job, (machine, slot) in enumerate(placements)
    ]
    valid = True
    for machine in range(MACHINES):
        sequence = sorted((entry for entry in entries if entry.machine == machine), key=lambda entry: entry.start)
        if sequence:
            valid &= sequence[0].start >= initial[sequence[0].job]
        valid &= all(second.start - first.end >= setups[first.job][second.job] for first, second in pairwise(sequence))
    assert (setup_time_faults(entries, JOBS, setups, initial) == []) == valid


@MANY_EXAMPLES
@given(
    lists_of(lists_of(DURATIONS, 2), 3), PLACEMENTS, st.sets(st.sampled_from([(0, 1), (0, 2), (2, 1)])), st.booleans()
)
def test_task_graphs(durations, placements, edges, use_right_durations):
    entries = [
        Entry(task, machine, start, start + durations[task][machine if use_right_durations else 0])
        for task, (machine, start) in enumerate(placements)
    ]
    valid = no_overlaps(entries) and all(entries[first].end <= entries[second].start for first, second in edges)
    valid &= all(entry.end - entry.start == durations[entry.job][entry.machine] for entry in entries)
    assert (graph_faults(entries, JOBS, durations, sorted(edges)) == []) == valid


@MANY_EXAMPLES
@given(lists_of(DURATIONS, 3), PLACEMENTS, st.sampled_from([False, False, True]))
def test_job_shops(durations, placements, on_wrong_machine):
    operations = zip([(0, 0), (0, 1), (1, 0)], placements, durations, strict=True)
    entries = [
        Operation(job, machine, start, start + duration, step) for (job, step), (machine, start), duration in operations
    ]
    first, second, (last_machine, last_duration) = [(entry.machine, entry.end - entry.start) for entry in entries]
    if on_wrong_machine:
        last_machine = 1 - last_machine
    routes = [[first, second], [(last_machine, last_duration)]]
    valid = no_overlaps(entries) and entries[0].end <= entries[1].start and not on_wrong_machine
    assert (shop_faults(entries, range(2), routes) == []) == valid
