"""The successor network in integers. It is the specification of its core, which matches it bit for bit.

As in the makespan networks', every product is rounded once and sums are exact.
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
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.successor.decode import decode
from hopsched.solvers.successor.quantise import RATE_FRACTION, TIMING_SHIFT, FixedSuccessor, Settings, fine_bits
from hopsched.solvers.successor.state import COLUMN_PRICE, REALS, ROW_PRICE, TIME, WEIGHT, Term

OBJECTIVE, STARTS, ROWS, COLUMNS, TIMING, BINARY = map(int, Term)

SATURATION_SITES = ("pressure", "gain")
_PRESSURE, _GAIN = range(len(SATURATION_SITES))


class FixedState(NamedTuple):
    """Every bit that one step hands to the next. The times and weights in `reals` have `fine_bits` more."""

    neurons: Integers
    outputs: Integers
    reals: Integers
    feedback: int
    gains: Integers
    stage: int
    saturations: int


class _Memory(NamedTuple):
    neurons: Integers
    outputs: Integers
    reals: Integers
    feedback: Integers
    gains: Integers
    counters: Integers  # steps made, stage, checks made in the stage
    saturations: Integers


class FixedRun:
    """One start of a quantised network, which can be advanced a step at a time."""

    def __init__(self, network: FixedSuccessor, widths: Widths, seed: int) -> None:
        settings = network.settings
        neurons = np.ascontiguousarray(seeded_fixed_states(settings, seed, (settings.size, settings.size)).T)
        self._network, self._formats, self._fine = network, formats_of(widths), fine_bits(widths)
        self._memory = _Memory(
            neurons,
            np.empty_like(neurons),
            np.zeros((len(REALS), settings.size), np.int64),
            np.array([settings.feedback], np.int64),
            network.table[0, START].copy(),
            np.zeros(3, np.int64),
            np.zeros(len(SATURATION_SITES), np.int64),
        )
        _read_neurons(settings, self._formats, self._memory)

    def advance(self, steps: int) -> None:
        _advance(self._network, self._formats, self._fine, self._memory, steps)

    @property
    def state(self) -> FixedState:
        """A copy of the present state."""
        neurons, outputs, reals, feedback, gains, counters, saturations = (part.copy() for part in self._memory)
        return FixedState(neurons, outputs, reals, int(feedback[0]), gains, int(counters[1]), int(saturations.sum()))

    @property
    def saturations(self) -> dict[str, int]:
        return dict(zip(SATURATION_SITES, self._memory.saturations.tolist(), strict=True))

    def outcome(self) -> Outcome:
        predecessors = decode(self._memory.neurons, self._network.settings.machines)
        return Outcome(predecessors, int(self._memory.counters[0]), saturations=self.saturations)


@kernel()
def _read_neurons(settings: Settings, formats: Formats, memory: _Memory) -> None:
    activate(formats, memory.neurons, memory.outputs)
    for job in range(settings.size):
        memory.neurons[job, job], memory.outputs[job, job] = -settings.state_limit, 0


@kernel()
def _advance(network: FixedSuccessor, formats: Formats, fine: int, memory: _Memory, steps: int) -> None:
    """Row 0 of `errors`, `terms` and `flows` is by row of the matrix, and row 1 by column."""
    settings, lines = network.settings, np.empty((3, 2, network.settings.size), np.int64)
    errors, terms, flows = lines[0], lines[1], lines[2]
    for _ in range(steps):
        _sum_lines(settings, formats, memory, errors, terms)
        worst = _update_neurons(network, formats, fine, memory, terms, flows)
        _read_neurons(settings, formats, memory)
        _update_times(network, formats, fine, memory, flows)
        _update_prices(settings, formats, memory.reals, errors)
        memory.feedback[0] -= times(settings.feedback_decay, memory.feedback[0], formats.fraction)
        memory.counters[0] += 1
        if memory.counters[0] % settings.interval == 0:
            broken = _broken_terms(settings, memory.neurons, worst > settings.timing_tolerance)
            memory.saturations[_GAIN] += adapt_fixed(network, formats, memory.gains, memory.counters, broken)


@kernel()
def _sum_lines(settings: Settings, formats: Formats, memory: _Memory, errors: Integers, terms: Integers) -> None:
    outputs, gains, bits = memory.outputs, memory.gains, formats.output
    errors[:] = -1 << bits
    errors[0, 0] = -settings.machines << bits
    for before in range(settings.size):
        row = 0
        for job in range(settings.size):
            row += outputs[before, job]
            errors[1, job] += outputs[before, job]
        errors[0, before] += row
    errors[1, 0] = 0
    for job in range(settings.size):
        error = max(errors[0, job], 0) if settings.multipliers and not job else errors[0, job]
        terms[0, job] = memory.reals[ROW_PRICE, job] + times(gains[ROWS if job else STARTS], error, bits)
        terms[1, job] = memory.reals[COLUMN_PRICE, job] + times(gains[COLUMNS], errors[1, job], bits)


@kernel()
def _update_neurons(
    network: FixedSuccessor, formats: Formats, fine: int, memory: _Memory, terms: Integers, flows: Integers
) -> int:
    """Returns the largest breach of a timing constraint. The pressure on a link is that breach, or else a weight."""
    settings, states, reals, gains = network.settings, memory.neurons, memory.reals, memory.gains
    fraction, limit, multipliers = formats.fraction, settings.state_limit, settings.multipliers
    gain, down = (gains[OBJECTIVE], TIMING_SHIFT) if multipliers else (gains[TIMING], 0)
    own, worst, cuts = 2 * gains[BINARY] - memory.feedback[0], 0, 0
    shared = gains[BINARY] - times(memory.feedback[0], settings.feedback_bias, fraction)
    flows[:] = 0
    for before in range(settings.size):
        for job in range(settings.size):
            state, output = states[before, job], memory.outputs[before, job]
            ready = network.setups[before, job] + (reals[TIME, before] >> fine)
            wait = times(output, ready, formats.output)
            breach = max(network.durations[job] + wait - (reals[TIME, job] >> fine), 0)
            pressure = 0 if job == before or not job else reals[WEIGHT, job] >> fine if multipliers else breach
            flows[0, before] += times(output, pressure, formats.output)
            flows[1, job] += wait if multipliers else pressure
            force = times(gain, pressure, fraction - TIMING_SHIFT) >> down
            worst, cuts = max(worst, pressure), cuts + (force > formats.largest_gain)
            state += times(own, output, formats.output) - times(settings.leak, state, fraction)
            state -= (
                times(min(force, formats.largest_gain), ready, fraction) + shared + terms[0, before] + terms[1, job]
            )
            states[before, job] = min(max(state, -limit), limit)
    memory.saturations[_PRESSURE] += cuts
    return 0 if multipliers else worst


@kernel()
def _update_times(network: FixedSuccessor, formats: Formats, fine: int, memory: _Memory, flows: Integers) -> None:
    """The times and the weights. `stride` is the share of their error that a step takes off, and is below 1."""
    settings, reals, gains, fraction = network.settings, memory.reals, memory.gains, formats.fraction
    multipliers, shift, top = settings.multipliers, fraction - fine, (1 << fraction + fine) - 1
    stiffness = 1 << fraction - TIMING_SHIFT if multipliers else gains[TIMING]
    stride = min(times(settings.time_rate, stiffness, RATE_FRACTION - TIMING_SHIFT), top >> fine)
    feedback = times(settings.time_feedback_share, memory.feedback[0], fraction)
    bias = times(feedback, settings.time_feedback_bias, shift)
    bias -= 0 if multipliers else times(settings.time_rate, gains[OBJECTIVE], RATE_FRACTION - fine)
    for job in range(1, settings.size):
        time, weight = reals[TIME, job] >> fine, reals[WEIGHT, job] >> fine
        error = flows[1, job] + (network.durations[job] - time if multipliers else -flows[0, job])
        moved = reals[TIME, job] + times(stride, error, shift) - times(settings.time_leak + feedback, time, shift)
        reals[TIME, job] = min(max(moved + bias, 0), top)
        moved = reals[WEIGHT, job] + times(stride, settings.own_weight + flows[0, job] - weight, shift)
        reals[WEIGHT, job] = min(max(moved, 0), top if multipliers else 0)


@kernel()
def _update_prices(settings: Settings, formats: Formats, reals: Integers, errors: Integers) -> None:
    limit = settings.state_limit
    for job in range(settings.size):
        rate = settings.price_rate if job else settings.start_price_rate
        for side in range(2):
            moved = reals[ROW_PRICE + side, job] + times(rate, errors[side, job], formats.output)
            reals[ROW_PRICE + side, job] = min(max(moved, -limit if job else 0), limit)


@kernel()
def _broken_terms(settings: Settings, states: Integers, late: bool) -> int:
    """A bit for each `Term` whose constraint is broken."""
    broken = late << TIMING
    for job in range(settings.size):
        successors = predecessors = 0
        for other in range(settings.size):
            if other != job:
                successors += states[job, other] >= 0
                predecessors += states[other, job] >= 0
                broken |= (abs(states[job, other]) < settings.margin) << BINARY
        if job:
            broken |= (successors != 1) << ROWS | (predecessors != 1) << COLUMNS
        else:
            broken |= (
                successors > settings.machines if settings.multipliers else successors != settings.machines
            ) << STARTS
    return broken
