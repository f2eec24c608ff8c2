"""The parts of a makespan network's circuit.

Each neuron is a capacitor with a leak, read by a sigmoid amplifier. Summing amplifiers make the shared lines:
a load for each machine, a column sum for each job, and the count of neurons on. A rectifier turns each load
into an overload. Transconductors turn the lines into currents on the capacitors. The controller scales each
term's transconductors by a setting from 0 to 1, and a discharging capacitor scales the self-feedback.
"""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.analog.parts_list import ActiveParts, Item, fitted, valued
from hopsched.analog.simulation.equations import CircuitEquations
from hopsched.analog.spice.template import NetlistTemplate
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.state import Term


class Scales(NamedTuple):
    """Volts for one unit of each quantity."""

    state: float
    output: float
    load: float
    column: float
    total: float


class Layout(NamedTuple):
    """Where things begin among the amplifiers. The neurons' come first."""

    makespan: int
    loads: int
    overloads: int
    columns: int
    total: int
    size: int


class Parts(NamedTuple):
    """Farads, siemens and amperes; 0 where no part is fitted. Matrices have a row a machine.

    `synapses` has a matrix for each `Term`. `hold_capacitance` has the neurons', the makespan's and the decay's.
    """

    capacitance: Floats
    leak: Floats
    synapses: Floats
    self_feedback: Floats
    tie_break: Floats
    load_inputs: Floats
    load_feedback: Floats
    column_inputs: Floats
    column_feedback: Floats
    count_inputs: Floats
    count_feedback: Floats
    makespan_capacitance: Floats
    makespan_leak: Floats
    makespan_lift: Floats
    makespan_push: Floats
    makespan_feedback: Floats
    decay_capacitance: Floats
    decay_leak: Floats
    hold_capacitance: Floats


class Offsets(NamedTuple):
    """Volts at the input of each amplifier, by `Layout`; and of the transconductors and hold stages, as in `Parts`."""

    amplifiers: Floats
    synapses: Floats
    self_feedback: Floats
    makespan_lift: Floats
    makespan_feedback: Floats
    holds: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class ArrayCircuit(Circuit):
    rectifier_name = "precision rectifiers"

    network: ArrayNetwork
    scales: Scales
    parts: Parts
    offsets: Offsets

    @property
    def layout(self) -> Layout:
        return layout_for(self.network)

    @property
    def capacitors(self) -> int:
        return self.network.neurons + 2

    @property
    def top_cell(self) -> float:
        return (
            self.components.most_conductance
            or self.scales.load / self.scales.output / self.components.summing_resistance
        )

    def programmable(self) -> dict[str, tuple[str, Any]]:
        """Each load resistor is one. One more sets each transconductor whose value depends on its job."""
        terms = Term.OVERLOAD, Term.BINARY, Term.EXCLUSION
        return {"loads": ("load_inputs", ...), **{term.name: ("synapses", term) for term in terms}}

    def stored_times(self) -> dict[str, Floats]:
        return {"jobs": self.network.durations}

    def equations(self) -> CircuitEquations:
        from hopsched.analog.array.equations import ArrayEquations

        return ArrayEquations(self)

    def fastest_rate(self, gains: Floats) -> float:
        return fastest_rate(self.network, gains)

    def without_decay(self) -> Self:
        return replace(self, parts=self.parts._replace(decay_leak=np.zeros(())))

    def active_parts(self) -> ActiveParts:
        parts, network = self.parts, self.network
        transconductors = fitted(parts.synapses, parts.makespan_lift, parts.self_feedback, parts.makespan_feedback)
        return ActiveParts(
            sigmoids=network.neurons,
            summers=network.machines + network.jobs + bool(parts.count_inputs.any()),
            rectifiers=network.machines + 1,
            holds=(network.neurons + 1 + (network.feedback > 0)) * self.clocked,
            transconductors=transconductors.size,
            # Three a neuron (its threshold, and the margin on either side), and one for the overloads.
            comparators=3 * network.neurons + 1,
        )

    def valued_parts(self) -> list[Item]:
        parts, decays = self.parts, self.network.feedback > 0
        inputs = parts.load_inputs, parts.column_inputs, parts.count_inputs
        feedback = parts.load_feedback, parts.column_feedback, parts.count_feedback * parts.count_inputs.any()
        return [
            valued("capacitors", "F", parts.capacitance, parts.makespan_capacitance, parts.decay_capacitance * decays),
            valued("hold capacitors", "F", parts.hold_capacitance[: self.active_parts().holds]),
            valued("leak resistors", "ohm", 1 / fitted(parts.leak, parts.makespan_leak, parts.decay_leak * decays)),
            valued("summing resistors", "ohm", 1 / fitted(*inputs, *feedback)),
            valued("synapse transconductors", "S", parts.synapses, parts.makespan_lift),
            valued("self-feedback transconductors", "S", parts.self_feedback, parts.makespan_feedback),
            valued("bias current sources", "A", parts.tie_break, parts.makespan_push),
        ]

    def node_names(self) -> dict[str, int]:
        machines, jobs = range(self.network.machines), range(self.network.jobs)
        neurons = [*(f"{machine}_{job}" for machine in machines for job in jobs), "makespan"]
        names = [*(f"node_{one}" for one in neurons), "decay", *(f"out_{one}" for one in neurons)]
        names += [f"{line}_{machine}" for line in ("load", "overload") for machine in machines]
        names += [*(f"column_{job}" for job in jobs), "total"]
        present = {"decay": self.network.feedback > 0, "total": self.parts.count_inputs.any()}
        return {name: place for place, name in enumerate(names) if present.get(name, True)}

    def netlist_template(self) -> NetlistTemplate:
        return NetlistTemplate("hopsched.analog.array", {"at": self.layout})


def fastest_rate(network: ArrayNetwork, gains: Floats) -> float:
    """A bound on the rate of any negative feedback loop, in 1 / steps. The sigmoid's slope is at most 1/4."""
    through_overload = gains[Term.OVERLOAD] * (network.durations**2).sum()
    through_column = (gains[Term.ASSIGNMENT] + gains[Term.EXCLUSION]) * network.machines
    neurons = (through_overload + through_column + gains[Term.COUNT] * network.neurons + network.feedback) / 4
    return float(neurons + network.makespan.rate * gains[Term.OVERLOAD] * network.machines)


def layout_for(network: ArrayNetwork) -> Layout:
    return Layout(*np.cumsum([network.neurons, 1, network.machines, network.machines, network.jobs, 1]).tolist())
