"""A start's history, and how chaotic the network is along it."""

from dataclasses import replace
from math import log
from typing import Any, NamedTuple

import numpy as np

from hopsched.solvers.array.network import Floats
from hopsched.solvers.families import Family, PenaltyNetwork, family_of
from hopsched.solvers.logistic import logistic

_NEVER = 1 << 62
_NUDGE = 1e-7
_TRACE = 1e-6  # a coupling's gain of 1,000 multiplies it, and that must not pass for growth


class Trace(NamedTuple):
    """`states[k]` is the state after `steps[k]` steps, and `energies[k]` its energy under the gains then."""

    steps: list[int]
    states: list[Any]
    energies: list[float]


def trace(network: PenaltyNetwork, seed: int, samples: int = 500) -> Trace:
    """Run the float reference, and keep up to about `samples` evenly spaced states, the ends included."""
    run, stride = family_of(network).float_run(network, seed), -(-network.steps // samples)
    steps, states = [0], [run.state]
    while steps[-1] < network.steps:
        piece = min(stride, network.steps - steps[-1])
        run.advance(piece)
        steps.append(steps[-1] + piece)
        states.append(run.state)
    energies = [family_of(network).energy(network, state) for state in states]
    return Trace(steps, states, energies)


def without_controller(network: Any) -> Any:
    """The gains stay as the state has them."""
    return replace(network, interval=_NEVER)


class Attractor(NamedTuple):
    """Where a frozen network goes: its last outputs by step, row and column; and its exponent, a step."""

    outputs: Floats
    exponent: float


def attractor(network: PenaltyNetwork, state: Any, settle: int = 200, measure: int = 200, keep: int = 40) -> Attractor:
    """Hold the gains and the self-feedback, and measure the largest Lyapunov exponent. Above 0 is chaos.

    This is Benettin's method: a twin is kept a tiny distance away, and the distance's growth is averaged.
    """
    frozen = replace(without_controller(network), feedback_decay=0.0)
    family = family_of(network)
    run, twin = family.float_run(frozen, state), family.float_run(frozen, state)
    run.advance(settle)
    scatter = np.random.default_rng(0).standard_normal(_moving(family, state).size)
    scatter /= np.linalg.norm(scatter)
    state, apart, growths, outputs = run.state, scatter, [], []
    for step in range(measure + keep):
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
        if step >= keep:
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
