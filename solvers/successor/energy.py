"""The successor network's energy, written plainly so that the kernels can be checked against it.

Neuron (i, j) is on if job j directly follows job i. `network.py` gives the equations.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.logistic import logistic, negative_entropy
from hopsched.solvers.successor.state import COLUMN_PRICE, ROW_PRICE, TIME, WEIGHT, State, Term

if TYPE_CHECKING:
    from hopsched.solvers.successor.network import SuccessorNetwork


def outputs_of(network: SuccessorNetwork, state: State) -> Floats:
    """The matrix of the neurons' outputs, with zeros on its diagonal."""
    return logistic(state.neurons) * network.neuron_mask


def energy_terms(network: SuccessorNetwork, outputs: Floats, reals: Floats) -> Floats:
    """The value of each `Term`, before it is multiplied by its gain. `outputs` must have zeros on its diagonal."""
    times = reals[TIME]
    row_sums = outputs.sum(axis=1)
    column_sums = outputs.sum(axis=0)
    # For a link that is on: the time until which it makes the column's job wait.
    waits = outputs * (network.setups + times[:, None])
    surplus_starts = row_sums[0] - network.machines

    terms = np.zeros(len(Term))
    if network.multipliers:
        timing_errors = network.durations + waits.sum(axis=0) - times
        terms[Term.OBJECTIVE] = times.sum() * network.own_weight + reals[WEIGHT, 1:] @ timing_errors[1:]
        terms[Term.STARTS] = max(surplus_starts, 0) ** 2 / 2
    else:
        violations = np.maximum(network.durations + waits - times, 0) * network.neuron_mask
        terms[Term.OBJECTIVE] = times.sum()
        terms[Term.STARTS] = surplus_starts**2 / 2
        terms[Term.TIMING] = (violations[:, 1:] ** 2).sum() / 2
    terms[Term.ROWS] = ((row_sums[1:] - 1) ** 2).sum() / 2
    terms[Term.COLUMNS] = ((column_sums[1:] - 1) ** 2).sum() / 2
    terms[Term.BINARY] = (outputs * (1 - outputs)).sum()
    return terms


def energy(network: SuccessorNetwork, outputs: Floats, reals: Floats, gains: Floats) -> float:
    """The energy E. With multipliers it is an augmented Lagrangian; without them the prices are zero."""
    row_targets = np.append(network.machines, np.ones(network.jobs))
    row_errors = outputs.sum(axis=1) - row_targets
    column_errors = outputs.sum(axis=0) - 1
    priced_errors = reals[ROW_PRICE] @ row_errors + reals[COLUMN_PRICE, 1:] @ column_errors[1:]
    return float(gains @ energy_terms(network, outputs, reals) + priced_errors)


def real_neuron_steps(network: SuccessorNetwork, state: State, slopes: Floats) -> Floats:
    """How far one step moves each of `state.reals` before it is clamped, given the derivative of E by each."""
    neuron = network.times
    moves = np.zeros_like(slopes)
    if network.multipliers:
        # A time corrects the error of its timing constraint, which is the derivative by its weight, and vice versa.
        moves[TIME] = neuron.rate * slopes[WEIGHT] / state.gains[Term.OBJECTIVE]
        moves[WEIGHT] = neuron.rate * slopes[TIME] / state.gains[Term.OBJECTIVE]
        moves[ROW_PRICE] = network.price_rate * slopes[ROW_PRICE]
        moves[ROW_PRICE, 0] = network.start_price_rate * slopes[ROW_PRICE, 0]
        moves[COLUMN_PRICE] = network.price_rate * slopes[COLUMN_PRICE]
    else:
        times = state.reals[TIME]
        feedback = neuron.feedback_share * state.feedback * (times - neuron.feedback_bias)
        moves[TIME] = -neuron.rate * slopes[TIME] - neuron.leak * times - feedback
    return moves


def lyapunov_function(network: SuccessorNetwork, state: State) -> float:
    """E plus the energy stored by the leaks and the self-feedback.

    Without multipliers, this never rises in continuous time while the gains and the self-feedback are held.
    """
    outputs = outputs_of(network, state)
    in_matrix = network.leak * negative_entropy(outputs)
    in_matrix += state.feedback * ((outputs - network.feedback_bias) ** 2).sum() / 2

    neuron = network.times
    times = state.reals[TIME, 1:]
    per_time = neuron.leak * times**2 + neuron.feedback_share * state.feedback * (times - neuron.feedback_bias) ** 2
    in_times = per_time.sum() / (2 * neuron.rate)

    return float(energy(network, outputs, state.reals, state.gains) + in_matrix + in_times)
