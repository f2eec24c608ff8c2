"""Converts the successor network's parameters to the integers that its fixed-point kernel and its core are given.

Neuron (i, j) is on if job j directly follows job i. `network.py` gives the equations.
"""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from hopsched.problems.errors import HopschedWarning
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.annealing.plan import CEILING, KEEP, START
from hopsched.solvers.annealing.rounding import Rounder, SettingRanges, warn_of_lost_parameters
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.successor.state import Term

if TYPE_CHECKING:
    from hopsched.solvers.successor.network import SuccessorNetwork

# The published energy makes the times' rate tiny and the timing gain huge, so each has a format of its own.
RATE_FRACTION = 30  # fraction bits of the times' rate
TIMING_SHIFT = 8  # the timing gain is stored divided by 2**8

_MAX_FINE_BITS = 8


def fine_bits(widths: Widths) -> int:
    """The fraction bits that times and weights have beyond `widths.fraction`, so that slow changes add up."""
    return min(_MAX_FINE_BITS, RATE_FRACTION - widths.fraction)


class Settings(NamedTuple):
    """The network's scalar parameters as integers, named after the fields of `SuccessorNetwork` and of its parts."""

    # Plain counts.
    size: int  # rows of the matrix: the number of jobs plus one
    machines: int
    steps: int
    interval: int
    favoured: int
    multipliers: int  # 0 or 1
    # Fixed-point numbers with `Widths.fraction` fraction bits.
    offset: int
    spread: int
    tilt: int
    leak: int
    state_limit: int
    margin: int
    timing_tolerance: int
    feedback: int
    feedback_decay: int
    feedback_bias: int
    own_weight: int
    price_rate: int
    start_price_rate: int
    time_leak: int
    time_feedback_share: int
    time_feedback_bias: int
    # A fixed-point number with `RATE_FRACTION` fraction bits.
    time_rate: int


class FixedSuccessorNetwork(NamedTuple):
    """A `SuccessorNetwork` in integers.

    Parameters
    ----------
    settings
        The scalar parameters.
    durations, setups
        As in `SuccessorNetwork`, with `Widths.fraction` fraction bits.
    table, stage_checks, stage_until
        The annealing plan, as in `PenaltyNetwork`. The table has `Widths.fraction` fraction bits, and its gains are
        divided by `gain_scales`.
    """

    settings: Settings
    durations: Integers
    setups: Integers
    table: Integers
    stage_checks: Integers
    stage_until: Integers


def setting_ranges(widths: Widths) -> SettingRanges:
    """The minimum and maximum code of each fixed-point field of `Settings`."""
    largest_state = widths.largest_state
    below_one = (1 << widths.fraction) - 1
    return {
        "offset": (-largest_state - 1, largest_state),
        "spread": (0, largest_state),
        "tilt": (0, largest_state),
        "leak": (0, below_one),
        "state_limit": (0, largest_state),
        "margin": (0, largest_state),
        "timing_tolerance": (0, below_one),
        "feedback": (0, widths.largest_gain),
        "feedback_decay": (0, below_one),
        "feedback_bias": (0, below_one),
        "own_weight": (0, below_one),
        "price_rate": (0, below_one),
        "start_price_rate": (0, below_one),
        "time_leak": (0, below_one),
        "time_feedback_share": (0, below_one),
        "time_feedback_bias": (0, below_one),
        "time_rate": (0, (1 << RATE_FRACTION) - 1),
    }


def gain_scales() -> Floats:
    """For each `Term`, the factor that turns its stored gain into its true gain."""
    scales = np.ones(len(Term))
    scales[Term.TIMING] = 2.0**TIMING_SHIFT
    return scales


def quantise(network: SuccessorNetwork, widths: Widths) -> FixedSuccessorNetwork:
    """Round every parameter to its format. A parameter that does not fit is clamped, with a warning."""
    rounder = Rounder(widths.fraction)
    settings = Settings(
        size=network.jobs + 1,
        machines=network.machines,
        steps=network.steps,
        interval=network.interval,
        favoured=network.initial.favoured,
        multipliers=int(network.multipliers),
        **rounder.round_settings(_real_settings(network, widths), setting_ranges(widths)),
    )
    table = rounder.round_plan(_stored_plan(network), Term, widths.largest_gain)
    warn_of_lost_parameters(network, rounder)

    durations = _time_codes(network.durations, widths.fraction)
    if np.count_nonzero(durations) < np.count_nonzero(network.durations):
        loss = f"with {widths.fraction} fraction bits the shortest durations count as 0"
        warnings.warn(f"{loss}; raise `fraction` with --widths", HopschedWarning, stacklevel=2)
    return FixedSuccessorNetwork(
        settings=settings,
        durations=durations,
        setups=_time_codes(network.setups, widths.fraction),
        table=table,
        stage_checks=network.stage_checks,
        stage_until=network.stage_until,
    )


def _real_settings(network: SuccessorNetwork, widths: Widths) -> dict[str, float]:
    """The value of each fixed-point field of `Settings`, ready for rounding to `widths.fraction` fraction bits."""
    # The kernel and the core apply some settings in both modes, so those of the other mode must be zero.
    multipliers = network.multipliers
    return {
        "offset": network.initial.offset,
        "spread": network.initial.spread,
        "tilt": network.initial.tilt,
        "leak": network.leak,
        "state_limit": network.state_limit,
        "margin": network.margin,
        "timing_tolerance": network.timing_tolerance,
        "feedback": network.feedback,
        "feedback_decay": network.feedback_decay,
        "feedback_bias": network.feedback_bias,
        "own_weight": network.own_weight,
        "price_rate": network.price_rate if multipliers else 0.0,
        "start_price_rate": network.start_price_rate if multipliers else 0.0,
        "time_leak": 0.0 if multipliers else network.times.leak,
        "time_feedback_share": 0.0 if multipliers else network.times.feedback_share,
        "time_feedback_bias": network.times.feedback_bias,
        "time_rate": network.times.rate * 2 ** (RATE_FRACTION - widths.fraction),
    }


def _stored_plan(network: SuccessorNetwork) -> Floats:
    """The plan's table, with its starting and maximum gains divided by `gain_scales`. Factors need no scaling."""
    table = network.table
    for row in (START, CEILING):
        table[:, row] /= np.where(table[:, row] == KEEP, 1, gain_scales())
    return table


def _time_codes(times: Floats, fraction: int) -> Integers:
    """Round times from 0 to 1 to codes of `fraction` bits. A time of 1 is clamped to the top code."""
    one = 1 << fraction
    return np.floor(times * one + 0.5).clip(max=one - 1).astype(np.int64)
