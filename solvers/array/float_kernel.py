"""The floating-point reference: synchronous steps in O(jobs x machines), with no weight matrix."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.controller import adapt_float
from hopsched.solvers.annealing.float_math import decayed, sigmoid
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.initial import initial_state
from hopsched.solvers.array.state import MakespanNeuron, State, Term
from hopsched.solvers.outcome import Outcome

if TYPE_CHECKING:
    from hopsched.solvers.array.network import ArrayNetwork


MAKESPAN, OVERLOAD, ASSIGNMENT, BINARY, EXCLUSION, COUNT = map(int, Term)


class _Constants(NamedTuple):
    durations: Floats
    weights: Floats
    table: Floats
    stage_checks: NDArray[np.int64]
    stage_until: NDArray[np.int64]
    interval: int
    leak: float
    feedback_decay: float
    feedback_bias: float
    tie_break: float
    state_limit: float
    overload_tolerance: float
    margin: float


class _Memory(NamedTuple):
    neurons: Floats
    gains: Floats
    scalars: Floats  # makespan state, self-feedback
    counters: NDArray[np.int64]  # steps made, stage, checks made in the stage


class FloatRun:
    """One start of a network. `origin` is a seed, or a state to go on from."""

    def __init__(self, network: ArrayNetwork, origin: int | State) -> None:
        state = origin if isinstance(origin, State) else initial_state(network, origin)
        self._constants = _Constants(
            network.durations,
            network.weights,
            network.table,
            network.stage_checks,
            network.stage_until,
            network.interval,
            float(network.leak),
            float(network.feedback_decay),
            float(network.feedback_bias),
            float(network.tie_break),
            float(network.state_limit),
            float(network.overload_tolerance),
            float(network.margin),
        )
        self._makespan = MakespanNeuron(*map(float, network.makespan))
        self._memory = _Memory(
            np.array(state.neurons, np.float64, order="C"),
            np.array(state.gains, np.float64),
            np.array([state.makespan, state.feedback], np.float64),
            np.zeros(3, np.int64),
        )

    def advance(self, steps: int) -> None:
        _advance(self._constants, self._makespan, self._memory, steps)

    @property
    def state(self) -> State:
        """A copy of the present state."""
        neurons, gains, scalars, _ = self._memory
        return State(neurons.copy(), float(scalars[0]), float(scalars[1]), gains.copy())

    @state.setter
    def state(self, state: State) -> None:
        """Go on from another state, at the same place in the penalty plan."""
        self._memory.neurons[:], self._memory.gains[:] = state.neurons, state.gains
        self._memory.scalars[:] = state.makespan, state.feedback

    def outcome(self) -> Outcome:
        return Outcome(decode(self._memory.neurons), int(self._memory.counters[0]))


@kernel(fastmath={"contract", "reassoc", "nnan", "nsz"})
def _advance(fixed: _Constants, neuron: MakespanNeuron, memory: _Memory, steps: int) -> None:
    states, gains, scalars, counters = memory
    machines, jobs = states.shape
    outputs, loads = np.empty((machines, jobs)), np.empty(machines)
    columns, bias, own = np.empty(jobs), np.empty(jobs), np.empty(jobs)
    flat_states, flat_outputs = states.reshape(-1), outputs.reshape(-1)
    durations, weights, to_check = (fixed.durations, fixed.weights, fixed.interval - counters[0] % fixed.interval)
    for _ in range(steps):
        makespan, feedback = max(scalars[0], 0.0), scalars[1]
        sigmoid(flat_states, flat_outputs)
        total = _sum_lines(outputs, durations, loads, columns)
        shared = gains[COUNT] * (total - jobs) - feedback * fixed.feedback_bias
        _job_terms(gains, weights, columns, shared, feedback, bias, own)
        overload = 0.0
        for machine in range(machines):
            excess = max(loads[machine] - makespan, 0.0)
            overload += excess
            pressure, tie = gains[OVERLOAD] * excess, fixed.tie_break * machine
            retention, limit = 1 - fixed.leak, fixed.state_limit
            for job in range(jobs):
                drive = own[job] * outputs[machine, job] - pressure * durations[job] - bias[job] - tie
                states[machine, job] = min(max(retention * states[machine, job] + drive, -limit), limit)
        scalars[0] += (
            neuron.rate * (gains[OVERLOAD] * overload - gains[MAKESPAN])
            - neuron.leak * scalars[0]
            - neuron.feedback_share * feedback * (makespan - neuron.feedback_bias)
        )
        scalars[1] = decayed(feedback, fixed.feedback_decay)
        to_check -= 1
        if to_check == 0:
            to_check = fixed.interval
            broken = _broken_terms(states, overload > fixed.overload_tolerance, fixed.margin)
            adapt_float(fixed, gains, counters, broken)
    counters[0] += steps


@kernel(inline="always")
def _sum_lines(outputs: Floats, durations: Floats, loads: Floats, columns: Floats) -> float:
    """Fill in each machine's load and each job's column sum, and return the sum of all outputs."""
    machines, jobs = outputs.shape
    total = 0.0
    for job in range(jobs):
        columns[job] = 0.0
    for machine in range(machines):
        load = 0.0
        for job in range(jobs):
            load += durations[job] * outputs[machine, job]
            total += outputs[machine, job]
            columns[job] += outputs[machine, job]
        loads[machine] = load
    return total


@kernel(inline="always")
def _job_terms(
    gains: Floats, weights: Floats, columns: Floats, shared: float, feedback: float, bias: Floats, own: Floats
) -> None:
    """Apart from the overload, the drive on a neuron of job j is `own[j] * v - bias[j]`."""
    assignment, binary, exclusion = gains[ASSIGNMENT], gains[BINARY], gains[EXCLUSION]
    for job in range(weights.size):
        weight, column = weights[job], columns[job]
        bias[job] = shared + assignment * (column - 1) + weight * (binary + exclusion * column)
        own[job] = weight * (2 * binary + exclusion) - feedback


@kernel()
def _broken_terms(states: Floats, overloaded: bool, margin: float) -> int:
    """A bit for each `Term` whose constraint is broken."""
    soft = several = none = False
    for job in range(states.shape[1]):
        on = 0
        for machine in range(states.shape[0]):
            on += states[machine, job] >= 0
            soft |= abs(states[machine, job]) < margin
        several |= on > 1
        none |= on == 0
    mask = overloaded << MAKESPAN | overloaded << OVERLOAD | (several or none) << ASSIGNMENT
    return mask | soft << BINARY | several << EXCLUSION | none << COUNT
