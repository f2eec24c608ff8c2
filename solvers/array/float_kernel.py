"""The neuron array in floating point: the reference against which the other back ends are checked.

`network.py` gives the equations. All neurons are updated together, and a step takes O(jobs x machines) time, because
the gradient is computed from row and column sums instead of from a weight matrix.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.controller import STEPS, adapt_float, new_counters
from hopsched.solvers.annealing.float_math import STEP_FASTMATH, decayed, sigmoid
from hopsched.solvers.array.constraints import broken_terms
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.state import MakespanNeuron, State, Term
from hopsched.solvers.outcome import Outcome

if TYPE_CHECKING:
    from hopsched.solvers.array.network import ArrayNetwork

MAKESPAN, OVERLOAD, ASSIGNMENT, BINARY, EXCLUSION, COUNT = map(int, Term)  # as plain integers, for numba
_MAKESPAN_STATE, _FEEDBACK = range(2)  # the indices of `_Memory.scalars`


class _Parameters(NamedTuple):
    """The attributes of an `ArrayNetwork` that the kernel reads, in a form that numba accepts."""

    durations: Floats
    weights: Floats
    table: Floats
    stage_checks: Integers
    stage_until: Integers
    interval: int
    leak: float
    feedback_decay: float
    feedback_bias: float
    tie_break: float
    state_limit: float
    overload_tolerance: float
    margin: float


class _Memory(NamedTuple):
    """A `State` and the controller's counters, as arrays that the kernel updates in place."""

    neurons: Floats
    gains: Floats
    scalars: Floats
    counters: Integers


class FloatRun:
    """One start of the array in floating point. `origin` is a seed, or a state to continue from."""

    def __init__(self, network: ArrayNetwork, origin: int | State) -> None:
        state = origin if isinstance(origin, State) else network.initial_state(origin)
        # An int in place of a float would make numba compile the kernel again.
        self._parameters = _Parameters(
            durations=network.durations,
            weights=network.weights,
            table=network.table,
            stage_checks=network.stage_checks,
            stage_until=network.stage_until,
            interval=network.interval,
            leak=float(network.leak),
            feedback_decay=float(network.feedback_decay),
            feedback_bias=float(network.feedback_bias),
            tie_break=float(network.tie_break),
            state_limit=float(network.state_limit),
            overload_tolerance=float(network.overload_tolerance),
            margin=float(network.margin),
        )
        self._makespan_neuron = MakespanNeuron._make(map(float, network.makespan))
        self._memory = _Memory(
            neurons=np.array(state.neurons, np.float64, order="C"),
            gains=np.array(state.gains, np.float64),
            scalars=np.array([state.makespan, state.feedback], np.float64),
            counters=new_counters(),
        )

    def advance(self, steps: int) -> None:
        """Make `steps` more steps."""
        _advance(self._parameters, self._makespan_neuron, self._memory, steps)

    @property
    def state(self) -> State:
        """A copy of the current state. Setting it keeps the run's position in the annealing plan."""
        memory = self._memory
        return State(
            neurons=memory.neurons.copy(),
            makespan=float(memory.scalars[_MAKESPAN_STATE]),
            feedback=float(memory.scalars[_FEEDBACK]),
            gains=memory.gains.copy(),
        )

    @state.setter
    def state(self, state: State) -> None:
        memory = self._memory
        memory.neurons[:] = state.neurons
        memory.scalars[_MAKESPAN_STATE] = state.makespan
        memory.scalars[_FEEDBACK] = state.feedback
        memory.gains[:] = state.gains

    def outcome(self) -> Outcome:
        """Decode the current state."""
        return Outcome(decode(self._memory.neurons), steps=int(self._memory.counters[STEPS]))


@kernel(fastmath=STEP_FASTMATH)
def _advance(network: _Parameters, makespan_neuron: MakespanNeuron, memory: _Memory, steps: int) -> None:
    """Make `steps` steps, with a controller check after every `network.interval` steps of the run."""
    states, gains, scalars, counters = memory
    machines, jobs = states.shape
    outputs = np.empty((machines, jobs))
    loads = np.empty(machines)
    column_sums = np.empty(jobs)
    bias = np.empty(jobs)
    self_gain = np.empty(jobs)
    flat_states = states.reshape(-1)
    flat_outputs = outputs.reshape(-1)
    steps_to_check = network.interval - counters[STEPS] % network.interval
    for _ in range(steps):
        makespan = max(scalars[_MAKESPAN_STATE], 0.0)
        feedback = scalars[_FEEDBACK]
        sigmoid(flat_states, flat_outputs)
        output_sum = _sum_lines(outputs, network.durations, loads, column_sums)
        common_bias = gains[COUNT] * (output_sum - jobs) - feedback * network.feedback_bias
        _job_coefficients(gains, network.weights, column_sums, common_bias, feedback, bias, self_gain)
        overload_sum = _update_neurons(network, states, outputs, gains, loads, makespan, bias, self_gain)
        scalars[_MAKESPAN_STATE] += (
            makespan_neuron.rate * (gains[OVERLOAD] * overload_sum - gains[MAKESPAN])
            - makespan_neuron.leak * scalars[_MAKESPAN_STATE]
            - makespan_neuron.feedback_share * feedback * (makespan - makespan_neuron.feedback_bias)
        )
        scalars[_FEEDBACK] = decayed(feedback, network.feedback_decay)
        steps_to_check -= 1
        if steps_to_check == 0:
            steps_to_check = network.interval
            broken = broken_terms(states, overload_sum > network.overload_tolerance, network.margin)
            adapt_float(network, gains, counters, broken)
    counters[STEPS] += steps


@kernel(inline="always")
def _sum_lines(outputs: Floats, durations: Floats, loads: Floats, column_sums: Floats) -> float:
    """Fill in each machine's load and each job's column sum. Returns the sum of all the outputs."""
    machines, jobs = outputs.shape
    output_sum = 0.0
    for job in range(jobs):
        column_sums[job] = 0.0
    for machine in range(machines):
        load = 0.0
        for job in range(jobs):
            load += durations[job] * outputs[machine, job]
            output_sum += outputs[machine, job]
            column_sums[job] += outputs[machine, job]
        loads[machine] = load
    return output_sum


@kernel(inline="always")
def _job_coefficients(
    gains: Floats,
    weights: Floats,
    column_sums: Floats,
    common_bias: float,
    feedback: float,
    bias: Floats,
    self_gain: Floats,
) -> None:
    """Fill in `bias` and `self_gain`, which all the neurons of a job share.

    Apart from the overload and the tie-break, a neuron of job j with output v is driven by `self_gain[j] v - bias[j]`.
    """
    assignment_gain = gains[ASSIGNMENT]
    binary_gain = gains[BINARY]
    exclusion_gain = gains[EXCLUSION]
    for job in range(weights.size):
        weight = weights[job]
        column = column_sums[job]
        bias[job] = common_bias + assignment_gain * (column - 1) + weight * (binary_gain + exclusion_gain * column)
        self_gain[job] = weight * (2 * binary_gain + exclusion_gain) - feedback


@kernel(inline="always")
def _update_neurons(
    network: _Parameters,
    states: Floats,
    outputs: Floats,
    gains: Floats,
    loads: Floats,
    makespan: float,
    bias: Floats,
    self_gain: Floats,
) -> float:
    """Move every neuron's state by one step. Returns the sum of the machines' overloads before the step."""
    machines, jobs = states.shape
    durations = network.durations
    overload_sum = 0.0
    for machine in range(machines):
        overload = max(loads[machine] - makespan, 0.0)
        overload_sum += overload
        pressure = gains[OVERLOAD] * overload
        tie_break = network.tie_break * machine
        retention = 1 - network.leak
        limit = network.state_limit
        for job in range(jobs):
            drive = self_gain[job] * outputs[machine, job] - pressure * durations[job] - bias[job] - tie_break
            states[machine, job] = min(max(retention * states[machine, job] + drive, -limit), limit)
    return overload_sum
