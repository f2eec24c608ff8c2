"""The makespan circuit as a `CircuitEquations`."""

import numpy as np

from hopsched.analog.array import amplifiers as closed_loops
from hopsched.analog.array import clocked, rates, stiff
from hopsched.analog.array.circuit import ArrayCircuit
from hopsched.analog.array.system import reduce, turn
from hopsched.analog.simulation.equations import CircuitEquations, Kernels
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.array.state import State, Term

MAKESPAN, OVERLOAD, ASSIGNMENT, BINARY, EXCLUSION, COUNT = (1 << term for term in Term)


class ArrayEquations(CircuitEquations):
    kernels = Kernels(stiff.advance, stiff.one_step, clocked.advance, rates.clocked_rates, rates.settle)
    circuit: ArrayCircuit

    def __init__(self, circuit: ArrayCircuit) -> None:
        parts, scales, neurons, at = circuit.parts, circuit.scales, circuit.network.neurons, circuit.layout
        self.circuit, (self.system, self._dials) = circuit, reduce(circuit)
        lines = np.repeat(
            [scales.output, scales.load, scales.load, scales.load, scales.column, scales.total], np.diff([0, *at])
        )
        self.units = np.concatenate([np.full(neurons, scales.state), [scales.load, scales.output], lines])
        high = np.append(np.full(neurons, circuit.clamp_voltage), [np.inf, np.inf])
        self.clamps, self._overloads = (-high, high), slice(neurons + 2 + at.overloads, neurons + 2 + at.columns)
        self.capacitance = np.append(parts.capacitance, [parts.makespan_capacitance, parts.decay_capacitance])
        driving = circuit.components.noise_factor * np.append(*closed_loops.transconductance(circuit))
        self.noisy_siemens = np.append(np.append(parts.leak, parts.makespan_leak) + driving, parts.decay_leak)
        loads, columns, total = (summers.resistance for summers in closed_loops.summers(circuit))
        self.noisy_ohms = np.concatenate([loads, 0 * loads, columns, total])

    def turn(self, settings: Floats) -> None:
        turn(self.system, self._dials, settings)

    def nodes_of(self, state: State) -> Floats:
        nodes = np.append(state.neurons, [state.makespan, state.feedback / (self.circuit.network.feedback or 1)])
        return nodes * self.units[: nodes.size]

    def state(self, voltages: Floats, gains: Floats) -> State:
        network = self.circuit.network
        nodes = voltages[: network.neurons + 2] / self.units[: network.neurons + 2]
        return State(nodes[:-2].reshape(network.machines, -1), nodes[-2], nodes[-1] * network.feedback, gains)

    def broken(self, voltages: Floats) -> int:
        network, scales = self.circuit.network, self.circuit.scales
        thresholds = network.overload_tolerance * scales.load, network.margin * scales.state
        return _compare(voltages[: network.neurons], voltages[self._overloads], *thresholds)

    def currents(self, sampled: Floats, amplifiers: Floats, settings: Floats) -> tuple[Floats, Floats]:
        parts = self.circuit.parts
        resistors = (parts.load_inputs + parts.column_inputs + parts.count_inputs).ravel()
        # A neuron's amplifier sources this current, and a summing amplifier sinks it.
        return 2 * np.abs(sampled[:, 1:-1]) @ resistors, _node_currents(self.circuit, sampled, amplifiers, settings)


@kernel()
def _compare(nodes: Floats, overloads: Floats, most_overload: float, margin: float) -> int:
    """A bit for each `Term` whose constraint is broken."""
    machines, jobs = overloads.size, nodes.size // overloads.size
    broken = MAKESPAN | OVERLOAD if overloads.sum() > most_overload else 0
    for job in range(jobs):
        on = 0
        for machine in range(machines):
            on += nodes[machine * jobs + job] >= 0
            broken |= BINARY if abs(nodes[machine * jobs + job]) < margin else 0
        broken |= ASSIGNMENT | EXCLUSION if on > 1 else ASSIGNMENT | COUNT if on == 0 else 0
    return broken


def _node_currents(circuit: ArrayCircuit, sampled: Floats, lines: Floats, settings: Floats) -> Floats:
    """The sizes of all the transconductors' and bias sources' currents, added up for each row. Offsets are left out."""
    parts, scales, network, at = circuit.parts, circuit.scales, circuit.network, circuit.layout
    decay, makespan = np.abs(sampled[:, 0]) / scales.output, sampled[:, -1]
    outputs = sampled[:, 1:-1].reshape(-1, network.machines, network.jobs)
    overloads, columns = np.abs(lines[:, at.overloads : at.columns]), lines[:, at.columns : at.total]
    synapses = parts.synapses * settings[:, None, None]

    def each_neuron(volts: Floats, siemens: Floats) -> Floats:
        return np.einsum("rmj,mj->r", np.abs(volts), siemens)

    amperes = overloads @ (synapses[Term.OVERLOAD].sum(1) + settings[Term.OVERLOAD] * parts.makespan_lift)
    amperes += np.abs(columns - scales.column) @ synapses[Term.ASSIGNMENT].sum(0)
    amperes += np.abs(lines[:, at.total] - network.jobs * scales.total) * synapses[Term.COUNT].sum()
    if settings[Term.BINARY]:
        amperes += each_neuron(outputs - scales.output / 2, synapses[Term.BINARY])
    if settings[Term.EXCLUSION]:
        amperes += each_neuron(columns[:, None] - outputs * scales.column / scales.output, synapses[Term.EXCLUSION])
    if network.feedback:
        amperes += decay * each_neuron(outputs - network.feedback_bias * scales.output, parts.self_feedback)
        amperes += decay * np.abs(makespan - network.makespan.feedback_bias * scales.load) * parts.makespan_feedback
    return amperes + parts.tie_break.sum() + settings[Term.MAKESPAN] * parts.makespan_push
