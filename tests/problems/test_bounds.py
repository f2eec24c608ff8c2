"""The lower bound on the makespan of independent jobs."""

import random

import pytest
from helpers import optimum
from hypothesis import given
from hypothesis import strategies as st

from hopsched import Makespan


@given(st.lists(st.integers(0, 30), min_size=1, max_size=7), st.integers(1, 3))
def test_bound_lies_between_the_simple_ones_and_the_optimum(durations, machines):
    bound = Makespan(durations, machines).lower_bound()
    assert max(max(durations), sum(durations) / machines) <= bound <= optimum(durations, machines)


def test_bound_holds_with_two_or_three_jobs_per_machine():
    """These are the problems on which the bin-packing argument raises the bound."""
    rng = random.Random(0)
    tight_count = 0
    for _ in range(1500):
        machines = rng.randint(2, 5)
        shortest = rng.choice([1, 20, 50])
        longest = rng.choice([60, 100, 10**9])
        durations = [rng.randint(shortest, longest) for _ in range(rng.randint(machines + 1, 9))]
        bound = Makespan(durations, machines).lower_bound()
        best = optimum(durations, machines)
        assert bound <= best, (durations, machines)
        if bound == best:
            tight_count += 1
    assert tight_count > 1200


@pytest.mark.parametrize(
    ("durations", "machines", "bound"),
    [
        ([5, 5, 5], 2, 10),  # two must share
        ([10, 10, 10, 10, 11, 11, 11, 11], 3, 31),  # two machines hold at least the six shortest
        ([9, 8, 7, 6, 5, 1], 3, 13),  # no two of 9, 8, 7 and 6 share 12
        ([10, 10, 10, 10, 3], 2, 23),  # no set of jobs adds up to 22
        ([0.1, 0.2], 1, 0.3),
        ([0.5, 0.5, 0.25], 2, 0.75),
        ([0, 0], 3, 0),
        ([0, 0, 1], 1, 1),
        ([10**18 + 1, 1], 1, 10**18 + 2),
        ([4], 10**9, 4),
    ],
)
def test_known_bounds(durations, machines, bound):
    assert Makespan(durations, machines).lower_bound() == bound
