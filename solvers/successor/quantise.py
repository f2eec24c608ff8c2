"""The successor network's parameters as the integers that the fixed-point kernel and the core are given."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from hopsched.problems.errors import HopschedWarning
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.solvers.annealing.plan import CEILING, KEEP, START
from hopsched.solvers.annealing.rounding import Rounder, warn_of_lost_parameters
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.successor.state import Term

if TYPE_CHECKING:
    from hopsched.solvers.successor.network import SuccessorNetwork


RATE_FRACTION = 30  # of the times' rate, which the published energy makes tiny
TIMING_SHIFT = 8  # and its timing gain huge: that is held divided by 2**8


def fine_bits(widths: Widths) -> int:
    """Times and weights keep so many bits below the fraction, so that slow changes add up."""
    return min(8, RATE_FRACTION - widths.fraction)


class Settings(NamedTuple):
    """The scalar parameters. The first six are counts; the rest have `Widths.fraction` fraction bits, but the last."""

    size: int
    machines: int
    steps: int
    interval: int
    favoured: int
    multipliers: int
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
    time_rate: int


def setting_ranges(widths: Widths) -> dict[str, tuple[int, int]]:
    """The least and the most that each real-valued setting can hold."""
    state, ranges = widths.largest_state, dict.fromkeys(Settings._fields[6:], (0, (1 << widths.fraction) - 1))
    ranges |= dict.fromkeys(("spread", "tilt", "state_limit", "margin"), (0, state))
    return ranges | {
        "offset": (-state - 1, state),
        "feedback": (0, widths.largest_gain),
        "time_rate": (0, (1 << RATE_FRACTION) - 1),
    }


class FixedSuccessor(NamedTuple):
    """A `SuccessorNetwork` in integers."""

    settings: Settings
    durations: Integers
    setups: Integers
    table: Integers
    stage_checks: Integers
    stage_until: Integers


def gain_scales() -> Floats:
    """What each gain's register is multiplied by."""
    return np.where(np.arange(len(Term)) == Term.TIMING, 2.0**TIMING_SHIFT, 1.0)


def quantise(network: SuccessorNetwork, widths: Widths) -> FixedSuccessor:
    """Round every parameter to its format. What cannot be held is clamped, with a warning."""
    rounder, top = Rounder(widths.fraction), (1 << widths.fraction) - 1
    real = {f"time_{name}": value for name, value in network.times._asdict().items()} | network.initial._asdict()
    real["time_rate"] *= 2 ** (RATE_FRACTION - widths.fraction)
    unused = ("time_leak", "time_feedback_share") if network.multipliers else ("price_rate", "start_price_rate")
    real |= dict.fromkeys(unused, 0.0)
    scalars = {
        name: rounder(name, real[name] if name in real else getattr(network, name), *span)
        for name, span in setting_ranges(widths).items()
    }
    plan = network.table
    for row in (START, CEILING):
        plan[:, row] /= np.where(plan[:, row] == KEEP, 1, gain_scales())
    table = rounder.plan(plan, Term, widths.largest_gain)
    warn_of_lost_parameters(network, rounder)
    durations, setups = (
        np.floor(times * (top + 1) + 0.5).clip(max=top).astype(np.int64)
        for times in (network.durations, network.setups)
    )
    if np.count_nonzero(durations) < np.count_nonzero(network.durations):
        message = (
            f"with {widths.fraction} fraction bits the shortest durations count as 0; raise `fraction` with --widths"
        )
        warnings.warn(message, HopschedWarning, stacklevel=2)
    counts = network.jobs + 1, network.machines, network.steps, network.interval, network.initial.favoured
    settings = Settings(*counts, int(network.multipliers), **scalars)
    return FixedSuccessor(settings, durations, setups, table, network.stage_checks, network.stage_until)
