"""The checks that all kinds of schedule share."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hopsched import Makespan
from hopsched.problems.checker import schedule_faults
from hopsched.problems.schedule import Entry

VALID = [Entry("a", 0, 0, 3), Entry("b", 0, 3, 8), Entry("c", 1, 0, 4)]


def faults(schedule):
    return schedule_faults(schedule, "abc", [3, 5, 4], machines=2)


@pytest.mark.parametrize(
    ("last_entries", "fault"),
    [
        ([], "'c' appears 0 times"),
        ([VALID[2], Entry("c", 1, 4, 8)], "'c' appears 2 times"),
        ([VALID[2], Entry("d", 1, 4, 8)], "not in the problem"),
        ([Entry("c", 2, 0, 4)], "does not exist"),
        ([Entry("c", -1, 0, 4)], "does not exist"),
        ([Entry("c", 1, -1, 3)], "runs from -1"),
        ([Entry("c", 1, 0, float("nan"))], "runs from"),
        ([Entry("c", 1, 0, 4.000001)], "runs for"),
        ([Entry("c", 1, 10**18, 10**18 + 5)], "runs for 5"),
        ([Entry("c", 0, 7, 11)], "overlap"),
    ],
)
def test_each_fault_is_named(last_entries, fault):
    assert faults(VALID) == []
    (message,) = faults(VALID[:2] + last_entries)
    assert fault in message


@given(st.lists(st.tuples(st.floats(0, 1e30) | st.integers(0, 10**20), st.integers(0, 2)), min_size=1, max_size=20))
def test_any_assignment_gives_a_valid_schedule(jobs):
    durations, assignment = zip(*jobs, strict=True)
    problem = Makespan(durations, 3)
    schedule = problem.schedule(assignment)
    assert schedule_faults(schedule, problem.names, problem.durations, 3) == []
    assert problem.objective(assignment) == max(entry.end for entry in schedule)
