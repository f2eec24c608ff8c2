"""The successor network's energy, written plainly so that the kernels can be checked against it."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.logistic import logistic, negative_entropy
from hopsched.solvers.successor.state import COLUMN_PRICE, ROW_PRICE, TIME, WEIGHT, State, Term

if TYPE_CHECKING:
    from hopsched.solvers.successor.network import SuccessorNetwork


def energy_terms(network: SuccessorNetwork, outputs: Floats, reals: Floats) -> Floats:
    """Each term before its gain, in the order of `Term`. `outputs` has zeros on its diagonal."""
    times, rows, columns = reals[TIME], outputs.sum(axis=1), outputs.sum(axis=0)
    waits, starts = outputs * (network.setups + times[:, None]), rows[0] - network.machines
    objective, timing = times.sum(), 0.0
    if network.multipliers:
        objective *= network.own_weight
        objective += reals[WEIGHT, 1:] @ (network.durations + waits.sum(axis=0) - times)[1:]
        starts = max(starts, 0)
    else:
        timing = ((np.maximum(network.durations + waits - times, 0) * network.fitted)[:, 1:] ** 2).sum() / 2
    sums = ((rows[1:] - 1) ** 2).sum() / 2, ((columns[1:] - 1) ** 2).sum() / 2
    return np.array([objective, starts**2 / 2, *sums, timing, (outputs * (1 - outputs)).sum()])


def energy(network: SuccessorNetwork, outputs: Floats, reals: Floats, gains: Floats) -> float:
    """E. With multipliers it is an augmented Lagrangian."""
    wanted = np.append(network.machines, np.ones(network.jobs))
    prices = reals[ROW_PRICE] @ (outputs.sum(axis=1) - wanted) + reals[COLUMN_PRICE, 1:] @ (outputs.sum(axis=0) - 1)[1:]
    return float(gains @ energy_terms(network, outputs, reals) + prices)


def outputs_of(network: SuccessorNetwork, state: State) -> Floats:
    return logistic(state.neurons) * network.fitted


def steps_by_slope(network: SuccessorNetwork, state: State, slopes: Floats) -> Floats:
    """How a step moves `reals`, before their clamps, given the slope of E along each."""
    moves, neurons, times = np.zeros_like(slopes), network.times, state.reals[TIME]
    if network.multipliers:
        moves[[TIME, WEIGHT]] = neurons.rate * slopes[[WEIGHT, TIME]] / state.gains[Term.OBJECTIVE]
        moves[ROW_PRICE:] = network.price_rate * slopes[ROW_PRICE:]
        moves[ROW_PRICE, 0] = network.start_price_rate * slopes[ROW_PRICE, 0]
    else:
        feedback = neurons.feedback_share * state.feedback * (times - neurons.feedback_bias)
        moves[TIME] = -neurons.rate * slopes[TIME] - neurons.leak * times - feedback
    return moves


def lyapunov_function(network: SuccessorNetwork, state: State) -> float:
    """Without multipliers, this never rises in continuous time while the gains and the self-feedback are held."""
    outputs, times, neurons = outputs_of(network, state), state.reals[TIME, 1:], network.times
    stored = network.leak * negative_entropy(outputs)
    stored += state.feedback * ((outputs - network.feedback_bias) ** 2).sum() / 2
    in_times = neurons.leak * times**2 + neurons.feedback_share * state.feedback * (times - neurons.feedback_bias) ** 2
    return float(energy(network, outputs, state.reals, state.gains) + stored + in_times.sum() / (2 * neurons.rate))
