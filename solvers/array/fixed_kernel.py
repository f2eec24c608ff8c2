"""The integer-only reference. It is the specification of the core, which matches it bit for bit.

Every product is rounded once, half up, to the common fraction. Sums are exact, so their order, and with it
the number of lanes, cannot matter. Values saturate only at the places in `SATURATION_SITES`.
"""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.controller import adapt_fixed
from hopsched.solvers.annealing.fixed_math import Formats, activate, formats_of, times
from hopsched.solvers.annealing.noise import seeded_fixed_states
from hopsched.solvers.annealing.plan import START
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.quantise import FixedNetwork, Settings
from hopsched.solvers.array.state import Term
from hopsched.solvers.outcome import Outcome

MAKESPAN, OVERLOAD, ASSIGNMENT, BINARY, EXCLUSION, COUNT = map(int, Term)

SATURATION_SITES = ("state", "overload", "overload_sum", "count_error", "makespan_force", "makespan", "gain")
_STATE, _OVERLOAD, _OVERLOAD_SUM, _COUNT_ERROR, _FORCE, _MAKESPAN, _GAIN = range(len(SATURATION_SITES))


class FixedState(NamedTuple):
    """Every bit that one step hands to the next. `neurons` and `outputs` have a row a machine."""

    neurons: Integers
    outputs: Integers
    makespan: int
    feedback: int
    gains: Integers
    stage: int
    saturations: int


class _Memory(NamedTuple):
    neurons: Integers
    outputs: Integers
    gains: Integers
    scalars: Integers  # makespan state, self-feedback
    counters: Integers  # steps made, stage, checks made in the stage
    saturations: Integers


class FixedRun:
    """One start of a quantised network, which can be advanced a step at a time."""

    def __init__(self, network: FixedNetwork, widths: Widths, seed: int) -> None:
        settings = network.settings
        neurons = seeded_fixed_states(settings, seed, (settings.machines, settings.jobs))
        self._network, self._formats = network, formats_of(widths)
        self._memory = _Memory(
            neurons,
            np.empty_like(neurons),
            network.table[0, START].copy(),
            np.array([settings.makespan_start, settings.feedback], np.int64),
            np.zeros(3, np.int64),
            np.zeros(len(SATURATION_SITES), np.int64),
        )
        activate(self._formats, neurons, self._memory.outputs)

    def advance(self, steps: int) -> None:
        _advance(self._network, self._formats, self._memory, steps)

    @property
    def state(self) -> FixedState:
        """A copy of the present state."""
        neurons, outputs, gains, scalars, counters, saturations = self._memory
        makespan, feedback = map(int, scalars)
        stage, total = int(counters[1]), int(saturations.sum())
        return FixedState(neurons.copy(), outputs.copy(), makespan, feedback, gains.copy(), stage, total)

    @property
    def saturations(self) -> dict[str, int]:
        return dict(zip(SATURATION_SITES, self._memory.saturations.tolist(), strict=True))

    def outcome(self) -> Outcome:
        return Outcome(decode(self._memory.neurons), int(self._memory.counters[0]), saturations=self.saturations)


@kernel(inline="always")
def _saturated(value: int, largest: int, saturations: Integers, site: int) -> int:
    """Cut to a two's complement format, and count it."""
    cut = min(max(value, -largest - 1), largest)
    saturations[site] += cut != value
    return cut


@kernel()
def _advance(network: FixedNetwork, formats: Formats, memory: _Memory, steps: int) -> None:
    settings = network.settings
    overloads = np.empty(settings.machines, np.int64)
    per_job = np.empty((4, settings.jobs), np.int64)
    columns, pull, own, bias = per_job[0], per_job[1], per_job[2], per_job[3]
    for _ in range(steps):
        overload_sum = _sum_lines(network, formats, memory, overloads, columns)
        _job_terms(network, formats, memory, columns, pull, own, bias)
        _update_neurons(settings, formats, memory, overloads, pull, own, bias)
        activate(formats, memory.neurons, memory.outputs)
        _update_scalars(settings, formats, memory, overload_sum)
        memory.counters[0] += 1
        if memory.counters[0] % settings.interval == 0:
            overloaded = overload_sum > settings.overload_tolerance
            broken = _broken_terms(memory.neurons, overloaded, settings.margin)
            memory.saturations[_GAIN] += adapt_fixed(network, formats, memory.gains, memory.counters, broken)


@kernel()
def _sum_lines(network: FixedNetwork, formats: Formats, memory: _Memory, overloads: Integers, columns: Integers) -> int:
    """Fill in each machine's overload and each job's column sum, and return the sum of the overloads."""
    largest = (1 << formats.line_integer + formats.fraction) - 1
    shift = formats.duration + formats.output - formats.fraction
    up, down = max(-shift, 0), max(shift, 0)
    outputs, durations, makespan = memory.outputs, network.durations, max(memory.scalars[0], 0)
    columns[:] = 0
    for machine in range(overloads.size):
        load = 0
        for job in range(columns.size):
            load += times(durations[job] << up, outputs[machine, job], down)
            columns[job] += outputs[machine, job]
        overloads[machine] = _saturated(max(load - makespan, 0), largest, memory.saturations, _OVERLOAD)
    return _saturated(overloads.sum(), largest, memory.saturations, _OVERLOAD_SUM)


@kernel()
def _job_terms(
    network: FixedNetwork,
    formats: Formats,
    memory: _Memory,
    columns: Integers,
    pull: Integers,
    own: Integers,
    bias: Integers,
) -> None:
    """The drive on a neuron of job j is `own[j] * v - pull[j] * overload - bias[j]`."""
    gains, feedback, output = memory.gains, memory.scalars[1], formats.output
    largest = (1 << formats.line_integer + output) - 1
    error = _saturated(columns.sum() - (columns.size << output), largest, memory.saturations, _COUNT_ERROR)
    shared = times(gains[COUNT], error, output)
    shared -= times(feedback, network.settings.feedback_bias, formats.fraction)
    for job in range(columns.size):
        binary = times(gains[BINARY], network.weights[job], formats.duration)
        exclusion = times(gains[EXCLUSION], network.weights[job], formats.duration)
        pull[job] = times(gains[OVERLOAD], network.durations[job], formats.duration)
        own[job] = 2 * binary + exclusion - feedback
        from_column = times(gains[ASSIGNMENT] + exclusion, columns[job], output)
        bias[job] = from_column + binary - gains[ASSIGNMENT] + shared


@kernel()
def _update_neurons(
    settings: Settings,
    formats: Formats,
    memory: _Memory,
    overloads: Integers,
    pull: Integers,
    own: Integers,
    bias: Integers,
) -> None:
    states, outputs, limit, clamped = memory.neurons, memory.outputs, settings.state_limit, 0
    for machine in range(settings.machines):
        overload, tie = overloads[machine], settings.tie_break * machine
        for job in range(settings.jobs):
            state = states[machine, job]
            state -= times(settings.leak, state, formats.fraction)
            state += times(own[job], outputs[machine, job], formats.output)
            state -= times(pull[job], overload, formats.fraction) + bias[job] + tie
            clamped += abs(state) > limit
            states[machine, job] = min(max(state, -limit), limit)
    # A limit inside the format is the network's own; only the format's edge is a saturation.
    if limit == formats.largest_state:
        memory.saturations[_STATE] += clamped


@kernel()
def _update_scalars(settings: Settings, formats: Formats, memory: _Memory, overload_sum: int) -> None:
    fraction, largest, gains = formats.fraction, formats.largest_gain, memory.gains
    state, feedback = memory.scalars[0], memory.scalars[1]
    force = times(gains[OVERLOAD], overload_sum, fraction) - gains[MAKESPAN]
    force = _saturated(force, largest, memory.saturations, _FORCE)
    share = times(settings.makespan_feedback_share, feedback, fraction)
    moved = state + times(settings.makespan_rate, force, fraction)
    moved -= times(settings.makespan_leak, state, fraction)
    moved -= times(share, max(state, 0) - settings.makespan_feedback_bias, fraction)
    memory.scalars[0] = _saturated(moved, largest, memory.saturations, _MAKESPAN)
    memory.scalars[1] = feedback - times(settings.feedback_decay, feedback, fraction)


@kernel()
def _broken_terms(states: Integers, overloaded: bool, margin: int) -> int:
    """A bit for each `Term` whose constraint is broken."""
    several = none = soft = False
    for job in range(states.shape[1]):
        on = 0
        for state in states[:, job]:
            on, soft = on + (state >= 0), soft or abs(state) < margin
        several, none = several or on > 1, none or on == 0
    mask = overloaded << MAKESPAN | overloaded << OVERLOAD | (several or none) << ASSIGNMENT
    return mask | soft << BINARY | several << EXCLUSION | none << COUNT
