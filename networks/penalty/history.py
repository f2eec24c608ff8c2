"""The data behind a penalty network's plots in a study's report: one start's trace, and how chaotic it is.

The penalty networks are `hopfield` and `chaotic`; see docs/networks/penalty.md.
"""

from math import ceil
from typing import Any, NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.attractor import Attractor, attractor
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.trace import Trace, trace

# The Lyapunov exponent above which a network counts as chaotic. A finite measurement of a neutral orbit strays about
# this far from 0.
CHAOTIC_ABOVE = 0.02

# A larger network gets fewer points in its bifurcation diagram.
_MIN_POINTS = 10
_MAX_POINTS = 100
_MAX_NEURONS_TIMES_POINTS = 300_000


class Bifurcation(NamedTuple):
    """A bifurcation diagram: where the network goes if its gains and self-feedback are frozen at points of a run.

    Attributes
    ----------
    steps
        The step of the run at each point.
    feedbacks
        The strength of the self-feedback at each point.
    exponents
        The largest Lyapunov exponent at each point, per step.
    outputs
        The outputs that one neuron visits, with a row for each point.
    neuron
        That neuron's name.
    """

    steps: list[int]
    feedbacks: list[float]
    exponents: list[float]
    outputs: Floats
    neuron: str

    @property
    def chaotic_steps(self) -> list[int]:
        """The steps of the points at which the network is chaotic."""
        return [step for step, exponent in zip(self.steps, self.exponents, strict=True) if exponent > CHAOTIC_ABOVE]


def follow_start(network: PenaltyNetwork[Any], seed: int) -> tuple[Trace[Any], Bifurcation | None]:
    """Trace the start with this seed, and measure its bifurcation diagram if the network has self-feedback."""
    history = trace(network, seed)
    if not network.feedback:
        return history, None
    return history, _measure_bifurcation(network, history)


def _measure_bifurcation(network: PenaltyNetwork[Any], history: Trace[Any]) -> Bifurcation:
    points = min(_MAX_POINTS, max(_MIN_POINTS, _MAX_NEURONS_TIMES_POINTS // network.neurons))
    stride = ceil(len(history.steps) / (points + 1))
    states = history.states[::stride]
    attractors = [attractor(network, state) for state in states]
    row, column = _most_irregular_neuron(attractors)
    return Bifurcation(
        steps=history.steps[::stride],
        feedbacks=[state.feedback for state in states],
        exponents=[orbit.exponent for orbit in attractors],
        outputs=np.array([orbit.outputs[:, row, column] for orbit in attractors]),
        neuron=network.neuron_name(row, column),
    )


def _most_irregular_neuron(attractors: list[Attractor]) -> tuple[int, int]:
    """The row and column of the neuron that is furthest from resting or from flipping at every step.

    In both of those cases an output repeats after two steps.
    """
    irregularity = sum(np.abs(orbit.outputs[2:] - orbit.outputs[:-2]).mean(axis=0) for orbit in attractors)
    columns = attractors[0].outputs.shape[-1]
    return divmod(int(np.argmax(irregularity)), columns)
