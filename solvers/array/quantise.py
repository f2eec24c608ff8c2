"""Converts the neuron array's parameters to the integers that its fixed-point kernel and its core are given.

The array has a neuron per machine and job, which is on if the job runs there. `network.py` gives the equations.
"""

from __future__ import annotations

import warnings
from math import ceil, log2
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from hopsched.problems.errors import HopschedWarning, InputError
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.annealing.rounding import Rounder, SettingRanges, warn_of_lost_parameters
from hopsched.solvers.annealing.widths import WIDEST_FRACTION, WORD_BITS, Widths
from hopsched.solvers.array.state import Term

if TYPE_CHECKING:
    from hopsched.solvers.array.network import ArrayNetwork

MAX_MACHINES = 4096  # keeps the product of a column sum and a gain within 63 bits
_TIE_BREAK_BITS = 6  # the tie-break is below 2**-6
_DOUBLE_BITS = 53  # the precision of a float


class Settings(NamedTuple):
    """The array's scalar parameters as integers, named after the fields of `ArrayNetwork` and of its parts."""

    # Plain counts.
    jobs: int
    machines: int
    steps: int
    interval: int
    favoured: int
    # Fixed-point numbers with `Widths.fraction` fraction bits.
    offset: int
    spread: int
    tilt: int
    leak: int
    tie_break: int
    state_limit: int
    margin: int
    overload_tolerance: int
    feedback: int
    feedback_decay: int
    feedback_bias: int
    makespan_start: int
    makespan_rate: int
    makespan_leak: int
    makespan_feedback_share: int
    makespan_feedback_bias: int


class FixedArrayNetwork(NamedTuple):
    """An `ArrayNetwork` in integers.

    Parameters
    ----------
    settings
        The scalar parameters.
    durations, weights
        One value per job, of `Widths.duration` bits.
    table, stage_checks, stage_until
        The annealing plan, as in `PenaltyNetwork`. The table has `Widths.fraction` fraction bits.
    """

    settings: Settings
    durations: Integers
    weights: Integers
    table: Integers
    stage_checks: Integers
    stage_until: Integers


def setting_ranges(widths: Widths) -> SettingRanges:
    """The minimum and maximum code of each fixed-point field of `Settings`."""
    largest_state = widths.largest_state
    largest_gain = widths.largest_gain
    below_one = (1 << widths.fraction) - 1
    below_two = (2 << widths.fraction) - 1
    return {
        "offset": (-largest_state - 1, largest_state),
        "spread": (0, largest_state),
        "tilt": (0, largest_state),
        "leak": (0, below_one),
        "tie_break": (0, below_one >> _TIE_BREAK_BITS),
        "state_limit": (0, largest_state),
        "margin": (0, largest_state),
        "overload_tolerance": (0, largest_gain),
        "feedback": (0, largest_gain),
        "feedback_decay": (0, below_one),
        "feedback_bias": (0, below_two),
        "makespan_start": (0, largest_gain),
        "makespan_rate": (0, below_one),
        "makespan_leak": (0, below_one),
        "makespan_feedback_share": (0, below_one),
        "makespan_feedback_bias": (0, largest_gain),
    }


def quantise(network: ArrayNetwork, widths: Widths) -> FixedArrayNetwork:
    """Round every parameter to its format. A parameter that does not fit is clamped, with a warning."""
    if network.machines > MAX_MACHINES:
        raise InputError(f"fixed point supports up to {MAX_MACHINES} machines, not {network.machines}; use `float`")
    rounder = Rounder(widths.fraction)
    settings = Settings(
        jobs=network.jobs,
        machines=network.machines,
        steps=network.steps,
        interval=network.interval,
        favoured=network.initial.favoured,
        **rounder.round_settings(_real_settings(network), setting_ranges(widths)),
    )
    table = rounder.round_plan(network.table, Term, widths.largest_gain)
    warn_of_lost_parameters(network, rounder)
    _warn_of_merged_durations(network, widths)
    return FixedArrayNetwork(
        settings=settings,
        durations=_unit_codes(network.durations, widths.duration),
        weights=_unit_codes(network.weights, widths.duration),
        table=table,
        stage_checks=network.stage_checks,
        stage_until=network.stage_until,
    )


def _real_settings(network: ArrayNetwork) -> dict[str, float]:
    """The value of each fixed-point field of `Settings`, before rounding."""
    return {
        "offset": network.initial.offset,
        "spread": network.initial.spread,
        "tilt": network.initial.tilt,
        "leak": network.leak,
        "tie_break": network.tie_break,
        "state_limit": network.state_limit,
        "margin": network.margin,
        "overload_tolerance": network.overload_tolerance,
        "feedback": network.feedback,
        "feedback_decay": network.feedback_decay,
        "feedback_bias": network.feedback_bias,
        "makespan_start": network.makespan.start,
        "makespan_rate": network.makespan.rate,
        "makespan_leak": network.makespan.leak,
        "makespan_feedback_share": network.makespan.feedback_share,
        "makespan_feedback_bias": network.makespan.feedback_bias,
    }


def _unit_codes(values: Floats, bits: int) -> Integers:
    """Round values from 0 to 1 to codes of `bits` bits, scaled so that 1 becomes the top code."""
    top_code = (1 << bits) - 1
    return np.floor(values * top_code + 0.5).astype(np.int64)


def _warn_of_merged_durations(network: ArrayNetwork, widths: Widths) -> None:
    """Warn if two different durations round to the same code, and suggest widths that keep them apart."""
    # Zero is included so that a job which rounds to nothing is noticed too.
    distinct = np.unique(np.append(network.durations, 0))
    bits = min(widths.duration, widths.fraction)
    merged = _merged_with_next(distinct, bits)
    if not merged.size:
        return
    shorter = distinct[merged[0]] * network.time_unit
    longer = distinct[merged[0] + 1] * network.time_unit
    advice = _advise_widths(widths, needed_bits=_bits_to_separate(distinct, min_bits=bits))
    message = f"{bits} bits cannot tell the durations {shorter:.15g} and {longer:.15g} apart; {advice}"
    warnings.warn(message, HopschedWarning, stacklevel=3)


def _merged_with_next(sorted_values: Floats, bits: int) -> Integers:
    """The indices of the values that have the same code as the next value."""
    return np.flatnonzero(np.diff(_unit_codes(sorted_values, bits)) == 0)


def _bits_to_separate(sorted_values: Floats, min_bits: int) -> int:
    """The fewest bits, from `min_bits` up, that give every value its own code."""
    smallest_gap = np.diff(sorted_values).min()
    always_enough = ceil(-log2(smallest_gap)) + 1
    for bits in range(min_bits, min(always_enough, _DOUBLE_BITS)):
        if not _merged_with_next(sorted_values, bits).size:
            return bits
    return always_enough


def _advise_widths(widths: Widths, needed_bits: int) -> str:
    """Tell the user how to get durations of `needed_bits` bits, or that it cannot be done."""
    if needed_bits > WIDEST_FRACTION:
        return f"that takes {needed_bits} bits and the widest is {WIDEST_FRACTION}, so round them or use `float`"
    fraction = max(needed_bits, widths.fraction)
    changes = [f"duration={needed_bits}", f"fraction={fraction}"]
    spare_bits = WORD_BITS - fraction
    for name in ("state_integer", "gain_integer", "line_integer"):
        if getattr(widths, name) > spare_bits:
            changes.append(f"{name}={spare_bits}")
    return f"{needed_bits} bits would: --widths {','.join(changes)}"
