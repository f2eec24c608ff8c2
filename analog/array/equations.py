"""The array circuit's implementation of `CircuitEquations`, which ties its kernels to the simulator."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from hopsched.analog.array import clocked, rates, stiff
from hopsched.analog.array.coefficients import (
    build_system,
    makespan_transconductance,
    neuron_transconductance,
    term_coefficients,
)
from hopsched.analog.array.summers import summers
from hopsched.analog.array.system import System, apply_settings
from hopsched.analog.simulation.equations import CircuitEquations, Currents, Kernels
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.array.state import State, Term

if TYPE_CHECKING:
    from hopsched.analog.array.circuit import ArrayCircuit

# The terms that each finding of the comparators marks as violated.
_OVERLOADED = (1 << Term.MAKESPAN) | (1 << Term.OVERLOAD)
_UNDECIDED = 1 << Term.BINARY
_JOB_REPEATED = (1 << Term.ASSIGNMENT) | (1 << Term.EXCLUSION)
_JOB_MISSING = (1 << Term.ASSIGNMENT) | (1 << Term.COUNT)


class ArrayEquations(CircuitEquations[State]):
    """The differential equations of an `ArrayCircuit`, with every setting at 0 to begin with."""

    kernels = Kernels(
        advance_free=stiff.advance,
        one_free_step=stiff.one_step,
        advance_clocked=clocked.advance,
        clocked_rates=rates.clocked_rates,
        settle=rates.settle,
    )
    circuit: ArrayCircuit
    system: System

    def __init__(self, circuit: ArrayCircuit) -> None:
        parts = circuit.parts
        layout = circuit.layout
        self.circuit = circuit
        self.system = build_system(circuit)
        self._terms = term_coefficients(circuit)
        self.apply_settings(np.zeros(len(Term)))
        self._overloads = slice(layout.capacitors + layout.overloads, layout.capacitors + layout.columns)

        high = np.full(layout.capacitors, np.inf)  # the makespan node and the decay capacitor have no clamps
        high[: layout.neurons] = circuit.clamp_voltage
        self.clamps = (-high, high)
        self.units = _units(circuit)
        self.capacitance = np.append(parts.capacitance, [parts.makespan_capacitance, parts.decay_capacitance])
        self.noise_conductance = _noise_conductance(circuit)
        self.noise_resistance = _noise_resistance(circuit)

    def apply_settings(self, settings: Floats) -> None:
        apply_settings(self.system, self._terms, settings)

    def node_voltages(self, state: State) -> Floats:
        decay = state.feedback / (self.circuit.network.feedback or 1)
        nodes = np.append(state.neurons, [state.makespan, decay])
        return nodes * self.units[: nodes.size]

    def state(self, voltages: Floats, gains: Floats) -> State:
        network = self.circuit.network
        layout = self.circuit.layout
        nodes = voltages[: layout.capacitors] / self.units[: layout.capacitors]
        return State(
            neurons=nodes[: layout.neurons].reshape(network.machines, -1),
            makespan=nodes[layout.makespan],
            feedback=nodes[layout.decay] * network.feedback,
            gains=gains,
        )

    def violations(self, voltages: Floats) -> int:
        network = self.circuit.network
        scales = self.circuit.scales
        max_overload = network.overload_tolerance * scales.load
        margin = network.margin * scales.state
        return _read_comparators(voltages[: network.neurons], voltages[self._overloads], max_overload, margin)

    def currents(self, sampled: Floats, amplifiers: Floats, settings: Floats) -> Currents:
        parts = self.circuit.parts
        conductances = (parts.load_inputs + parts.column_inputs + parts.count_inputs).ravel()
        outputs = sampled[:, 1:-1]
        return Currents(
            # Each current counts twice: a neuron's amplifier sources it, and a summing amplifier sinks it.
            to_summers=2 * np.abs(outputs) @ conductances,
            to_nodes=_node_currents(self.circuit, sampled, amplifiers, settings),
        )


def _units(circuit: ArrayCircuit) -> Floats:
    """The volts per network unit of each entry of the voltage vector."""
    scales = circuit.scales
    layout = circuit.layout
    nodes = np.append(np.full(layout.neurons, scales.state), [scales.load, scales.output])
    amplifiers = np.empty(layout.amplifiers)
    amplifiers[: layout.neurons] = scales.output
    amplifiers[layout.makespan : layout.columns] = scales.load
    amplifiers[layout.columns : layout.total] = scales.column
    amplifiers[layout.total] = scales.total
    return np.concatenate([nodes, amplifiers])


def _noise_conductance(circuit: ArrayCircuit) -> Floats:
    parts = circuit.parts
    noise_factor = circuit.components.noise_factor
    neurons = parts.leak + noise_factor * neuron_transconductance(parts)
    makespan = parts.makespan_leak + noise_factor * makespan_transconductance(parts)
    return np.append(neurons, [makespan, parts.decay_leak])


def _noise_resistance(circuit: ArrayCircuit) -> Floats:
    loads, columns, total = summers(circuit.parts, circuit.components.gain)
    overloads = np.zeros(circuit.network.machines)  # the rectifiers add no noise
    return np.concatenate([loads.noise_resistance, overloads, columns.noise_resistance, total.noise_resistance])


@kernel()
def _read_comparators(nodes: Floats, overloads: Floats, max_overload: float, margin: float) -> int:
    """A mask with a bit set for each `Term` whose constraint is violated. All the arguments are in volts."""
    machines = overloads.size
    jobs = nodes.size // machines
    violations = _OVERLOADED if overloads.sum() > max_overload else 0
    for job in range(jobs):
        neurons_on = 0
        for machine in range(machines):
            voltage = nodes[machine * jobs + job]
            neurons_on += voltage >= 0
            if abs(voltage) < margin:
                violations |= _UNDECIDED
        if neurons_on > 1:
            violations |= _JOB_REPEATED
        elif neurons_on == 0:
            violations |= _JOB_MISSING
    return violations


def _node_currents(circuit: ArrayCircuit, sampled: Floats, amplifiers: Floats, settings: Floats) -> Floats:
    """For each row, the total magnitude of the transconductors' and bias sources' currents, ignoring offsets."""
    parts = circuit.parts
    scales = circuit.scales
    network = circuit.network
    layout = circuit.layout
    outputs = sampled[:, 1:-1].reshape(-1, network.machines, network.jobs)
    overloads = np.abs(amplifiers[:, layout.overloads : layout.columns])
    columns = amplifiers[:, layout.columns : layout.total]
    total = amplifiers[:, layout.total]
    synapses = parts.synapses * settings[:, None, None]

    amperes = overloads @ (synapses[Term.OVERLOAD].sum(axis=1) + settings[Term.OVERLOAD] * parts.makespan_lift)
    amperes += np.abs(columns - scales.column) @ synapses[Term.ASSIGNMENT].sum(axis=0)
    amperes += np.abs(total - network.jobs * scales.total) * synapses[Term.COUNT].sum()
    if settings[Term.BINARY]:
        amperes += _sum_over_neurons(outputs - scales.output / 2, synapses[Term.BINARY])
    if settings[Term.EXCLUSION]:
        rest_of_column = columns[:, None] - outputs * scales.column / scales.output
        amperes += _sum_over_neurons(rest_of_column, synapses[Term.EXCLUSION])
    if network.feedback:
        decay = np.abs(sampled[:, 0]) / scales.output
        makespan = sampled[:, -1]
        amperes += decay * _sum_over_neurons(outputs - network.feedback_bias * scales.output, parts.self_feedback)
        amperes += decay * np.abs(makespan - network.makespan.feedback_bias * scales.load) * parts.makespan_feedback
    return amperes + parts.tie_break.sum() + settings[Term.MAKESPAN] * parts.makespan_push


def _sum_over_neurons(volts: Floats, siemens: Floats) -> Floats:
    """For each row of input voltages, the total magnitude of the currents of one transconductor per neuron."""
    return np.einsum("rmj,mj->r", np.abs(volts), siemens)
