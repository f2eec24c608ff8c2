"""A start's history."""

from dataclasses import replace
from typing import Any, NamedTuple

from hopsched.solvers.families import PenaltyNetwork, family_of

_NEVER = 1 << 62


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
