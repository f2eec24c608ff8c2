"""The seeded start, which is the same draw on every back end."""

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.plan import START
from hopsched.solvers.array.network import ArrayNetwork, State
from hopsched.solvers.xorshift import next_word

NOISE_FRACTION = 15


@kernel()
def noise(seed: int, machines: int, jobs: int) -> NDArray[np.int64]:
    """A signed 16-bit number a neuron: the top of Marsaglia's xorshift32, drawn job by job."""
    drawn = np.empty((machines, jobs), np.int64)
    word = np.int64(seed)
    for job in range(jobs):
        for machine in range(machines):
            word = next_word(word)
            drawn[machine, job] = (word >> 16) - (1 << NOISE_FRACTION)
    return drawn


def initial_state(network: ArrayNetwork, seed: int) -> State:
    """The real-valued state before the first step."""
    offset, spread, tilt, favoured = network.initial
    neurons = offset + spread / (1 << NOISE_FRACTION) * noise(seed, network.machines, network.jobs)
    neurons[:favoured] += tilt
    neurons = neurons.clip(-network.state_limit, network.state_limit)
    return State(neurons, network.makespan.start, network.feedback, network.table[0, START])
