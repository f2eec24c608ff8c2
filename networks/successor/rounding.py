"""What `rounding.py` needs of the successor network: its fixed-point state as reals, and a bound on a step's error."""

from dataclasses import replace

import numpy as np

from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.successor.energy import outputs_of
from hopsched.solvers.successor.fixed_kernel import FixedState
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.quantise import RATE_FRACTION, fine_bits, gain_scales
from hopsched.solvers.successor.state import ROW_PRICE, TIME, WEIGHT, State


def real(state: FixedState, widths: Widths) -> State:
    bit = 2.0**-widths.fraction
    reals = state.reals * bit
    reals[:ROW_PRICE] /= 1 << fine_bits(widths)
    return State(state.neurons * bit, reals, state.feedback * bit, state.gains * bit * gain_scales())


def within_formats(network: SuccessorNetwork, widths: Widths) -> SuccessorNetwork:
    return replace(network, state_limit=min(network.state_limit, 2.0**widths.state_integer))


def step_bound(network: SuccessorNetwork, widths: Widths, state: State, outputs: Floats) -> tuple[Floats, bool]:
    """As `array_rounding.step_bound`. A time, a weight or a parameter is off by at most a bit."""
    bit, (objective, starts, rows, columns, timing, binary) = 2.0**-widths.fraction, state.gains
    exact, times, feedback = outputs_of(network, state), state.reals[TIME], state.feedback
    ready, to_job = network.setups + times[:, None], network.neuron_mask * (np.arange(len(times)) > 0)
    in_output = np.abs(outputs - exact)
    in_wait = in_output * ready + 2 * bit * outputs + bit / 2 * (outputs > 0)
    breach = network.durations + exact * ready - times
    gain, pressure, in_pressure = objective, state.reals[WEIGHT] * to_job, bit * to_job
    if not network.multipliers:
        in_pressure = (in_wait + 2 * bit) * to_job
        gain, pressure = timing, np.maximum(breach, 0) * to_job
    in_force = (gain * in_pressure + 2 * bit) * (ready + 2 * bit) + 2 * bit * gain * pressure
    in_sums = np.array([in_output.sum(axis=1), in_output.sum(axis=0)])
    in_terms = (np.append(starts, np.full(network.jobs, rows)) * in_sums[0])[:, None] + columns * in_sums[1]
    neurons = (
        in_force + in_terms + abs(2 * binary - feedback) * in_output + bit * (np.abs(state.neurons) + feedback + 4)
    )

    in_flows = (in_output * pressure + outputs * in_pressure + bit / 2 * (outputs > 0)).sum(axis=1)
    in_flows += (in_wait if network.multipliers else in_pressure).sum(axis=0) + 2 * bit
    flows = (exact * pressure).sum(axis=1) + (exact * ready if network.multipliers else pressure).sum(axis=0) + 2
    stiffness, fine = 1 if network.multipliers else timing, 2.0**-RATE_FRACTION
    stride, in_stride = network.times.rate * stiffness, bit + fine * stiffness
    moves = (stride + in_stride) * in_flows + in_stride * flows + fine * objective + bit * (4 * feedback + 6)
    errors = np.array([outputs.sum(axis=1), outputs.sum(axis=0)]) + network.machines
    prices = max(network.price_rate, network.start_price_rate) * in_sums + bit * (errors + 2)
    rest = [bit * (feedback + 1)], bit * (state.gains + gain_scales())
    doubt = not network.multipliers and abs(pressure.max() - network.timing_tolerance) <= in_pressure.max() + bit
    return np.concatenate([neurons.ravel(), moves, moves, prices.ravel(), *rest]), bool(doubt)
