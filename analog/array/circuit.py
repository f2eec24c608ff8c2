"""The circuit of a makespan network.

Each neuron is a capacitor with a leak resistor, read by a sigmoid amplifier. Summing amplifiers drive the shared lines:
a load per machine, a column sum per job, and the total of the neurons that are on. A rectifier turns each load into an
overload. Transconductors turn the lines into currents on the capacitors. The controller scales each energy term's
transconductors by a setting from 0 to 1, and a discharging capacitor scales the self-feedback.
"""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from hopsched.analog.array.equations import ArrayEquations
from hopsched.analog.array.layout import Layout, layout_for
from hopsched.analog.array.parts import Offsets, Parts, Scales
from hopsched.analog.circuit import CellGroup, Circuit
from hopsched.analog.parts_list import COMPARATORS_PER_NEURON, ActiveParts, Item, fitted, valued_item
from hopsched.analog.spice.template import NetlistTemplate
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.array.network import ArrayNetwork
from hopsched.solvers.array.state import Term


@dataclass(frozen=True, eq=False, kw_only=True)
class ArrayCircuit(Circuit):
    """A makespan network as a circuit, either as designed or as one fabricated chip."""

    rectifier_name = "precision rectifiers"

    network: ArrayNetwork
    scales: Scales
    parts: Parts
    offsets: Offsets

    @property
    def layout(self) -> Layout:
        """Where each node and each amplifier is in the voltage vector."""
        return layout_for(self.network.machines, self.network.jobs)

    @property
    def capacitors(self) -> int:
        return self.network.neurons + 2  # with the makespan's and the decay's

    @property
    def largest_cell_conductance(self) -> float:
        components = self.components
        return components.most_conductance or self.scales.load / self.scales.output / components.summing_resistance

    def programmable(self) -> dict[str, CellGroup]:
        """Each load resistor is a cell, and so is the part that sets each transconductor that depends on its job."""
        groups = {"loads": CellGroup("load_inputs", cells=...)}
        for term in (Term.OVERLOAD, Term.BINARY, Term.EXCLUSION):
            groups[term.name] = CellGroup("synapses", cells=term)
        return groups

    def stored_times(self) -> dict[str, Floats]:
        return {"jobs": self.network.durations}

    def equations(self) -> ArrayEquations:
        return ArrayEquations(self)

    def fastest_rate(self, gains: Floats) -> float:
        return fastest_rate(self.network, gains)

    def without_decay(self) -> Self:
        return replace(self, parts=self.parts._replace(decay_leak=np.zeros(())))

    @property
    def _has_total(self) -> bool:
        """Whether the line that counts the neurons is fitted."""
        return bool(self.parts.count_inputs.any())

    def active_parts(self) -> ActiveParts:
        network = self.network
        parts = self.parts
        transconductors = fitted(parts.synapses, parts.makespan_lift, parts.self_feedback, parts.makespan_feedback)
        return ActiveParts(
            sigmoids=network.neurons,
            summers=network.machines + network.jobs + int(self._has_total),
            rectifiers=network.machines + 1,  # the overloads, and the makespan's buffer
            holds=self.hold_stages,
            transconductors=transconductors.size,
            comparators=COMPARATORS_PER_NEURON * network.neurons + 1,  # one more for the overloads
        )

    def valued_parts(self) -> list[Item]:
        parts = self.parts
        capacitors = [parts.capacitance, parts.makespan_capacitance]
        leaks = [parts.leak, parts.makespan_leak]
        if self.has_decay:
            capacitors.append(parts.decay_capacitance)
            leaks.append(parts.decay_leak)
        summing = [parts.load_inputs, parts.load_feedback, parts.column_inputs, parts.column_feedback]
        if self._has_total:
            summing += [parts.count_inputs, parts.count_feedback]
        return [
            valued_item("capacitors", "F", fitted(*capacitors)),
            valued_item("hold capacitors", "F", parts.hold_capacitance[: self.hold_stages]),
            valued_item("leak resistors", "ohm", 1 / fitted(*leaks)),
            valued_item("summing resistors", "ohm", 1 / fitted(*summing)),
            valued_item("synapse transconductors", "S", fitted(parts.synapses, parts.makespan_lift)),
            valued_item("self-feedback transconductors", "S", fitted(parts.self_feedback, parts.makespan_feedback)),
            valued_item("bias current sources", "A", fitted(parts.tie_break, parts.makespan_push)),
        ]

    def node_names(self) -> dict[str, int]:
        machines = range(self.network.machines)
        jobs = range(self.network.jobs)
        neurons = [f"{machine}_{job}" for machine in machines for job in jobs]
        lines = [f"load_{machine}" for machine in machines]
        lines += [f"overload_{machine}" for machine in machines]
        lines += [f"column_{job}" for job in jobs]
        if self._has_total:
            lines.append("total")
        return self._index_names([*neurons, "makespan"], lines)

    def netlist_template(self) -> NetlistTemplate:
        return NetlistTemplate("hopsched.analog.array", {"layout": self.layout})


def fastest_rate(network: ArrayNetwork, gains: Floats) -> float:
    """An upper bound on the rate of any negative feedback loop at these penalty gains, per step."""
    through_overload = gains[Term.OVERLOAD] * (network.durations**2).sum()
    through_column = (gains[Term.ASSIGNMENT] + gains[Term.EXCLUSION]) * network.machines
    through_total = gains[Term.COUNT] * network.neurons
    # The sigmoid's slope is at most 1/4.
    through_neurons = (through_overload + through_column + through_total + network.feedback) / 4
    through_makespan = network.makespan.rate * gains[Term.OVERLOAD] * network.machines
    return float(through_neurons + through_makespan)
