"""A successor circuit's parts, reduced to its equations."""

import numpy as np

from hopsched.analog.components import output_limit
from hopsched.analog.simulation.equations import CircuitEquations, Kernels
from hopsched.analog.simulation.response import constants_of
from hopsched.analog.successor import clocked, rates, stiff
from hopsched.analog.successor.circuit import Cells, SuccessorCircuit
from hopsched.analog.successor.rates import Bank, System
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.successor.state import State, Term


class SuccessorEquations(CircuitEquations):
    kernels = Kernels(stiff.advance, stiff.one_step, clocked.advance, rates.clocked_rates, rates.settle)
    circuit: SuccessorCircuit

    def __init__(self, circuit: SuccessorCircuit) -> None:
        parts, wiring, components, count = circuit.parts, circuit.wiring, circuit.components, circuit.capacitors
        rate, lines = circuit.period / parts.capacitance, parts.line_feedback.size
        noise_gain = 1 + np.bincount(wiring.resistors.target, parts.resistors, lines) / parts.line_feedback
        ohms = 1 / (1 + noise_gain / components.gain) / parts.line_feedback  # from a current to its line
        driving = np.bincount(wiring.synapses.target, parts.synapses, count)
        multiplying = components.noise_factor * np.bincount(wiring.multipliers.target, parts.multipliers, lines)
        offsets = circuit.offsets.amplifiers.copy()
        offsets[count - 1 :] *= noise_gain * ohms * parts.line_feedback
        offsets[count - 1 :] -= components.rectifier_drop * wiring.rectified

        # A resistor's current counts twice: one amplifier sources it, and another sinks it.
        self._inputs = _line_inputs(circuit, 2 * parts.resistors, np.ones(lines))
        self._amperes = _bank(circuit, wiring.synapses, parts.synapses, circuit.offsets.synapses, count)
        self._full = self._amperes.weights * rate[wiring.synapses.target]
        self._fitted, self._reals = circuit.network.fitted > 0, circuit.network.real_limits[1] > 0
        self.system = System(
            inputs=_line_inputs(circuit, parts.resistors, ohms),
            synapses=self._amperes._replace(weights=self._full.copy()),
            offsets=offsets,
            floors=np.where(wiring.rectified, 0, -output_limit(components)),
            leaks=(parts.leak + driving / components.gain) * rate,
            clamping=(not circuit.clocked) * circuit.clamp_conductance * rate,
            low=wiring.low,
            high=wiring.high,
            neurons=circuit.network.neurons,
            constants=constants_of(circuit),
        )
        self.circuit, self.clamps, self.capacitance = circuit, (wiring.low, wiring.high), parts.capacitance
        self.units = _units(circuit)
        self.noisy_siemens = parts.leak + components.noise_factor * driving
        self.noisy_ohms = (noise_gain * parts.line_feedback + multiplying) * ohms**2

    def turn(self, settings: Floats) -> None:
        self.system.synapses.weights[:] = self._full * np.append(settings, 1)[self.circuit.wiring.synapses.dial]

    def nodes_of(self, state: State) -> Floats:
        decay = state.feedback / (self.circuit.network.feedback or 1)
        nodes = np.concatenate([state.neurons[self._fitted], state.reals[self._reals], [decay]])
        return nodes * self.units[: nodes.size]

    def state(self, voltages: Floats, gains: Floats) -> State:
        network, count = self.circuit.network, self.circuit.capacitors
        nodes = voltages[:count] / self.units[:count]
        neurons, reals = np.full(self._fitted.shape, -network.state_limit), np.zeros(self._reals.shape)
        neurons[self._fitted], reals[self._reals] = nodes[: network.neurons], nodes[network.neurons : -1]
        return State(neurons, reals, nodes[-1] * network.feedback, gains)

    def broken(self, voltages: Floats) -> int:
        network, nodes, on = self.circuit.network, voltages[: self.circuit.network.neurons], np.zeros_like(self._fitted)
        on[self._fitted] = nodes >= 0
        surplus, breaches = on[0].sum() - network.machines, slice(-(network.jobs**2), None)
        found = {
            Term.STARTS: surplus > 0 or (surplus < 0 and not network.multipliers),
            Term.ROWS: (on.sum(axis=1)[1:] != 1).any(),
            Term.COLUMNS: (on.sum(axis=0)[1:] != 1).any(),
            Term.TIMING: not network.multipliers
            and (voltages[breaches] / self.units[breaches]).max() > network.timing_tolerance,
            Term.BINARY: np.abs(nodes).min() < network.margin * self.circuit.scales.state,
        }
        return sum(1 << term for term, broken in found.items() if broken)

    def currents(self, sampled: Floats, amplifiers: Floats, settings: Floats) -> tuple[Floats, Floats]:
        lines = amplifiers[:, self.circuit.capacitors - 1 :]
        reference = np.full((len(sampled), 1), self.circuit.scales.output)
        signals = np.hstack([np.roll(sampled, -1, axis=1), lines, reference])
        weights = self._amperes.weights * np.append(settings, 1)[self.circuit.wiring.synapses.dial]
        synapses = self._amperes._replace(weights=weights)
        return rates.currents(self._inputs, signals), rates.currents(synapses, signals)


def _units(circuit: SuccessorCircuit) -> Floats:
    scales, count = circuit.scales.signals[:-1], circuit.capacitors
    units = np.concatenate([scales[:count], np.delete(scales, count - 1)])  # the decay has no amplifier
    units[: circuit.network.neurons] = circuit.scales.state
    return units


def _line_inputs(circuit: SuccessorCircuit, resistors: Floats, by_line: Floats) -> Bank:
    """Resistors of these siemens and the multipliers, each times its line's factor."""
    cells = Cells._make(map(np.concatenate, zip(circuit.wiring.resistors, circuit.wiring.multipliers, strict=True)))
    siemens = np.append(resistors, circuit.parts.multipliers)
    offsets = np.append(0 * resistors, circuit.offsets.multipliers)
    return _bank(circuit, cells, siemens * by_line[cells.target], offsets, by_line.size)


def _bank(circuit: SuccessorCircuit, cells: Cells, values: Floats, offsets: Floats, targets: int) -> Bank:
    order, signals = np.argsort(cells.target, kind="stable"), circuit.scales.signals.size
    bounds = np.searchsorted(cells.target[order], np.arange(targets + 1))
    indices = (one.astype(np.uint32) for one in (bounds, cells.first[order] % signals, cells.second[order] % signals))
    return Bank._make(
        (*indices, (cells.sign * values / circuit.scales.output)[order], (offsets - cells.reference)[order])
    )
