"""A start's history, and how chaotic the network is along it."""

from dataclasses import replace
from math import log
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from hopsched.solvers.array.energy import energy
from hopsched.solvers.array.float_kernel import FloatRun
from hopsched.solvers.array.network import Floats, Network, State

_NEVER = 1 << 62
_NUDGE = 1e-7
_TRACE = 1e-4


class Trace(NamedTuple):
    """`states[k]` is the state after `steps[k]` steps, and `energies[k]` its energy under the gains then."""

    steps: list[int]
    states: list[State]
    energies: list[float]


def trace(network: Network, seed: int, samples: int = 500) -> Trace:
    """Run the float reference, and keep up to about `samples` evenly spaced states, the ends included."""
    run, stride = FloatRun(network, seed), -(-network.steps // samples)
    steps, states = [0], [run.state]
    while steps[-1] < network.steps:
        piece = min(stride, network.steps - steps[-1])
        run.advance(piece)
        steps.append(steps[-1] + piece)
        states.append(run.state)
    energies = [energy(network, expit(state.neurons), max(state.makespan, 0), state.gains) for state in states]
    return Trace(steps, states, energies)


def without_controller(network: Network) -> Network:
    """The gains stay as the state has them."""
    return replace(network, interval=_NEVER)


class Attractor(NamedTuple):
    """Where a frozen network goes: its last outputs by step, machine and job; and its exponent, a step."""

    outputs: Floats
    exponent: float


def attractor(network: Network, state: State, settle: int = 200, measure: int = 200, keep: int = 40) -> Attractor:
    """Hold the gains and the self-feedback, and measure the largest Lyapunov exponent. Above 0 is chaos.

    This is Benettin's method: a twin is kept a tiny distance away, and the distance's growth is averaged.
    """
    frozen = replace(without_controller(network), feedback_decay=0.0)
    run, twin = FloatRun(frozen, state), FloatRun(frozen, state)
    run.advance(settle)
    scatter = np.random.default_rng(0).standard_normal(state.neurons.shape)
    scatter /= np.linalg.norm(scatter)
    state, apart, growths, outputs = run.state, scatter, [], []
    for step in range(measure + keep):
        twin.state = state._replace(neurons=state.neurons + _NUDGE * apart)
        run.advance(1)
        twin.advance(1)
        state = run.state
        difference = twin.state.neurons - state.neurons
        distance = float(np.linalg.norm(difference))
        # A clamp erases a direction for good. A trace of every direction lets the twin find the next.
        apart = difference / (distance or 1) + _TRACE * scatter
        apart /= np.linalg.norm(apart)
        # The first steps only turn the twin towards the direction that grows fastest.
        if step >= keep:
            growths.append(log(max(distance / _NUDGE, _NUDGE)))
        if step >= measure:
            outputs.append(expit(state.neurons))
    return Attractor(np.array(outputs), float(np.mean(growths)))
