"""The successor circuit's implementation of `CircuitEquations`: its parts, reduced to coefficients for its kernels."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from hopsched.analog.components import output_limit
from hopsched.analog.simulation.amplifier import amplifier_model
from hopsched.analog.simulation.equations import CircuitEquations, Currents, Kernels
from hopsched.analog.successor import clocked, rates, stiff
from hopsched.analog.successor.parts import Cells
from hopsched.analog.successor.system import CellBank, System, sum_magnitudes
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.successor.state import State, Term

if TYPE_CHECKING:
    from hopsched.analog.successor.circuit import SuccessorCircuit


class SuccessorEquations(CircuitEquations[State]):
    """The differential equations of a `SuccessorCircuit`, with every setting at 1 to begin with."""

    kernels = Kernels(
        advance_free=stiff.advance,
        one_free_step=stiff.one_step,
        advance_clocked=clocked.advance,
        clocked_rates=rates.clocked_rates,
        settle=rates.settle,
    )
    circuit: SuccessorCircuit
    system: System

    def __init__(self, circuit: SuccessorCircuit) -> None:
        parts = circuit.parts
        wiring = circuit.wiring
        components = circuit.components
        summers = _close_loops(circuit)
        rate_per_ampere = circuit.period / parts.capacitance
        transconductance = np.bincount(wiring.synapses.target, parts.synapses, minlength=circuit.capacitors)
        self.circuit = circuit
        self.units = _units(circuit)
        self.clamps = (wiring.low, wiring.high)
        self.capacitance = parts.capacitance
        self.noise_conductance = parts.leak + components.noise_factor * transconductance
        self.noise_resistance = summers.noise_resistance

        # Which entries of `State.neurons` and of `State.reals` have a node.
        self._fitted_neurons = circuit.network.neuron_mask > 0
        self._fitted_reals = circuit.network.real_limits[1] > 0
        # Banks that give amperes. A resistor's current counts twice: one amplifier sources it, and another sinks it.
        self._line_currents = _line_bank(circuit, 2 * parts.resistors, np.ones(parts.line_feedback.size))
        self._synapse_currents = _bank(
            circuit, wiring.synapses, parts.synapses, circuit.offsets.synapses, targets=circuit.capacitors
        )
        self._full_scale_rates = self._synapse_currents.weights * rate_per_ampere[wiring.synapses.target]

        clamp_conductance = 0.0 if circuit.clocked else circuit.clamp_conductance
        self.system = System(
            line_inputs=_line_bank(circuit, parts.resistors, summers.transresistance),
            synapses=self._synapse_currents._replace(weights=self._full_scale_rates.copy()),
            offsets=_amplifier_offsets(circuit, summers),
            line_floors=np.where(wiring.rectified, 0, -output_limit(components)),
            leaks=(parts.leak + transconductance / components.gain) * rate_per_ampere,
            clamp_rates=clamp_conductance * rate_per_ampere,
            low=wiring.low,
            high=wiring.high,
            neurons=circuit.network.neurons,
            amplifier=amplifier_model(circuit),
        )

    def apply_settings(self, settings: Floats) -> None:
        self.system.synapses.weights[:] = self._full_scale_rates * self._setting_per_synapse(settings)

    def _setting_per_synapse(self, settings: Floats) -> Floats:
        return np.append(settings, 1)[self.circuit.wiring.synapses.term]  # the last is for `NO_TERM`

    def node_voltages(self, state: State) -> Floats:
        decay = state.feedback / (self.circuit.network.feedback or 1)
        nodes = np.concatenate([state.neurons[self._fitted_neurons], state.reals[self._fitted_reals], [decay]])
        return nodes * self.units[: nodes.size]

    def state(self, voltages: Floats, gains: Floats) -> State:
        network = self.circuit.network
        capacitors = self.circuit.capacitors
        nodes = voltages[:capacitors] / self.units[:capacitors]
        neurons = np.full(self._fitted_neurons.shape, -network.state_limit)
        neurons[self._fitted_neurons] = nodes[: network.neurons]
        reals = np.zeros(self._fitted_reals.shape)
        reals[self._fitted_reals] = nodes[network.neurons : -1]
        return State(neurons=neurons, reals=reals, feedback=nodes[-1] * network.feedback, gains=gains)

    def violations(self, voltages: Floats) -> int:
        network = self.circuit.network
        nodes = voltages[: network.neurons]
        on = np.zeros_like(self._fitted_neurons)
        on[self._fitted_neurons] = nodes >= 0
        starts = on[0].sum()
        violated = {
            Term.STARTS: starts > network.machines if network.multipliers else starts != network.machines,
            Term.ROWS: (on.sum(axis=1)[1:] != 1).any(),
            Term.COLUMNS: (on.sum(axis=0)[1:] != 1).any(),
            Term.TIMING: not network.multipliers and self._largest_breach(voltages) > network.timing_tolerance,
            Term.BINARY: np.abs(nodes).min() < network.margin * self.circuit.scales.state,
        }
        return sum(1 << term for term, is_violated in violated.items() if is_violated)

    def _largest_breach(self, voltages: Floats) -> float:
        """The largest timing breach, in the network's units. Those lines come last, one per link into a job."""
        breaches = slice(-(self.circuit.network.jobs**2), None)
        return (voltages[breaches] / self.units[breaches]).max()

    def currents(self, sampled: Floats, amplifiers: Floats, settings: Floats) -> Currents:
        outputs_and_decay = np.roll(sampled, -1, axis=1)
        lines = amplifiers[:, self.circuit.capacitors - 1 :]
        reference = np.full((len(sampled), 1), self.circuit.scales.output)
        signals = np.hstack([outputs_and_decay, lines, reference])
        weights = self._synapse_currents.weights * self._setting_per_synapse(settings)
        return Currents(
            to_summers=sum_magnitudes(self._line_currents, signals),
            to_nodes=sum_magnitudes(self._synapse_currents._replace(weights=weights), signals),
        )


class _Summers(NamedTuple):
    """The closed-loop behaviour of each line's summing amplifier.

    Attributes
    ----------
    transresistance
        The volts on the line per ampere of input current.
    offset_gain
        The gain from the amplifier's input offset to the line.
    noise_resistance
        The resistance whose thermal noise appears on the line.
    """

    transresistance: Floats
    offset_gain: Floats
    noise_resistance: Floats


def _close_loops(circuit: SuccessorCircuit) -> _Summers:
    parts = circuit.parts
    wiring = circuit.wiring
    components = circuit.components
    feedback = parts.line_feedback
    input_conductance = np.bincount(wiring.resistors.target, parts.resistors, minlength=feedback.size)
    transconductance = np.bincount(wiring.multipliers.target, parts.multipliers, minlength=feedback.size)
    noise_gain = 1 + input_conductance / feedback
    transresistance = 1 / (1 + noise_gain / components.gain) / feedback
    return _Summers(
        transresistance=transresistance,
        offset_gain=noise_gain * transresistance * feedback,
        noise_resistance=(noise_gain * feedback + components.noise_factor * transconductance) * transresistance**2,
    )


def _amplifier_offsets(circuit: SuccessorCircuit, summers: _Summers) -> Floats:
    """The offsets, with the lines' referred to their outputs and the rectifiers' drop included."""
    first_line = circuit.capacitors - 1
    offsets = circuit.offsets.amplifiers.copy()
    offsets[first_line:] *= summers.offset_gain
    offsets[first_line:] -= np.where(circuit.wiring.rectified, circuit.components.rectifier_drop, 0.0)
    return offsets


def _units(circuit: SuccessorCircuit) -> Floats:
    """The volts per network unit of each entry of the voltage vector."""
    scales = circuit.scales.signals[:-1]  # without the constant reference
    decay = circuit.capacitors - 1
    units = np.concatenate([scales[: circuit.capacitors], np.delete(scales, decay)])  # the decay has no amplifier
    units[: circuit.network.neurons] = circuit.scales.state
    return units


def _line_bank(circuit: SuccessorCircuit, resistors: Floats, line_factors: Floats) -> CellBank:
    """One bank of the resistors, with these conductances, and the multipliers. Each is scaled by its line's factor."""
    wiring = circuit.wiring
    cells = Cells._make(np.concatenate(pair) for pair in zip(wiring.resistors, wiring.multipliers, strict=True))
    conductances = np.append(resistors, circuit.parts.multipliers)
    offsets = np.append(np.zeros_like(resistors), circuit.offsets.multipliers)
    return _bank(circuit, cells, conductances * line_factors[cells.target], offsets, targets=line_factors.size)


def _bank(circuit: SuccessorCircuit, cells: Cells, values: Floats, offsets: Floats, targets: int) -> CellBank:
    """Pack cells, with their values and input offsets, for the kernels. `targets` is the number of nodes or lines."""
    order = np.argsort(cells.target, kind="stable")
    signals = circuit.scales.signals.size  # the indices are unsigned, so `UNIT` must wrap round to the last signal
    return CellBank(
        bounds=np.searchsorted(cells.target[order], np.arange(targets + 1)).astype(np.uint32),
        first=(cells.first[order] % signals).astype(np.uint32),
        second=(cells.second[order] % signals).astype(np.uint32),
        weights=(cells.sign * values / circuit.scales.output)[order],
        shifts=(offsets - cells.reference)[order],
    )
