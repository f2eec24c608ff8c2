"""The successor network in integers: the specification of its digital core, which matches it bit for bit.

`network.py` gives the equations, and `float_kernel.py` explains the pressure on a link and the sums `errors` and
`flows`. Every product is rounded once, half up. Sums are exact, so their order cannot affect the result.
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
from hopsched.solvers.outcome import Outcome
from hopsched.solvers.successor.constraints import broken_terms
from hopsched.solvers.successor.decode import decode
from hopsched.solvers.successor.quantise import RATE_FRACTION, TIMING_SHIFT, FixedSuccessorNetwork, Settings, fine_bits
from hopsched.solvers.successor.state import COLUMN_PRICE, REALS, ROW_PRICE, TIME, WEIGHT, Term

OBJECTIVE, STARTS, ROWS, COLUMNS, TIMING, BINARY = map(int, Term)  # as plain integers, for numba
_ROW, _COLUMN = range(2)  # the first index of `errors`, `biases` and `flows`

SATURATION_SITES = ("pressure", "gain")
_PRESSURE_SITE, _GAIN_SITE = range(2)


class FixedState(NamedTuple):
    """Every bit that one step of the successor network hands to the next.

    Parameters
    ----------
    neurons, outputs
        The neurons' states and outputs, indexed by predecessor and successor.
    reals, feedback, gains
        As in `State`. The times and weights have `fine_bits` extra fraction bits, and the gains are divided by
        `gain_scales`.
    stage
        The index of the current stage of the annealing plan.
    saturations
        How many values have saturated so far, at all sites together.
    """

    neurons: Integers
    outputs: Integers
    reals: Integers
    feedback: int
    gains: Integers
    stage: int
    saturations: int


class _Memory(NamedTuple):
    """A run's state, as arrays that the kernel updates in place. `saturations` has a count for each site."""

    neurons: Integers
    outputs: Integers
    reals: Integers
    feedback: Integers  # has one element
    gains: Integers
    counters: Integers
    saturations: Integers


class FixedRun:
    """One start of the quantised successor network, which can be advanced any number of steps at a time."""

    def __init__(self, network: FixedSuccessorNetwork, widths: Widths, seed: int) -> None:
        settings = network.settings
        # Transposed, because this network draws its noise row by row and favours columns.
        transposed = seeded_fixed_states(settings, seed, shape=(settings.size, settings.size))
        neurons = np.ascontiguousarray(transposed.T)
        self._network = network
        self._formats = formats_of(widths)
        self._fine_bits = fine_bits(widths)
        self._memory = _Memory(
            neurons=neurons,
            outputs=np.empty_like(neurons),
            reals=np.zeros((len(REALS), settings.size), np.int64),
            feedback=np.array([settings.feedback], np.int64),
            gains=network.table[0, START].copy(),
            counters=new_counters(),
            saturations=np.zeros(len(SATURATION_SITES), np.int64),
        )
        _update_outputs(settings, self._formats, self._memory)

    def advance(self, steps: int) -> None:
        """Make `steps` more steps."""
        _advance(self._network, self._formats, self._fine_bits, self._memory, steps)

    @property
    def state(self) -> FixedState:
        """A copy of the current state."""
        memory = self._memory
        return FixedState(
            neurons=memory.neurons.copy(),
            outputs=memory.outputs.copy(),
            reals=memory.reals.copy(),
            feedback=int(memory.feedback[0]),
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
        predecessors = decode(self._memory.neurons, self._network.settings.machines)
        return Outcome(predecessors, steps=int(self._memory.counters[STEPS]), saturations=self.saturations)


@kernel()
def _advance(network: FixedSuccessorNetwork, formats: Formats, fine: int, memory: _Memory, steps: int) -> None:
    """Make `steps` steps, with a controller check every `settings.interval` steps. `fine` is `fine_bits`."""
    settings = network.settings
    line_sums = np.empty((3, 2, settings.size), np.int64)
    errors = line_sums[0]
    biases = line_sums[1]
    flows = line_sums[2]
    for _ in range(steps):
        _sum_lines(settings, formats, memory, errors, biases)
        max_violation = _update_neurons(network, formats, fine, memory, biases, flows)
        _update_outputs(settings, formats, memory)
        _update_times_and_weights(network, formats, fine, memory, flows)
        _update_prices(settings, formats, memory.reals, errors)
        memory.feedback[0] -= times(settings.feedback_decay, memory.feedback[0], formats.fraction)
        memory.counters[STEPS] += 1
        if memory.counters[STEPS] % settings.interval == 0:
            mistimed = max_violation > settings.timing_tolerance
            multipliers = settings.multipliers != 0
            broken = broken_terms(memory.neurons, settings.machines, multipliers, mistimed, settings.margin)
            memory.saturations[_GAIN_SITE] += adapt_fixed(network, formats, memory.gains, memory.counters, broken)


@kernel()
def _sum_lines(settings: Settings, formats: Formats, memory: _Memory, errors: Integers, biases: Integers) -> None:
    """Fill in the error of each row's and each column's sum, and its bias: its price plus its penalty's derivative."""
    outputs = memory.outputs
    gains = memory.gains
    output_bits = formats.output
    errors[:] = (-1) << output_bits
    errors[_ROW, 0] = (-settings.machines) << output_bits
    for before in range(settings.size):
        row_sum = 0
        for job in range(settings.size):
            row_sum += outputs[before, job]
            errors[_COLUMN, job] += outputs[before, job]
        errors[_ROW, before] += row_sum
    errors[_COLUMN, 0] = 0  # column 0 is unconstrained

    for job in range(settings.size):
        row_gain = gains[ROWS if job > 0 else STARTS]
        row_error = errors[_ROW, job]
        if job == 0 and settings.multipliers:
            row_error = max(row_error, 0)  # leaving machines idle is not penalised
        column_error = errors[_COLUMN, job]
        biases[_ROW, job] = memory.reals[ROW_PRICE, job] + times(row_gain, row_error, output_bits)
        biases[_COLUMN, job] = memory.reals[COLUMN_PRICE, job] + times(gains[COLUMNS], column_error, output_bits)


@kernel()
def _update_neurons(
    network: FixedSuccessorNetwork, formats: Formats, fine: int, memory: _Memory, biases: Integers, flows: Integers
) -> int:
    """Move every neuron by one step, and fill in `flows`. Returns the largest violation of a timing constraint."""
    settings = network.settings
    states = memory.neurons
    reals = memory.reals
    gains = memory.gains
    fraction = formats.fraction
    limit = settings.state_limit
    multipliers = settings.multipliers
    # The product below is scaled up to suit the timing gain's format. For the objective gain that is then undone.
    pressure_gain = gains[OBJECTIVE if multipliers else TIMING]
    unscale = TIMING_SHIFT if multipliers else 0
    self_gain = 2 * gains[BINARY] - memory.feedback[0]
    common_bias = gains[BINARY] - times(memory.feedback[0], settings.feedback_bias, fraction)
    max_pressure = saturations = 0
    flows[:] = 0
    for before in range(settings.size):
        for job in range(settings.size):
            state = states[before, job]
            output = memory.outputs[before, job]
            ready = network.setups[before, job] + (reals[TIME, before] >> fine)
            wait = times(output, ready, formats.output)
            violation = max(network.durations[job] + wait - (reals[TIME, job] >> fine), 0)
            if job == before or job == 0:
                pressure = 0
            elif multipliers:
                pressure = reals[WEIGHT, job] >> fine
            else:
                pressure = violation
            flows[_ROW, before] += times(output, pressure, formats.output)
            flows[_COLUMN, job] += wait if multipliers else pressure
            max_pressure = max(max_pressure, pressure)

            force = times(pressure_gain, pressure, fraction - TIMING_SHIFT) >> unscale
            saturations += force > formats.largest_gain
            state += times(self_gain, output, formats.output) - times(settings.leak, state, fraction)
            state -= times(min(force, formats.largest_gain), ready, fraction)
            state -= common_bias + biases[_ROW, before] + biases[_COLUMN, job]
            states[before, job] = min(max(state, -limit), limit)
    memory.saturations[_PRESSURE_SITE] += saturations
    return 0 if multipliers else max_pressure


@kernel()
def _update_outputs(settings: Settings, formats: Formats, memory: _Memory) -> None:
    """Compute the outputs from the states, and turn off the diagonal, which has no neurons."""
    activate(formats, memory.neurons, memory.outputs)
    for job in range(settings.size):
        memory.neurons[job, job] = -settings.state_limit
        memory.outputs[job, job] = 0


@kernel()
def _update_times_and_weights(
    network: FixedSuccessorNetwork, formats: Formats, fine: int, memory: _Memory, flows: Integers
) -> None:
    """Move each job's completion time and weight by one step, and clamp them between 0 and 1."""
    settings = network.settings
    reals = memory.reals
    fraction = formats.fraction
    multipliers = settings.multipliers
    to_fine = fraction - fine  # the shift that leaves a product with the fraction bits of a time
    max_time = (1 << (fraction + fine)) - 1
    max_weight = max_time if multipliers else 0

    # The step size is the fraction of its error that a time or a weight corrects, and must stay below 1.
    unit_gain = 1 << (fraction - TIMING_SHIFT)  # 1 in the timing gain's format
    timing_gain = unit_gain if multipliers else memory.gains[TIMING]
    step_size = min(times(settings.time_rate, timing_gain, RATE_FRACTION - TIMING_SHIFT), (1 << fraction) - 1)
    feedback = times(settings.time_feedback_share, memory.feedback[0], fraction)
    drift = times(feedback, settings.time_feedback_bias, to_fine)
    if not multipliers:
        drift -= times(settings.time_rate, memory.gains[OBJECTIVE], RATE_FRACTION - fine)

    for job in range(1, settings.size):
        time = reals[TIME, job] >> fine
        if multipliers:
            time_error = flows[_COLUMN, job] + network.durations[job] - time
        else:
            time_error = flows[_COLUMN, job] - flows[_ROW, job]
        time_change = times(step_size, time_error, to_fine) - times(settings.time_leak + feedback, time, to_fine)
        reals[TIME, job] = min(max(reals[TIME, job] + time_change + drift, 0), max_time)

        weight_error = settings.own_weight + flows[_ROW, job] - (reals[WEIGHT, job] >> fine)
        weight_change = times(step_size, weight_error, to_fine)
        reals[WEIGHT, job] = min(max(reals[WEIGHT, job] + weight_change, 0), max_weight)


@kernel()
def _update_prices(settings: Settings, formats: Formats, reals: Integers, errors: Integers) -> None:
    """Move the price of each row and column by one step, and clamp it. The price of row 0 stays non-negative."""
    limit = settings.state_limit
    for job in range(settings.size):
        rate = settings.price_rate if job > 0 else settings.start_price_rate
        lowest = -limit if job > 0 else 0
        row_price = reals[ROW_PRICE, job] + times(rate, errors[_ROW, job], formats.output)
        column_price = reals[COLUMN_PRICE, job] + times(rate, errors[_COLUMN, job], formats.output)
        reals[ROW_PRICE, job] = min(max(row_price, lowest), limit)
        reals[COLUMN_PRICE, job] = min(max(column_price, lowest), limit)
