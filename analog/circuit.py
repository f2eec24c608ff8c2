"""The value of every part, derived from a network's parameters.

Each neuron is a capacitor with a leak, read by a sigmoid amplifier. Summing amplifiers make the shared lines:
a load for each machine, a column sum for each job, and the count of neurons on. A rectifier turns each load
into an overload. Transconductors turn the lines into currents on the capacitors. The controller scales each
term's transconductors by a setting from 0 to 1, and a discharging capacitor scales the self-feedback.
"""

from dataclasses import dataclass
from math import inf, log
from typing import NamedTuple

import numpy as np

from hopsched.analog.components import Components
from hopsched.solvers.array.network import Floats, Network
from hopsched.solvers.array.penalties import Term

_HEADROOM = 0.8  # the share of the rail that a line's largest value takes
_UNLIMITED_STATES = 2.0**15  # the range given to a network that sets no limit on its states
_LAGS_A_PERIOD = 32  # the lines then settle in the first tenth of a period
_LOOP_MARGIN = 4  # an integrator behind three equal poles is stable up to a rate of 0.57 / lag
_IDEAL_PERIOD = 50e-9  # ideal amplifiers set no pace


class Scales(NamedTuple):
    """Volts for one unit of each quantity."""

    state: float
    output: float
    load: float
    column: float
    total: float


class Parts(NamedTuple):
    """Farads, siemens and amperes. Matrices have a row a machine; `synapses` has one for each `Term`."""

    capacitance: Floats
    leak: Floats
    load_inputs: Floats
    column_inputs: Floats
    count_inputs: Floats
    synapses: Floats
    self_feedback: Floats
    tie_break: Floats


class SharedParts(NamedTuple):
    """The parts that there is one of, and the values that all neurons have in common."""

    summing_conductance: float
    lag: float
    rail: float
    clamp_voltage: float
    clamp_conductance: float
    feedback_reference: float
    makespan_capacitance: float
    makespan_leak: float
    makespan_lift: float
    makespan_push: float
    makespan_feedback: float
    makespan_reference: float
    decay_capacitance: float
    decay_leak: float


@dataclass(frozen=True, eq=False)
class Circuit:
    """`full_scale` is the gain that a setting of 1 stands for, by `Term`. `period` is a step, in seconds."""

    network: Network
    components: Components
    clocked: bool
    period: float
    full_scale: Floats
    scales: Scales
    parts: Parts
    shared: SharedParts

    @property
    def mode(self) -> str:
        return "clocked" if self.clocked else "free-running"

    @property
    def state_limit(self) -> float:
        """Where the clamps hold a state, in the network's own units."""
        return self.shared.clamp_voltage / self.scales.state


def design(network: Network, components: Components, clocked: bool) -> Circuit:
    """Clocked, a period is exactly a step of the network. Free-running, a step is Euler's over a period."""
    shape, peak = (network.machines, network.jobs), network.peak_gains
    period = components.period or _shortest_period(network, components.lag, clocked)
    top, summing = _HEADROOM * components.rail, 1 / components.summing_resistance
    scales = Scales(
        state=top / (network.state_limit if network.state_limit < inf else _UNLIMITED_STATES),
        output=float(components.swing),
        load=top / _largest_load(network),
        column=top / network.machines,
        total=top / network.neurons,
    )
    leak, drive = _node(network.leak, components.capacitance, period, clocked)
    amperes = drive * scales.state  # the current that moves a state by 1 in a step

    def matrix(values: float | Floats) -> Floats:
        return np.array(np.broadcast_to(values, shape), np.float64, order="C")

    synapses = np.zeros((len(Term), *shape))
    synapses[Term.OVERLOAD] = network.durations / scales.load
    synapses[Term.ASSIGNMENT] = 1 / scales.column
    synapses[Term.BINARY] = network.weights / scales.output
    synapses[Term.EXCLUSION] = network.weights / scales.column
    synapses[Term.COUNT] = 1 / scales.total
    parts = Parts(
        capacitance=matrix(components.capacitance),
        leak=matrix(leak),
        load_inputs=matrix(summing * network.durations * scales.load / scales.output),
        column_inputs=matrix(summing * scales.column / scales.output),
        count_inputs=matrix(summing * scales.total / scales.output),
        synapses=amperes * peak[:, None, None] * synapses,
        self_feedback=matrix(amperes * network.feedback / scales.output),
        tie_break=matrix(amperes * network.tie_break * np.arange(network.machines)[:, None]),
    )
    shared = _shared_parts(network, components, scales, period, clocked)
    return Circuit(network, components, clocked, period, peak, scales, parts, shared)


def _largest_load(network: Network) -> float:
    """Every job on one machine, or the highest that the makespan neuron can overshoot to in a step."""
    neuron = network.makespan
    overshoot = max(1, neuron.rate * network.peak_gains[Term.OVERLOAD] * network.machines)
    return float(overshoot * max(network.durations.sum(), neuron.start, neuron.feedback_bias, 1))


def _shared_parts(
    network: Network, components: Components, scales: Scales, period: float, clocked: bool
) -> SharedParts:
    neuron, peak, capacitance = network.makespan, network.peak_gains, components.capacitance
    leak, drive = _node(neuron.leak, capacitance, period, clocked)
    shared = SharedParts(
        summing_conductance=1 / components.summing_resistance,
        lag=components.lag,
        rail=components.rail,
        clamp_voltage=_HEADROOM * components.rail,
        # With a clock the clamp is applied at each edge instead, which is exact.
        clamp_conductance=0.0 if clocked else 16 * capacitance / period,
        feedback_reference=network.feedback_bias * scales.output,
        makespan_capacitance=capacitance,
        makespan_leak=leak,
        makespan_lift=drive * neuron.rate * peak[Term.OVERLOAD],
        makespan_push=drive * neuron.rate * peak[Term.MAKESPAN] * scales.load,
        makespan_feedback=drive * neuron.feedback_share * network.feedback,
        makespan_reference=neuron.feedback_bias * scales.load,
        decay_capacitance=capacitance,
        decay_leak=_node(network.feedback_decay, capacitance, period, clocked)[0],
    )
    return SharedParts(*map(float, shared))


def _node(leak: float, capacitance: float, period: float, clocked: bool) -> tuple[float, float]:
    """The conductance that loses the share `leak` in a step, and the amperes that add a volt in a step.

    Under a held current I the node goes to k V + (1 - k) I / G, with k = exp(-G T / C).
    """
    rate = capacitance / period
    if not clocked or leak == 0:
        return leak * rate, rate
    conductance = -log(1 - leak) * rate
    return conductance, conductance / leak


def fastest_rate(network: Network, gains: Floats) -> float:
    """A bound on the rate of any negative feedback loop, in 1 / steps. The sigmoid's slope is at most 1/4."""
    through_overload = gains[Term.OVERLOAD] * (network.durations**2).sum()
    through_column = (gains[Term.ASSIGNMENT] + gains[Term.EXCLUSION]) * network.machines
    neurons = (through_overload + through_column + gains[Term.COUNT] * network.neurons + network.feedback) / 4
    return float(neurons + network.makespan.rate * gains[Term.OVERLOAD] * network.machines)


def _shortest_period(network: Network, lag: float, clocked: bool) -> float:
    if lag == 0:
        return _IDEAL_PERIOD
    loop = 0 if clocked else _LOOP_MARGIN * fastest_rate(network, network.peak_gains)
    return lag * max(_LAGS_A_PERIOD, loop)
