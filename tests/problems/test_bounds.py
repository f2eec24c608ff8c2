import pytest
from helpers import optimum
from hypothesis import given
from hypothesis import strategies as st

from hopsched import Makespan
from hopsched.problems.bounds import lower_bound


@given(st.lists(st.integers(0, 30), min_size=1, max_size=7), st.integers(1, 3))
def test_bound_lies_between_the_simple_ones_and_the_optimum(durations, machines):
    bound = lower_bound(Makespan(durations, machines))
    assert max(max(durations), sum(durations) / machines) <= bound <= optimum(durations, machines)


@pytest.mark.parametrize(
    ("durations", "machines", "bound"),
    [
        ([5, 5, 5], 2, 10),  # two must share
        ([10, 10, 10, 10, 11, 11, 11, 11], 3, 31),  # two machines hold at least the six shortest
        ([0.1, 0.2], 1, 0.3),
        ([0.5, 0.5, 0.25], 2, 0.75),
        ([0, 0], 3, 0),
        ([10**18 + 1, 1], 1, 10**18 + 2),
        ([4], 10**9, 4),
    ],
)
def test_known_bounds(durations, machines, bound):
    assert lower_bound(Makespan(durations, machines)) == bound
