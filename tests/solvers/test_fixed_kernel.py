import re
import warnings

import numpy as np
import pytest
from helpers import SMALL, set_up
from scipy.special import expit

from hopsched import Hardware, HopschedWarning, InputError, Makespan, Widths, solve
from hopsched.networks.penalty.checks.rounding import sigmoid_bound
from hopsched.solvers.annealing.fixed_math import fixed_sigmoid
from hopsched.solvers.annealing.noise import noise
from hopsched.solvers.array.quantise import quantise


@pytest.mark.parametrize("output", range(4, 19))
@pytest.mark.parametrize("fraction", [8, 16])
def test_sigmoid_is_monotone_and_within_its_bound_for_every_state(fraction, output):
    widths = Widths(fraction=fraction, output=output)
    states = np.arange(-17 << fraction, 17 << fraction)[None]
    outputs = fixed_sigmoid(states, widths)[0]
    assert np.abs(outputs / 2**output - expit(states[0] / 2**fraction)).max() <= sigmoid_bound(widths)
    assert (np.diff(outputs) >= 0).all()
    assert (outputs[0], outputs[-1]) == (0, 1 << output)


def test_noise_is_marsaglias_sequence():
    assert (noise(2463534242, 1, 2)[0] + 2**15).tolist() == [723471715 >> 16, 2497366906 >> 16]


def test_default_widths_neither_saturate_nor_warn():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert solve(SMALL, "chaotic", "fixed").saturations == solve(SMALL, "hopfield", "fixed").saturations == {}


def test_saturations_are_counted_and_reported():
    with pytest.warns(HopschedWarning) as caught:
        result = solve(SMALL, "chaotic", "fixed", hardware=Hardware(widths="state_integer=5,line_integer=1"))
    assert {"state", "overload_sum"} <= set(result.to_dict()["saturations"])
    assert any("too large" in str(one.message) and "spread" in str(one.message) for one in caught)
    assert any("saturated" in str(one.message) for one in caught)


@pytest.mark.parametrize("durations", [[1_000_000, 999_999, 5], [1, 400_000]])
def test_merged_durations_are_named_with_widths_that_would_do(durations):
    network = set_up(Makespan(durations, 2), "chaotic")
    with pytest.warns(HopschedWarning, match="16 bits cannot tell the durations") as caught:
        quantise(network, Widths())
    suggested = Widths.choose(network.state_limit, re.search(r"--widths (\S+)", str(caught[0].message))[1])
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        codes = quantise(network, suggested).durations
    assert len({0, *codes}) == len(durations) + 1


def test_durations_past_every_width_say_so():
    with pytest.warns(HopschedWarning, match="takes 39 bits and the widest is 24"):
        quantise(set_up(Makespan([1, 10**12], 2), "chaotic"), Widths())


@pytest.mark.parametrize("changes", ["fraction=40", "output=1", "fraction=24", "bits=3", "output", "output=x"])
def test_bad_widths(changes):
    with pytest.raises(InputError):
        Widths.choose(1.0, changes)
