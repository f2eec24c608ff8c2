"""The neuron array in integers: the specification of its digital core, which matches it bit for bit.

`network.py` gives the equations. Every product is rounded once, half up, to `Widths.fraction` fraction bits. Sums are
exact, so neither their order nor the core's number of lanes can affect the result. Values saturate only at the
`SATURATION_SITES`.
"""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.controller import STAGE, STEPS, adapt_fixed, new_counters
from hopsched.solvers.annealing.fixed_math import Formats, activate, formats_of, times
from hopsched.solvers.annealing.noise import seeded_fixed_states
from hopsched.solvers.annealing.plan import START
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.array.constraints import broken_terms
from hopsched.solvers.array.decode import decode
from hopsched.solvers.array.quantise import FixedArrayNetwork, Settings
from hopsched.solvers.array.state import Term
from hopsched.solvers.outcome import Outcome

MAKESPAN, OVERLOAD, ASSIGNMENT, BINARY, EXCLUSION, COUNT = map(int, Term)  # as plain integers, for numba
_MAKESPAN_STATE, _FEEDBACK = range(2)  # the indices of `_Memory.scalars`

SATURATION_SITES = ("state", "overload", "overload_sum", "count_error", "makespan_force", "makespan", "gain")
_STATE_SITE, _OVERLOAD_SITE, _OVERLOAD_SUM_SITE, _COUNT_SITE, _FORCE_SITE, _MAKESPAN_SITE, _GAIN_SITE = range(7)


class FixedState(NamedTuple):
    """Every bit that one step of the array hands to the next.

    Parameters
    ----------
    neurons, outputs
        The neurons' states and outputs, indexed by machine and job.
    makespan, feedback, gains
        As in `State`.
    stage
        The index of the current stage of the annealing plan.
    saturations
        How many values have saturated so far, at all sites together.
    """

    neurons: Integers
    outputs: Integers
    makespan: int
    feedback: int
    gains: Integers
    stage: int
    saturations: int


class _Memory(NamedTuple):
    """A run's state, as arrays that the kernel updates in place. `saturations` has a count for each site."""

    neurons: Integers
    outputs: Integers
    gains: Integers
    scalars: Integers
    counters: Integers
    saturations: Integers


class _JobCoefficients(NamedTuple):
    """What all the neurons of a job share in one step, indexed by job.

    A neuron with output v is driven by `self_gain * v - overload_gain * overload - bias`, less the tie-break.
    """

    self_gain: Integers
    overload_gain: Integers
    bias: Integers


class FixedRun:
    """One start of the quantised array, which can be advanced any number of steps at a time."""

    def __init__(self, network: FixedArrayNetwork, widths: Widths, seed: int) -> None:
        settings = network.settings
        neurons = seeded_fixed_states(settings, seed, shape=(settings.machines, settings.jobs))
        self._network = network
        self._formats = formats_of(widths)
        self._memory = _Memory(
            neurons=neurons,
            outputs=np.empty_like(neurons),
            gains=network.table[0, START].copy(),
            scalars=np.array([settings.makespan_start, settings.feedback], np.int64),
            counters=new_counters(),
            saturations=np.zeros(len(SATURATION_SITES), np.int64),
        )
        activate(self._formats, neurons, self._memory.outputs)

    def advance(self, steps: int) -> None:
        """Make `steps` more steps."""
        _advance(self._network, self._formats, self._memory, steps)

    @property
    def state(self) -> FixedState:
        """A copy of the current state."""
        memory = self._memory
        return FixedState(
            neurons=memory.neurons.copy(),
            outputs=memory.outputs.copy(),
            makespan=int(memory.scalars[_MAKESPAN_STATE]),
            feedback=int(memory.scalars[_FEEDBACK]),
            gains=memory.gains.copy(),
            stage=int(memory.counters[STAGE]),
            saturations=int(memory.saturations.sum()),
        )

    @property
    def saturations(self) -> dict[str, int]:
        """How many values have saturated so far at each of the `SATURATION_SITES`."""
        return dict(zip(SATURATION_SITES, self._memory.saturations.tolist(), strict=True))

    def outcome(self) -> Outcome:
        """Decode the current state."""
        memory = self._memory
        return Outcome(decode(memory.neurons), steps=int(memory.counters[STEPS]), saturations=self.saturations)


@kernel()
def _advance(network: FixedArrayNetwork, formats: Formats, memory: _Memory, steps: int) -> None:
    """Make `steps` steps, with a controller check after every `settings.interval` steps of the run."""
    settings = network.settings
    overloads = np.empty(settings.machines, np.int64)
    per_job = np.empty((4, settings.jobs), np.int64)
    column_sums = per_job[0]
    coefficients = _JobCoefficients(self_gain=per_job[1], overload_gain=per_job[2], bias=per_job[3])
    for _ in range(steps):
        overload_sum = _sum_lines(network, formats, memory, overloads, column_sums)
        _job_coefficients(network, formats, memory, column_sums, coefficients)
        _update_neurons(settings, formats, memory, overloads, coefficients)
        activate(formats, memory.neurons, memory.outputs)
        _update_scalars(settings, formats, memory, overload_sum)
        memory.counters[STEPS] += 1
        if memory.counters[STEPS] % settings.interval == 0:
            overloaded = overload_sum > settings.overload_tolerance
            broken = broken_terms(memory.neurons, overloaded, settings.margin)
            memory.saturations[_GAIN_SITE] += adapt_fixed(network, formats, memory.gains, memory.counters, broken)


@kernel(inline="always")
def _saturated(value: int, largest: int, saturations: Integers, site: int) -> int:
    """Clamp a value to the two's complement format whose maximum is `largest`, and count a saturation at `site`."""
    clamped = min(max(value, -largest - 1), largest)
    saturations[site] += clamped != value
    return clamped


@kernel()
def _sum_lines(
    network: FixedArrayNetwork, formats: Formats, memory: _Memory, overloads: Integers, column_sums: Integers
) -> int:
    """Fill in each machine's overload and each job's column sum. Returns the sum of the overloads."""
    outputs = memory.outputs
    durations = network.durations
    makespan = max(memory.scalars[_MAKESPAN_STATE], 0)
    largest = (1 << (formats.line_integer + formats.fraction)) - 1
    # The product of a duration and an output can have more fraction bits than a load, or fewer.
    surplus_bits = formats.duration + formats.output - formats.fraction
    left_shift = max(-surplus_bits, 0)
    right_shift = max(surplus_bits, 0)
    column_sums[:] = 0
    for machine in range(overloads.size):
        load = 0
        for job in range(column_sums.size):
            load += times(durations[job] << left_shift, outputs[machine, job], right_shift)
            column_sums[job] += outputs[machine, job]
        overloads[machine] = _saturated(max(load - makespan, 0), largest, memory.saturations, _OVERLOAD_SITE)
    return _saturated(overloads.sum(), largest, memory.saturations, _OVERLOAD_SUM_SITE)


@kernel()
def _job_coefficients(
    network: FixedArrayNetwork, formats: Formats, memory: _Memory, column_sums: Integers, coefficients: _JobCoefficients
) -> None:
    """Fill in `coefficients` from the gains, the self-feedback and the column sums."""
    gains = memory.gains
    feedback = memory.scalars[_FEEDBACK]
    jobs = column_sums.size
    largest = (1 << (formats.line_integer + formats.output)) - 1
    count_error = _saturated(column_sums.sum() - (jobs << formats.output), largest, memory.saturations, _COUNT_SITE)
    common_bias = times(gains[COUNT], count_error, formats.output)
    common_bias -= times(feedback, network.settings.feedback_bias, formats.fraction)
    for job in range(jobs):
        binary_gain = times(gains[BINARY], network.weights[job], formats.duration)
        exclusion_gain = times(gains[EXCLUSION], network.weights[job], formats.duration)
        coefficients.overload_gain[job] = times(gains[OVERLOAD], network.durations[job], formats.duration)
        coefficients.self_gain[job] = 2 * binary_gain + exclusion_gain - feedback
        column_bias = times(gains[ASSIGNMENT] + exclusion_gain, column_sums[job], formats.output)
        coefficients.bias[job] = column_bias + binary_gain - gains[ASSIGNMENT] + common_bias


@kernel()
def _update_neurons(
    settings: Settings, formats: Formats, memory: _Memory, overloads: Integers, coefficients: _JobCoefficients
) -> None:
    """Move every neuron's state by one step."""
    self_gain, overload_gain, bias = coefficients
    states = memory.neurons
    outputs = memory.outputs
    limit = settings.state_limit
    clamped = 0
    for machine in range(settings.machines):
        overload = overloads[machine]
        tie_break = settings.tie_break * machine
        for job in range(settings.jobs):
            state = states[machine, job]
            state -= times(settings.leak, state, formats.fraction)
            state += times(self_gain[job], outputs[machine, job], formats.output)
            state -= times(overload_gain[job], overload, formats.fraction) + bias[job] + tie_break
            clamped += abs(state) > limit
            states[machine, job] = min(max(state, -limit), limit)
    # A lower limit is part of the network. Only reaching the end of the format is a saturation.
    if limit == formats.largest_state:
        memory.saturations[_STATE_SITE] += clamped


@kernel()
def _update_scalars(settings: Settings, formats: Formats, memory: _Memory, overload_sum: int) -> None:
    """Move the makespan neuron by one step, and decay the self-feedback."""
    fraction = formats.fraction
    largest = formats.largest_gain
    state = memory.scalars[_MAKESPAN_STATE]
    feedback = memory.scalars[_FEEDBACK]

    force = times(memory.gains[OVERLOAD], overload_sum, fraction) - memory.gains[MAKESPAN]
    force = _saturated(force, largest, memory.saturations, _FORCE_SITE)
    makespan_feedback = times(settings.makespan_feedback_share, feedback, fraction)
    next_state = state + times(settings.makespan_rate, force, fraction)
    next_state -= times(settings.makespan_leak, state, fraction)
    next_state -= times(makespan_feedback, max(state, 0) - settings.makespan_feedback_bias, fraction)
    memory.scalars[_MAKESPAN_STATE] = _saturated(next_state, largest, memory.saturations, _MAKESPAN_SITE)

    memory.scalars[_FEEDBACK] = feedback - times(settings.feedback_decay, feedback, fraction)
