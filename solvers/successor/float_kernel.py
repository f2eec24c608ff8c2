"""The floating-point reference: synchronous steps in O(jobs^2), with no weight matrix."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.controller import adapt_float
from hopsched.solvers.annealing.float_math import decayed, sigmoid
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.successor.decode import decode
from hopsched.solvers.successor.initial import initial_state
from hopsched.solvers.successor.state import COLUMN_PRICE, ROW_PRICE, TIME, WEIGHT, State, Term, TimeNeurons

if TYPE_CHECKING:
    from hopsched.solvers.successor.network import SuccessorNetwork


OBJECTIVE, STARTS, ROWS, COLUMNS, TIMING, BINARY = map(int, Term)
_FAST = {"contract", "reassoc", "nnan", "nsz"}


class _Constants(NamedTuple):
    durations: Floats
    setups: Floats
    low: Floats
    high: Floats
    table: Floats
    stage_checks: NDArray[np.int64]
    stage_until: NDArray[np.int64]
    machines: int
    interval: int
    multipliers: bool
    own_weight: float
    price_rate: float
    start_price_rate: float
    leak: float
    feedback_decay: float
    feedback_bias: float
    state_limit: float
    timing_tolerance: float
    margin: float


class _Memory(NamedTuple):
    neurons: Floats
    reals: Floats
    feedback: Floats
    gains: Floats
    counters: NDArray[np.int64]  # steps made, stage, checks made in the stage


class FloatRun:
    """One start of a network. `origin` is a seed, or a state to go on from."""

    def __init__(self, network: SuccessorNetwork, origin: int | State) -> None:
        state = origin if isinstance(origin, State) else initial_state(network, origin)
        plan = network.table, network.stage_checks, network.stage_until
        counts = network.machines, network.interval, network.multipliers
        reals = (float(getattr(network, name)) for name in _Constants._fields[-9:])
        self._constants = _Constants._make(
            (network.durations, network.setups, *network.real_limits, *plan, *counts, *reals)
        )
        self._times = TimeNeurons(*map(float, network.times))
        neurons, reals_now, feedback, gains = (np.array(part, np.float64, order="C", ndmin=1) for part in state)
        self._memory = _Memory(neurons, reals_now, feedback, gains, np.zeros(3, np.int64))

    def advance(self, steps: int) -> None:
        _advance(self._constants, self._times, self._memory, steps)

    @property
    def state(self) -> State:
        """A copy of the present state."""
        neurons, reals, feedback, gains, _ = self._memory
        return State(neurons.copy(), reals.copy(), float(feedback[0]), gains.copy())

    @state.setter
    def state(self, state: State) -> None:
        """Go on from another state, at the same place in the penalty plan."""
        memory = self._memory
        memory.neurons[:], memory.reals[:], memory.feedback[0], memory.gains[:] = state

    def outcome(self) -> Outcome:
        return Outcome(decode(self._memory.neurons, self._constants.machines), int(self._memory.counters[0]))


@kernel(fastmath=_FAST)
def _advance(fixed: _Constants, neurons: TimeNeurons, memory: _Memory, steps: int) -> None:
    """`errors` has those of the rows and of the columns, and `flows` the sums that move the times and the weights."""
    states, _, feedback, gains, counters = memory
    outputs, errors, flows = np.empty_like(states), np.empty((2, len(states))), np.empty((2, len(states)))
    flat_states, flat_outputs, work = states.reshape(-1), outputs.reshape(-1), np.empty((2, len(states)))
    for _ in range(steps):
        sigmoid(flat_states, flat_outputs)
        _sum_lines(outputs, fixed.machines, errors)
        worst = _update_neurons(fixed, memory, outputs, errors, flows, work)
        _update_reals(fixed, neurons, memory, errors, flows)
        feedback[0] = decayed(feedback[0], fixed.feedback_decay)
        counters[0] += 1
        if counters[0] % fixed.interval == 0:
            late = worst > fixed.timing_tolerance
            adapt_float(
                fixed, gains, counters, _broken_terms(states, fixed.machines, fixed.multipliers, late, fixed.margin)
            )


@kernel(inline="always")
def _sum_lines(outputs: Floats, machines: int, errors: Floats) -> None:
    for job in range(len(outputs)):
        outputs[job, job], errors[1, job] = 0.0, -1.0
    for before in range(len(outputs)):
        row = -1.0 if before else -machines
        for job in range(len(outputs)):
            row += outputs[before, job]
            errors[1, job] += outputs[before, job]
        errors[0, before] = row
    errors[1, 0] = 0.0


@kernel(inline="always")
def _update_neurons(
    fixed: _Constants, memory: _Memory, outputs: Floats, errors: Floats, flows: Floats, work: Floats
) -> float:
    """Returns the largest breach of a timing constraint. The pressure on a link is that breach, or else a weight."""
    states, reals, feedback, gains, _ = memory
    size, setups, limit, worst = len(states), fixed.setups, fixed.state_limit, 0.0
    gain, own = gains[OBJECTIVE if fixed.multipliers else TIMING], 2 * gains[BINARY] - feedback[0]
    for job in range(size):
        work[0, job] = reals[COLUMN_PRICE, job] + gains[COLUMNS] * errors[1, job]
        work[1, job], flows[1, job] = reals[WEIGHT, job], 0.0
    for before in range(size):
        time, flow, error = reals[TIME, before], 0.0, errors[0, before]
        penalty = gains[ROWS] * error if before else gains[STARTS] * (max(error, 0.0) if fixed.multipliers else error)
        shared = reals[ROW_PRICE, before] + penalty + gains[BINARY] - feedback[0] * fixed.feedback_bias
        if fixed.multipliers:
            for job in range(size):
                flows[1, job] += outputs[before, job] * (setups[before, job] + time)
        else:
            for job in range(1, size):
                breach = fixed.durations[job] + outputs[before, job] * (setups[before, job] + time) - reals[TIME, job]
                work[1, job] = max(breach, 0.0) if job != before else 0.0
                flows[1, job] += work[1, job]
                worst = max(worst, work[1, job])
        for job in range(size):
            output, pressure = outputs[before, job], work[1, job]
            flow += output * pressure
            drive = own * output - shared - work[0, job] - gain * pressure * (setups[before, job] + time)
            states[before, job] = min(max((1 - fixed.leak) * states[before, job] + drive, -limit), limit)
        states[before, before], flows[0, before] = -limit, flow
    return worst


@kernel(inline="always")
def _update_reals(fixed: _Constants, neurons: TimeNeurons, memory: _Memory, errors: Floats, flows: Floats) -> None:
    reals, gains, feedback = memory.reals, memory.gains, neurons.feedback_share * memory.feedback[0]
    for job in range(reals.shape[1]):
        time = reals[TIME, job]
        if fixed.multipliers:
            reals[TIME, job] += neurons.rate * (fixed.durations[job] + flows[1, job] - time)
            reals[WEIGHT, job] += neurons.rate * (fixed.own_weight + flows[0, job] - reals[WEIGHT, job])
            reals[ROW_PRICE, job] += (fixed.price_rate if job else fixed.start_price_rate) * errors[0, job]
            reals[COLUMN_PRICE, job] += fixed.price_rate * errors[1, job]
        else:
            force = gains[TIMING] * (flows[1, job] - flows[0, job]) - gains[OBJECTIVE]
            reals[TIME, job] += neurons.rate * force - neurons.leak * time - feedback * (time - neurons.feedback_bias)
    for row in range(len(reals)):
        for job in range(reals.shape[1]):
            reals[row, job] = min(max(reals[row, job], fixed.low[row, job]), fixed.high[row, job])


@kernel()
def _broken_terms(states: Floats, machines: int, multipliers: bool, late: bool, margin: float) -> int:
    """A bit for each `Term` whose constraint is broken."""
    broken, size = late << TIMING, len(states)
    for job in range(size):
        in_row = in_column = 0
        for other in range(size):
            if other != job:
                in_row += states[job, other] >= 0
                in_column += states[other, job] >= 0
                broken |= (abs(states[job, other]) < margin) << BINARY
        if job:
            broken |= (in_row != 1) << ROWS | (in_column != 1) << COLUMNS
        else:
            broken |= (in_row > machines or (in_row < machines and not multipliers)) << STARTS
    return broken
