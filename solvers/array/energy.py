"""The energy that the neuron array descends, written plainly so that the kernels can be checked against it.

The array has a neuron per machine and job, which is on if the job runs there. `network.py` gives the equations.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.logistic import logistic, negative_entropy
from hopsched.solvers.array.state import State, Term

if TYPE_CHECKING:
    from hopsched.solvers.array.network import ArrayNetwork


def energy_terms(network: ArrayNetwork, outputs: Floats, makespan: float) -> Floats:
    """The value of each `Term`, before it is multiplied by its gain. `outputs` is indexed by machine and job."""
    loads = outputs @ network.durations
    overloads = np.maximum(loads - makespan, 0)
    column_sums = outputs.sum(axis=0)
    pairs_on = column_sums**2 - (outputs**2).sum(axis=0)  # for each job, the sum over ordered pairs of its neurons

    terms = np.empty(len(Term))
    terms[Term.MAKESPAN] = makespan
    terms[Term.OVERLOAD] = (overloads**2).sum() / 2
    terms[Term.ASSIGNMENT] = ((column_sums - 1) ** 2).sum() / 2
    terms[Term.BINARY] = (network.weights * outputs * (1 - outputs)).sum()
    terms[Term.EXCLUSION] = (network.weights * pairs_on).sum() / 2
    terms[Term.COUNT] = (outputs.sum() - network.jobs) ** 2 / 2
    return terms


def energy(network: ArrayNetwork, outputs: Floats, makespan: float, gains: Floats) -> float:
    """The energy E, as a function of the neurons' outputs v and the makespan neuron's output C."""
    tie_break = network.tie_break * (np.arange(network.machines) @ outputs.sum(axis=1))
    return float(gains @ energy_terms(network, outputs, makespan) + tie_break)


def lyapunov_function(network: ArrayNetwork, state: State) -> float:
    """E plus the energy stored by the leaks and the self-feedback.

    In continuous time this never rises while the gains and the self-feedback are held.
    """
    outputs = logistic(state.neurons)
    in_array = network.leak * negative_entropy(outputs)
    in_array += state.feedback * ((outputs - network.feedback_bias) ** 2).sum() / 2

    neuron = network.makespan
    makespan = max(state.makespan, 0)
    in_makespan = neuron.leak * makespan**2
    in_makespan += neuron.feedback_share * state.feedback * (makespan - neuron.feedback_bias) ** 2
    in_makespan /= 2 * neuron.rate

    return float(energy(network, outputs, makespan, state.gains) + in_array + in_makespan)
