"""A network's parameters as the integers that the fixed-point kernel and the core are given."""

from __future__ import annotations

import warnings
from math import ceil, log2
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from hopsched.problems.errors import HopschedWarning, InputError
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.annealing.rounding import Rounder, warn_of_lost_parameters
from hopsched.solvers.annealing.widths import WIDEST_FRACTION, WORD_BITS, Widths
from hopsched.solvers.array.state import Term

if TYPE_CHECKING:
    from hopsched.solvers.array.network import ArrayNetwork


MAX_MACHINES = 4096  # keeps a column sum times a gain within 63 bits
TIE_BREAK_BITS = 6  # the tie-break is below 2**-6


class Settings(NamedTuple):
    """The scalar parameters. The first five are counts; the rest have `Widths.fraction` fraction bits."""

    jobs: int
    machines: int
    steps: int
    interval: int
    favoured: int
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


def setting_ranges(widths: Widths) -> dict[str, tuple[int, int]]:
    """The least and the most that each real-valued setting can hold."""
    state, gain, share = widths.largest_state, widths.largest_gain, (1 << widths.fraction) - 1
    return {
        "offset": (-state - 1, state),
        "spread": (0, state),
        "tilt": (0, state),
        "leak": (0, share),
        "tie_break": (0, share >> TIE_BREAK_BITS),
        "state_limit": (0, state),
        "margin": (0, state),
        "overload_tolerance": (0, gain),
        "feedback": (0, gain),
        "feedback_decay": (0, share),
        "feedback_bias": (0, 2 * share + 1),
        "makespan_start": (0, gain),
        "makespan_rate": (0, share),
        "makespan_leak": (0, share),
        "makespan_feedback_share": (0, share),
        "makespan_feedback_bias": (0, gain),
    }


class FixedNetwork(NamedTuple):
    """A `ArrayNetwork` in integers."""

    settings: Settings
    durations: Integers
    weights: Integers
    table: Integers
    stage_checks: Integers
    stage_until: Integers


def quantise(network: ArrayNetwork, widths: Widths) -> FixedNetwork:
    """Round every parameter to its format. What cannot be held is clamped, with a warning."""
    if network.machines > MAX_MACHINES:
        raise InputError(f"fixed point holds {MAX_MACHINES} machines, not {network.machines}; use `float`")
    rounder = Rounder(widths.fraction)
    real = {f"makespan_{name}": value for name, value in network.makespan._asdict().items()}
    real |= network.initial._asdict()
    scalars = {
        name: rounder(name, real[name] if name in real else getattr(network, name), *span)
        for name, span in setting_ranges(widths).items()
    }
    counts = network.jobs, network.machines, network.steps, network.interval, network.initial.favoured
    table = rounder.plan(network.table, Term, widths.largest_gain)
    warn_of_lost_parameters(network, rounder)
    _warn_of_merged_durations(network, widths)
    return FixedNetwork(
        Settings(*counts, **scalars),
        _shares(network.durations, widths.duration),
        _shares(network.weights, widths.duration),
        table,
        network.stage_checks,
        network.stage_until,
    )


def _shares(values: Floats, bits: int) -> Integers:
    """From 0..1 to codes; 1 takes the top code."""
    return np.floor(values * ((1 << bits) - 1) + 0.5).astype(np.int64)


def _warn_of_merged_durations(network: ArrayNetwork, widths: Widths) -> None:
    """Zero counts as a duration, so that a job which rounds to nothing is noticed too."""
    distinct = np.unique(np.append(network.durations, 0))

    def merged(bits: int) -> Integers:
        return np.flatnonzero(np.diff(_shares(distinct, bits)) == 0)

    bits = min(widths.duration, widths.fraction)
    if not (pairs := merged(bits)).size:
        return
    first, second = distinct[pairs[0] : pairs[0] + 2] * network.time_unit
    enough = ceil(-log2(np.diff(distinct).min())) + 1
    needed = next((more for more in range(bits, min(enough, 53)) if not merged(more).size), enough)
    if needed > WIDEST_FRACTION:
        cure = f"that takes {needed} bits and the widest is {WIDEST_FRACTION}, so round them or use `float`"
    else:
        fraction = max(needed, widths.fraction)
        room = WORD_BITS - fraction
        cure = f"{needed} bits would: --widths duration={needed},fraction={fraction}" + "".join(
            f",{name}={room}"
            for name in ("state_integer", "gain_integer", "line_integer")
            if getattr(widths, name) > room
        )
    message = f"{bits} bits cannot tell the durations {first:.15g} and {second:.15g} apart; {cure}"
    warnings.warn(message, HopschedWarning, stacklevel=3)
