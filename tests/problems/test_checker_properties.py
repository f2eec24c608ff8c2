"""Each checker against the definition, on small whole schedules that are drawn at random and often wrong."""

from itertools import combinations, pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from hopsched.problems.checker import schedule_faults
from hopsched.problems.jobshop.checker import shop_faults
from hopsched.problems.schedule import Entry, Operation
from hopsched.problems.setups.checker import setup_faults
from hopsched.problems.taskgraph.checker import graph_faults

JOBS, MACHINES = range(3), 2
OFTEN = settings(max_examples=300)


def rows(elements, count):
    return st.lists(elements, min_size=count, max_size=count)


DURATIONS, PLACES = st.integers(1, 3), rows(st.tuples(st.integers(0, MACHINES - 1), st.integers(0, 7)), 3)


def apart(entries):
    """No machine is busy twice in a unit of time."""
    busy = [{(one.machine, time) for time in range(one.start, one.end)} for one in entries]
    return not any(first & second for first, second in combinations(busy, 2))


@OFTEN
@given(rows(DURATIONS, 3), PLACES, st.sampled_from([0, 0, 0, 1, -1]), st.sampled_from([3, 3, 3, 2]))
def test_independent_jobs(durations, places, error, listed):
    entries = [Entry(job, on, at, at + durations[job] + error * (job == 1)) for job, (on, at) in enumerate(places)]
    valid = apart(entries) and not error and listed == 3
    assert (schedule_faults(entries[:listed], JOBS, durations, MACHINES) == []) == valid


@OFTEN
@given(PLACES, rows(rows(st.integers(0, 2), 3), 3), rows(st.integers(0, 1), 3))
def test_setups(places, setups, initial):
    entries = [Entry(job, on, 4 * at + job, 4 * at + job + 1) for job, (on, at) in enumerate(places)]
    valid = True
    for machine in range(MACHINES):
        own = sorted((one for one in entries if one.machine == machine), key=lambda one: one.start)
        valid &= all(first.start >= initial[first.job] for first in own[:1])
        valid &= all(two.start - one.end >= setups[one.job][two.job] for one, two in pairwise(own))
    assert (setup_faults(entries, JOBS, setups, initial) == []) == valid


@OFTEN
@given(rows(rows(DURATIONS, 2), 3), PLACES, st.sets(st.sampled_from([(0, 1), (0, 2), (2, 1)])), st.booleans())
def test_task_graphs(durations, places, edges, on_own):
    entries = [Entry(job, on, at, at + durations[job][on * on_own]) for job, (on, at) in enumerate(places)]
    valid = apart(entries) and all(entries[first].end <= entries[second].start for first, second in edges)
    valid &= all(one.end - one.start == durations[one.job][one.machine] for one in entries)
    assert (graph_faults(entries, JOBS, durations, sorted(edges)) == []) == valid


@OFTEN
@given(rows(DURATIONS, 3), PLACES, st.sampled_from([0, 0, 1]))
def test_job_shops(durations, places, astray):
    steps = zip([(0, 0), (0, 1), (1, 0)], places, durations, strict=True)
    entries = [Operation(job, on, at, at + duration, step) for (job, step), (on, at), duration in steps]
    wanted = [(one.machine, one.end - one.start) for one in entries]
    routes = [wanted[:2], [(wanted[2][0] ^ astray, wanted[2][1])]]
    valid = apart(entries) and entries[0].end <= entries[1].start and not astray
    assert (shop_faults(entries, range(2), routes) == []) == valid
