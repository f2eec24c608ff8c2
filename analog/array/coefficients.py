"""Reduce the array circuit's parts to the coefficients of its differential equations.

`analog/circuit.py` defines nodes, lines and periods.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hopsched.analog.array.parts import Parts
from hopsched.analog.array.summers import Summers, summers
from hopsched.analog.array.system import (
    ADJUSTABLE_MATRICES,
    BIAS,
    BY_COLUMN,
    BY_OUTPUT,
    BY_OVERLOAD,
    BY_TOTAL,
    CLAMP,
    FEEDBACK,
    FEEDBACK_BIAS,
    LEAK,
    MATRICES,
    TO_COLUMN,
    TO_LOAD,
    TO_TOTAL,
    System,
    TermCoefficients,
)
from hopsched.analog.simulation.amplifier import amplifier_model
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.plan import TERMS
from hopsched.solvers.array.state import Term

if TYPE_CHECKING:
    from hopsched.analog.array.circuit import ArrayCircuit


def neuron_transconductance(parts: Parts) -> Floats:
    """The total transconductance that drives each neuron's node, at full scale.

    A setting steers a transconductor's bias current without changing it. So at any setting, the transconductor's noise
    and output conductance are those of full scale.
    """
    return parts.synapses.sum(axis=0) + parts.self_feedback


def makespan_transconductance(parts: Parts) -> float:
    """The total transconductance that drives the makespan node, at full scale."""
    return float(parts.makespan_lift.sum() + parts.makespan_feedback)


def build_system(circuit: ArrayCircuit) -> System:
    """A circuit's coefficients. The adjustable ones are zero until `apply_settings` fills them in."""
    parts = circuit.parts
    gain = circuit.components.gain
    loads, columns, total = summers(parts, gain)
    neurons = _fixed_neuron_rates(circuit)
    neurons[TO_LOAD] = loads.weights
    neurons[TO_COLUMN] = columns.weights
    neurons[TO_TOTAL] = total.weights

    rate_per_ampere = circuit.period / parts.makespan_capacitance
    feedback = parts.makespan_feedback * rate_per_ampere / circuit.scales.output
    feedback_reference = circuit.network.makespan.feedback_bias * circuit.scales.load
    return System(
        neurons=neurons,
        makespan_drive=np.zeros(circuit.network.machines + 1),
        offsets=_amplifier_offsets(circuit, loads, columns, total),
        amplifier=amplifier_model(circuit),
        clamp_voltage=circuit.clamp_voltage,
        makespan_leak=float((parts.makespan_leak + makespan_transconductance(parts) / gain) * rate_per_ampere),
        makespan_feedback=float(feedback),
        makespan_feedback_bias=float(feedback * (circuit.offsets.makespan_feedback - feedback_reference)),
        decay_leak=float(parts.decay_leak * circuit.period / parts.decay_capacitance),
    )


def _fixed_neuron_rates(circuit: ArrayCircuit) -> Floats:
    """The matrices of `System.neurons`, with the leaks, the clamps and the self-feedback filled in."""
    parts = circuit.parts
    swing = circuit.scales.output
    rate_per_ampere = circuit.period / parts.capacitance
    output_conductance = neuron_transconductance(parts) / circuit.components.gain
    feedback_reference = circuit.network.feedback_bias * swing

    neurons = np.zeros((MATRICES, *rate_per_ampere.shape))
    neurons[LEAK] = (parts.leak + output_conductance) * rate_per_ampere
    if not circuit.clocked:
        neurons[CLAMP] = circuit.clamp_conductance * rate_per_ampere
    neurons[FEEDBACK] = parts.self_feedback * rate_per_ampere / swing
    neurons[FEEDBACK_BIAS] = neurons[FEEDBACK] * (circuit.offsets.self_feedback - feedback_reference)
    return neurons


def _amplifier_offsets(circuit: ArrayCircuit, loads: Summers, columns: Summers, total: Summers) -> Floats:
    """The offsets, with the summing amplifiers' referred to their outputs and the rectifiers' drop included."""
    layout = circuit.layout
    offsets = circuit.offsets.amplifiers.copy()
    offsets[layout.loads : layout.overloads] *= loads.noise_gain
    offsets[layout.overloads : layout.columns] -= circuit.components.rectifier_drop
    offsets[layout.columns : layout.total] *= columns.noise_gain
    offsets[layout.total :] *= total.noise_gain
    return offsets


def term_coefficients(circuit: ArrayCircuit) -> TermCoefficients:
    """What each energy term adds to the coefficients at a setting of 1."""
    parts = circuit.parts
    return TermCoefficients(
        neurons=_neuron_currents(circuit) * (circuit.period / parts.capacitance),
        makespan_drive=_makespan_currents(circuit) * circuit.period / parts.makespan_capacitance,
    )


def _neuron_currents(circuit: ArrayCircuit) -> Floats:
    """The coefficients of the currents at the neurons' nodes (`TermCoefficients.neurons`), in siemens and amperes.

    A synapse draws its transconductance times the sum of its input and its offset.
    """
    scales = circuit.scales
    synapses = circuit.parts.synapses
    # Each term's differential input, as a combination of the lines, the neuron's own output and a constant.
    inputs = np.zeros((TERMS, ADJUSTABLE_MATRICES))
    inputs[Term.OVERLOAD, BY_OVERLOAD] = 1
    inputs[Term.ASSIGNMENT, [BY_COLUMN, BIAS]] = 1, -scales.column
    inputs[Term.BINARY, [BY_OUTPUT, BIAS]] = -1, scales.output / 2
    inputs[Term.EXCLUSION, [BY_COLUMN, BY_OUTPUT]] = 1, -scales.column / scales.output
    inputs[Term.COUNT, [BY_TOTAL, BIAS]] = 1, -circuit.network.jobs * scales.total

    currents = np.zeros((TERMS + 1, ADJUSTABLE_MATRICES, *synapses.shape[1:]))
    currents[:TERMS] = inputs[:, :, None, None] * synapses[:, None]
    currents[:TERMS, BIAS] += synapses * circuit.offsets.synapses
    currents[TERMS, BIAS] = circuit.parts.tie_break
    return currents


def _makespan_currents(circuit: ArrayCircuit) -> Floats:
    """The coefficients that drive the makespan neuron (`TermCoefficients.makespan_drive`), in siemens and amperes."""
    lift = circuit.parts.makespan_lift
    currents = np.zeros((TERMS + 1, lift.size + 1))
    currents[Term.OVERLOAD, :-1] = lift
    currents[Term.OVERLOAD, -1] = (lift * circuit.offsets.makespan_lift).sum()
    currents[Term.MAKESPAN, -1] = -circuit.parts.makespan_push
    return currents
