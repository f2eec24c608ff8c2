"""How chaotic a network is in one state."""

from dataclasses import replace
from math import log
from typing import Any, NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.logistic import logistic
from hopsched.solvers.annealing.trace import without_controller
from hopsched.solvers.families import Family, PenaltyNetwork, family_of

_SETTLING, _KEPT = 200, 40  # steps before the measurement, and the last ones whose outputs are kept
_NUDGE = 1e-7
_TRACE = 1e-6  # a coupling's gain of 1,000 multiplies it, and that must not pass for growth


class Attractor(NamedTuple):
    """Where a frozen network goes: its last outputs by step, row and column; and its exponent, a step."""

    outputs: Floats
    exponent: float


def attractor(network: PenaltyNetwork, state: Any, measure: int = 200) -> Attractor:
    """Hold the gains and the self-feedback, and measure the largest Lyapunov exponent. Above 0 is chaos.

    This is Benettin's method: a twin is kept a tiny distance away, and the distance's growth is averaged.
    """
    frozen = replace(without_controller(network), feedback_decay=0.0)
    family = family_of(network)
    run, twin = family.float_run(frozen, state), family.float_run(frozen, state)
    run.advance(_SETTLING)
    scatter = np.random.default_rng(0).standard_normal(_moving(family, state).size)
    scatter /= np.linalg.norm(scatter)
    state, apart, growths, outputs = run.state, scatter, [], []
    for step in range(measure + _KEPT):
        twin.state = _nudged(family, state, _NUDGE * apart)
        run.advance(1)
        twin.advance(1)
        state = run.state
        difference = _moving(family, twin.state) - _moving(family, state)
        distance = float(np.linalg.norm(difference))
        # A clamp erases a direction for good. A trace of every direction lets the twin find the next.
        apart = difference / (distance or 1) + _TRACE * scatter
        apart /= np.linalg.norm(apart)
        # The first steps only turn the twin towards the direction that grows fastest.
        if step >= _KEPT:
            growths.append(log(max(distance / _NUDGE, _NUDGE)))
        if step >= measure:
            outputs.append(logistic(state.neurons))
    return Attractor(np.array(outputs), float(np.mean(growths)))


def _moving(family: Family, state: Any) -> Floats:
    return np.concatenate([getattr(state, name).ravel() for name in family.moving])


def _nudged(family: Family, state: Any, change: Floats) -> Any:
    for name in family.moving:
        part = getattr(state, name)
        state, change = state._replace(**{name: part + change[: part.size].reshape(part.shape)}), change[part.size :]
    return state
