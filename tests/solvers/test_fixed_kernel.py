"""The fixed-point arithmetic of the penalty networks: sigmoid, noise, widths and quantisation warnings."""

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


@pytest.mark.parametrize("output", range(4, 19))
@pytest.mark.parametrize("fraction", [8, 16])
def test_sigmoid_is_monotone_and_within_its_bound_for_every_state(fraction, output):
    widths = Widths(fraction=fraction, output=output)
    states = np.arange(-17 << fraction, 17 << fraction)
    outputs = fixed_sigmoid(states[np.newaxis], widths)[0]
    errors = outputs / 2**output - expit(states / 2**fraction)
    assert np.abs(errors).max() <= sigmoid_bound(widths)
    assert (np.diff(outputs) >= 0).all()
    assert outputs[0] == 0
    assert outputs[-1] == 1 << output


def test_noise_is_marsaglias_sequence():
    samples = noise(seed=2463534242, rows=1, columns=2)[0]
    assert (samples + 2**15).tolist() == [723471715 >> 16, 2497366906 >> 16]


def test_default_widths_neither_saturate_nor_warn():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert solve(SMALL, "chaotic", "fixed").saturations == {}
        assert solve(SMALL, "hopfield", "fixed").saturations == {}


def test_saturations_are_counted_and_reported():
    with pytest.warns(HopschedWarning) as caught:
        result = solve(SMALL, "chaotic", "fixed", hardware=Hardware(widths="state_integer=5,line_integer=1"))
    assert {"state", "overload_sum"} <= set(result.to_dict()["saturations"])
    messages = [str(warning.message) for warning in caught]
    assert any("too large" in message and "spread" in message for message in messages)
    assert any("saturated" in message for message in messages)


@pytest.mark.parametrize("durations", [[1_000_000, 999_999, 5], [1, 400_000]])
def test_merged_durations_are_reported_with_widths_that_separate_them(durations):
    network = set_up(Makespan(durations, 2), "chaotic")
    with pytest.warns(HopschedWarning, match="16 bits cannot tell the durations") as caught:
        network.quantise(Widths())
    changes = re.search(r"--widths (\S+)", str(caught[0].message))[1]
    suggested = Widths.choose(network.state_limit, changes)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        codes = network.quantise(suggested).durations
    assert len({0, *codes}) == len(durations) + 1


def test_durations_that_no_width_separates_are_reported():
    network = set_up(Makespan([1, 10**12], 2), "chaotic")
    with pytest.warns(HopschedWarning, match="takes 39 bits and the widest is 24"):
        network.quantise(Widths())


@pytest.mark.parametrize("changes", ["fraction=40", "output=1", "fraction=24", "bits=3", "output", "output=x"])
def test_invalid_widths_are_rejected(changes):
    with pytest.raises(InputError):
        Widths.choose(state_limit=1.0, changes=changes)
