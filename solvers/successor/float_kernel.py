"""The successor network in floating point: the reference against which the other back ends are checked.

`network.py` gives the equations. All neurons are updated together, and a step takes O(jobs^2) time, because the
gradient is computed from row and column sums instead of from a weight matrix.

The timing constraints act through a pressure on each link (i, j). With multipliers it is job j's weight; without, it
is the amount by which the link's timing constraint is violated. Each step computes these sums for every job:

    errors[_ROW], errors[_COLUMN]   how far the outputs of its row, and of its column, are from their target sum
    flows[_ROW]                     output x pressure, summed over the links out of it
    flows[_COLUMN]                  summed over the links into it: with multipliers output x (setup + the
                                    predecessor's completion time), and otherwise the pressure
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.controller import STEPS, adapt_float, new_counters
from hopsched.solvers.annealing.float_math import STEP_FASTMATH, decayed, sigmoid
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.successor.constraints import broken_terms
from hopsched.solvers.successor.decode import decode
from hopsched.solvers.successor.state import COLUMN_PRICE, ROW_PRICE, TIME, WEIGHT, State, Term, TimeNeurons

if TYPE_CHECKING:
    from hopsched.solvers.successor.network import SuccessorNetwork

OBJECTIVE, STARTS, ROWS, COLUMNS, TIMING, BINARY = map(int, Term)  # as plain integers, for numba
_ROW, _COLUMN = range(2)  # the first index of `errors` and `flows`
_BIAS, _PRESSURE = range(2)  # the first index of `columns`: each column's bias, and the pressure on its current link


class _Parameters(NamedTuple):
    """The attributes of a `SuccessorNetwork` that the kernel reads, in a form that numba accepts."""

    durations: Floats
    setups: Floats
    real_minima: Floats
    real_maxima: Floats
    table: Floats
    stage_checks: Integers
    stage_until: Integers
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
    """A `State` and the controller's counters, as arrays that the kernel updates in place."""

    neurons: Floats
    reals: Floats
    feedback: Floats  # has one element
    gains: Floats
    counters: Integers


class FloatRun:
    """One start of the successor network in floating point. `origin` is a seed, or a state to continue from."""

    def __init__(self, network: SuccessorNetwork, origin: int | State) -> None:
        state = origin if isinstance(origin, State) else network.initial_state(origin)
        real_minima, real_maxima = network.real_limits
        # An int in place of a float would make numba compile the kernel again.
        self._parameters = _Parameters(
            durations=network.durations,
            setups=network.setups,
            real_minima=real_minima,
            real_maxima=real_maxima,
            table=network.table,
            stage_checks=network.stage_checks,
            stage_until=network.stage_until,
            machines=network.machines,
            interval=network.interval,
            multipliers=network.multipliers,
            own_weight=float(network.own_weight),
            price_rate=float(network.price_rate),
            start_price_rate=float(network.start_price_rate),
            leak=float(network.leak),
            feedback_decay=float(network.feedback_decay),
            feedback_bias=float(network.feedback_bias),
            state_limit=float(network.state_limit),
            timing_tolerance=float(network.timing_tolerance),
            margin=float(network.margin),
        )
        self._time_neurons = TimeNeurons._make(map(float, network.times))
        self._memory = _Memory(
            neurons=np.array(state.neurons, np.float64, order="C"),
            reals=np.array(state.reals, np.float64, order="C"),
            feedback=np.array([state.feedback], np.float64),
            gains=np.array(state.gains, np.float64),
            counters=new_counters(),
        )

    def advance(self, steps: int) -> None:
        """Make `steps` more steps."""
        _advance(self._parameters, self._time_neurons, self._memory, steps)

    @property
    def state(self) -> State:
        """A copy of the current state. Setting it keeps the run's position in the annealing plan."""
        memory = self._memory
        return State(
            neurons=memory.neurons.copy(),
            reals=memory.reals.copy(),
            feedback=float(memory.feedback[0]),
            gains=memory.gains.copy(),
        )

    @state.setter
    def state(self, state: State) -> None:
        memory = self._memory
        memory.neurons[:] = state.neurons
        memory.reals[:] = state.reals
        memory.feedback[0] = state.feedback
        memory.gains[:] = state.gains

    def outcome(self) -> Outcome:
        """Decode the current state."""
        predecessors = decode(self._memory.neurons, self._parameters.machines)
        return Outcome(predecessors, steps=int(self._memory.counters[STEPS]))


@kernel(fastmath=STEP_FASTMATH)
def _advance(network: _Parameters, time_neurons: TimeNeurons, memory: _Memory, steps: int) -> None:
    """Make `steps` steps, with a controller check after every `network.interval` steps of the run."""
    states, _, feedback, gains, counters = memory
    size = len(states)
    outputs = np.empty_like(states)
    errors = np.empty((2, size))
    flows = np.empty((2, size))
    flat_states = states.reshape(-1)
    flat_outputs = outputs.reshape(-1)
    columns = np.empty((2, size))
    for _ in range(steps):
        sigmoid(flat_states, flat_outputs)
        _sum_lines(outputs, network.machines, errors)
        max_violation = _update_neurons(network, memory, outputs, errors, flows, columns)
        _update_reals(network, time_neurons, memory, errors, flows)
        feedback[0] = decayed(feedback[0], network.feedback_decay)
        counters[STEPS] += 1
        if counters[STEPS] % network.interval == 0:
            mistimed = max_violation > network.timing_tolerance
            broken = broken_terms(states, network.machines, network.multipliers, mistimed, network.margin)
            adapt_float(network, gains, counters, broken)


@kernel(inline="always")
def _sum_lines(outputs: Floats, machines: int, errors: Floats) -> None:
    """Clear the diagonal of `outputs`, and fill in `errors`. Row 0 should sum to `machines`, and the others to 1."""
    size = len(outputs)
    for job in range(size):
        outputs[job, job] = 0.0
        errors[_COLUMN, job] = -1.0
    for before in range(size):
        row_error = -1.0 if before > 0 else -machines
        for job in range(size):
            row_error += outputs[before, job]
            errors[_COLUMN, job] += outputs[before, job]
        errors[_ROW, before] = row_error
    errors[_COLUMN, 0] = 0.0  # column 0 is unconstrained


@kernel(inline="always")
def _update_neurons(
    network: _Parameters, memory: _Memory, outputs: Floats, errors: Floats, flows: Floats, columns: Floats
) -> float:
    """Move every neuron by one step, and fill in `flows`. Returns the largest violation of a timing constraint."""
    states, reals, feedback, gains, _ = memory
    size = len(states)
    setups = network.setups
    limit = network.state_limit
    pressure_gain = gains[OBJECTIVE if network.multipliers else TIMING]
    self_gain = 2 * gains[BINARY] - feedback[0]
    max_violation = 0.0
    for job in range(size):
        columns[_BIAS, job] = reals[COLUMN_PRICE, job] + gains[COLUMNS] * errors[_COLUMN, job]
        columns[_PRESSURE, job] = reals[WEIGHT, job]
        flows[_COLUMN, job] = 0.0
    for before in range(size):
        time = reals[TIME, before]
        penalty = _row_penalty(gains, before, errors[_ROW, before], network.multipliers)
        row_bias = reals[ROW_PRICE, before] + penalty + gains[BINARY] - feedback[0] * network.feedback_bias
        if network.multipliers:
            for job in range(size):
                flows[_COLUMN, job] += outputs[before, job] * (setups[before, job] + time)
        else:
            for job in range(1, size):
                earliest_end = network.durations[job] + outputs[before, job] * (setups[before, job] + time)
                violation = earliest_end - reals[TIME, job]
                columns[_PRESSURE, job] = max(violation, 0.0) if job != before else 0.0
                flows[_COLUMN, job] += columns[_PRESSURE, job]
                max_violation = max(max_violation, columns[_PRESSURE, job])
        row_flow = 0.0
        for job in range(size):
            output = outputs[before, job]
            pressure = columns[_PRESSURE, job]
            row_flow += output * pressure
            drive = self_gain * output - row_bias - columns[_BIAS, job]
            drive -= pressure_gain * pressure * (setups[before, job] + time)
            states[before, job] = min(max((1 - network.leak) * states[before, job] + drive, -limit), limit)
        states[before, before] = -limit
        flows[_ROW, before] = row_flow
    return max_violation


@kernel(inline="always")
def _row_penalty(gains: Floats, row: int, error: float, multipliers: bool) -> float:
    """The derivative of a row's penalty term. With multipliers, row 0 is not penalised for leaving machines idle."""
    if row > 0:
        return gains[ROWS] * error
    return gains[STARTS] * (max(error, 0.0) if multipliers else error)


@kernel(inline="always")
def _update_reals(network: _Parameters, neuron: TimeNeurons, memory: _Memory, errors: Floats, flows: Floats) -> None:
    """Move the real-valued neurons by one step, and clamp them."""
    reals = memory.reals
    gains = memory.gains
    feedback = neuron.feedback_share * memory.feedback[0]
    for job in range(reals.shape[1]):
        time = reals[TIME, job]
        if network.multipliers:
            reals[TIME, job] += neuron.rate * (network.durations[job] + flows[_COLUMN, job] - time)
            reals[WEIGHT, job] += neuron.rate * (network.own_weight + flows[_ROW, job] - reals[WEIGHT, job])
            row_price_rate = network.price_rate if job > 0 else network.start_price_rate
            reals[ROW_PRICE, job] += row_price_rate * errors[_ROW, job]
            reals[COLUMN_PRICE, job] += network.price_rate * errors[_COLUMN, job]
        else:
            force = gains[TIMING] * (flows[_COLUMN, job] - flows[_ROW, job]) - gains[OBJECTIVE]
            reals[TIME, job] += neuron.rate * force - neuron.leak * time - feedback * (time - neuron.feedback_bias)
    for row in range(len(reals)):
        for job in range(reals.shape[1]):
            reals[row, job] = min(max(reals[row, job], network.real_minima[row, job]), network.real_maxima[row, job])
