"""A circuit's parts, reduced to the coefficients of its equations and packed for the kernels.

A start's voltages are one vector: the neurons' nodes, the makespan node, the self-feedback's capacitor, and then
the amplifiers' outputs by `Layout`. A rate is in volts a period, for each volt of whatever it multiplies.
"""

from typing import NamedTuple

import numpy as np

from hopsched.analog.array import amplifiers
from hopsched.analog.array.circuit import ArrayCircuit
from hopsched.analog.simulation.response import Constants, constants_of
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.annealing.plan import TERMS
from hopsched.solvers.array.state import Term

# The matrices of `System.neurons`. The first five follow the settings. Each discharges a node in proportion to:
BY_OVERLOAD, BY_COLUMN, BY_TOTAL, BY_OUTPUT, BIAS = range(5)  # that line, its own output, or nothing
LEAK, CLAMP = 5, 6  # its voltage, or the part of that past the clamp
FEEDBACK, FEEDBACK_BIAS = 7, 8  # the decaying voltage, times its own output or nothing
TO_LOAD, TO_COLUMN, TO_TOTAL = 9, 10, 11  # the weight of its output in each line
_SET = 5


class System(NamedTuple):
    """`lift` has the rate from each overload to the makespan node, and then that node's bias.

    `offsets` are the amplifiers', by `Layout`: a summing amplifier's at its output, the others' at their input.
    """

    neurons: Floats
    lift: Floats
    offsets: Floats
    constants: Constants
    makespan_leak: float
    makespan_feedback: float
    makespan_feedback_bias: float
    decay: float


class Dials(NamedTuple):
    """What a setting of 1 adds to `neurons` and to `lift`, by `Term`. The last row is there at any setting."""

    neurons: Floats
    lift: Floats


def reduce(circuit: ArrayCircuit) -> tuple[System, Dials]:
    """The system, with every setting at 0."""
    parts, components, swing = circuit.parts, circuit.components, circuit.scales.output
    rate, (driving, _) = circuit.period / parts.capacitance, amplifiers.transconductance(circuit)
    reference = circuit.network.feedback_bias * swing
    neurons = np.zeros((TO_TOTAL + 1, *rate.shape))
    neurons[LEAK] = (parts.leak + driving / components.gain) * rate
    neurons[CLAMP] = 0 if circuit.clocked else circuit.clamp_conductance * rate
    neurons[FEEDBACK] = parts.self_feedback * rate / swing
    neurons[FEEDBACK_BIAS] = neurons[FEEDBACK] * (circuit.offsets.self_feedback - reference)
    loads, columns, total = amplifiers.summers(circuit)
    neurons[TO_LOAD:] = loads.weights, columns.weights, total.weights

    at, offsets = circuit.layout, circuit.offsets.amplifiers.copy()
    offsets[at.loads : at.overloads] *= loads.noise_gain
    offsets[at.overloads : at.columns] -= components.rectifier_drop
    offsets[at.columns :] *= np.append(columns.noise_gain, total.noise_gain)
    lift = np.zeros(circuit.network.machines + 1)
    system = System(neurons, lift, offsets, constants_of(circuit), **_lone_rates(circuit))
    dials = Dials(_neuron_dials(circuit) * rate, _makespan_dials(circuit) * circuit.period / parts.makespan_capacitance)
    turn(system, dials, np.zeros(TERMS))
    return system, dials


def _lone_rates(circuit: ArrayCircuit) -> dict[str, float]:
    """Those of the makespan node and of the decay's."""
    parts, scales, period = circuit.parts, circuit.scales, circuit.period
    rate, (_, driving) = period / parts.makespan_capacitance, amplifiers.transconductance(circuit)
    feedback = parts.makespan_feedback * rate / scales.output
    reference = circuit.network.makespan.feedback_bias * scales.load
    return {
        "makespan_leak": float((parts.makespan_leak + driving / circuit.components.gain) * rate),
        "makespan_feedback": float(feedback),
        "makespan_feedback_bias": float(feedback * (circuit.offsets.makespan_feedback - reference)),
        "decay": float(parts.decay_leak * period / parts.decay_capacitance),
    }


def _neuron_dials(circuit: ArrayCircuit) -> Floats:
    """In siemens and amperes. A synapse draws its transconductance times its input and its offset."""
    scales, synapses = circuit.scales, circuit.parts.synapses
    inputs = np.zeros((TERMS, _SET))
    inputs[Term.OVERLOAD, BY_OVERLOAD] = 1
    inputs[Term.ASSIGNMENT, [BY_COLUMN, BIAS]] = 1, -scales.column
    inputs[Term.BINARY, [BY_OUTPUT, BIAS]] = -1, scales.output / 2
    inputs[Term.EXCLUSION, [BY_COLUMN, BY_OUTPUT]] = 1, -scales.column / scales.output
    inputs[Term.COUNT, [BY_TOTAL, BIAS]] = 1, -circuit.network.jobs * scales.total
    dials = np.zeros((TERMS + 1, _SET, *synapses.shape[1:]))
    dials[:TERMS] = inputs[:, :, None, None] * synapses[:, None]
    dials[:TERMS, BIAS] += synapses * circuit.offsets.synapses
    dials[TERMS, BIAS] = circuit.parts.tie_break
    return dials


def _makespan_dials(circuit: ArrayCircuit) -> Floats:
    lift = circuit.parts.makespan_lift
    dials = np.zeros((TERMS + 1, lift.size + 1))
    dials[Term.OVERLOAD] = *lift, (lift * circuit.offsets.makespan_lift).sum()
    dials[Term.MAKESPAN, -1] = -circuit.parts.makespan_push
    return dials


@kernel()
def turn(system: System, dials: Dials, settings: Floats) -> None:
    """Bring the system to these settings."""
    _mix(system.neurons[:_SET].ravel(), dials.neurons.reshape((TERMS + 1, -1)), settings)
    _mix(system.lift, dials.lift, settings)


@kernel()
def _mix(mixed: Floats, rows: Floats, settings: Floats) -> None:
    for at in range(mixed.size):
        mixed[at] = rows[TERMS, at]
    for term in range(TERMS):
        if settings[term]:
            for at in range(mixed.size):
                mixed[at] += settings[term] * rows[term, at]
