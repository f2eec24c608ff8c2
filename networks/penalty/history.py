"""One start followed closely, with the chaos of a network that may have any measured along the way."""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.attractor import attractor
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.trace import Trace, trace

CHAOTIC_ABOVE = 0.02  # a finite measurement of a neutral orbit strays about this far from 0
_MAX_POINTS, _MAX_NEURON_POINTS = 100, 300_000


class Bifurcation(NamedTuple):
    """At each of `steps` the gains and the self-feedback were frozen. `outputs` are one neuron's."""

    steps: list[int]
    feedbacks: list[float]
    exponents: list[float]
    outputs: Floats
    neuron: str

    @property
    def chaotic_steps(self) -> list[int]:
        return [step for step, value in zip(self.steps, self.exponents, strict=True) if value > CHAOTIC_ABOVE]


def follow_start(network: PenaltyNetwork, seed: int) -> tuple[Trace, Bifurcation | None]:
    """Run the start with this seed. Without self-feedback there is nothing to draw a bifurcation diagram against."""
    history = trace(network, seed)
    return history, _bifurcation(network, history) if network.feedback else None


def _bifurcation(network: PenaltyNetwork, history: Trace) -> Bifurcation:
    """The neuron shown is the one furthest from resting or from flipping at every step."""
    points = min(_MAX_POINTS, max(10, _MAX_NEURON_POINTS // network.neurons))
    chosen = slice(None, None, -(-len(history.steps) // (points + 1)))
    states = history.states[chosen]
    found = [attractor(network, state) for state in states]
    movement = sum(np.abs(one.outputs[2:] - one.outputs[:-2]).mean(axis=0) for one in found)
    row, column = divmod(int(np.argmax(movement)), states[0].neurons.shape[1])
    outputs = np.array([one.outputs[:, row, column] for one in found])
    feedbacks, exponents = [state.feedback for state in states], [one.exponent for one in found]
    return Bifurcation(history.steps[chosen], feedbacks, exponents, outputs, network.neuron_name(row, column))
