"""Measures how chaotic a penalty network is at one point of its run, by its largest Lyapunov exponent.

A penalty network descends an energy: a sum of terms for the objective and the constraints, each times a factor, its
gain. The gains and the neurons' self-feedback normally change during a run (see `plan.py`). Here they are held, so that
the network has an attractor to settle on.
"""

from collections import deque
from dataclasses import replace
from math import log
from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.logistic import logistic
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.runs import StateT
from hopsched.solvers.annealing.trace import without_controller

_SETTLING_STEPS = 200  # made first, to reach the attractor
_ALIGNING_STEPS = 40  # made next, to turn the perturbation towards the direction that grows fastest
_KEPT_STEPS = 40  # the last steps, whose outputs are returned
_PERTURBATION = 1e-7  # the distance between the run and its twin before each step
_MIN_GROWTH = 1e-7  # keeps the logarithm finite when the twin lands exactly on the run
# The share of a random direction that is mixed into the perturbation. It is small enough that a coupling which
# amplifies it 1,000 times does not make it look like growth.
_RANDOM_SHARE = 1e-6


class Attractor(NamedTuple):
    """Where a network goes when its gains and its self-feedback are held.

    Parameters
    ----------
    outputs
        The neurons' outputs over the last steps, indexed by step, row and column.
    exponent
        The largest Lyapunov exponent, per step. It is positive for chaos.
    """

    outputs: Floats
    exponent: float


def attractor(network: PenaltyNetwork[StateT], state: StateT, measure: int = 200) -> Attractor:
    """Hold the gains and the self-feedback of `state`, and measure the largest Lyapunov exponent over `measure` steps.

    This is Benettin's method: a twin run is put a tiny distance away before each step, and the logarithm of that
    distance's growth is averaged.
    """
    frozen = replace(without_controller(network), feedback_decay=0.0)
    run = frozen.float_run(state)
    twin = frozen.float_run(state)
    run.advance(_SETTLING_STEPS)
    state = run.state

    dimensions = network.phase_vector(state).size
    random_direction = _normalised(np.random.default_rng(0).standard_normal(dimensions))
    direction = random_direction
    log_growths = []
    last_states: deque[StateT] = deque(maxlen=_KEPT_STEPS)
    for _ in range(_ALIGNING_STEPS + measure):
        twin.state = network.perturbed(state, _PERTURBATION * direction)
        run.advance(1)
        twin.advance(1)
        state = run.state
        difference = network.phase_vector(twin.state) - network.phase_vector(state)
        distance = float(np.linalg.norm(difference))
        # Clamping a neuron's state erases the perturbation along that axis for good. Mixing in a little of every
        # direction lets the twin find the next one that grows.
        direction = _normalised(difference / (distance or 1) + _RANDOM_SHARE * random_direction)
        log_growths.append(log(max(distance / _PERTURBATION, _MIN_GROWTH)))
        last_states.append(state)

    outputs = np.array([logistic(kept.neurons) for kept in last_states])
    return Attractor(outputs, exponent=float(np.mean(log_growths[_ALIGNING_STEPS:])))


def _normalised(vector: Floats) -> Floats:
    return vector / np.linalg.norm(vector)
