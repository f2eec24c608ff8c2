"""The circuit of a successor network.

Each neuron is a capacitor with an amplifier: a sigmoid, or a buffer if the neuron is real-valued. Summing amplifiers
make the lines from those outputs, through resistors and multipliers. Synapses, which can also multiply, draw current
from the nodes. The coupling is irregular, so it is stored as lists of cells: see `parts.py`.
"""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from hopsched.analog.circuit import CellGroup, Circuit
from hopsched.analog.parts_list import COMPARATORS_PER_NEURON, ActiveParts, Item, fitted, valued_item
from hopsched.analog.spice.template import NetlistTemplate
from hopsched.analog.successor.equations import SuccessorEquations
from hopsched.analog.successor.parts import UNIT, Cells, Offsets, Parts, Scales, Stores, Wiring
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.successor.network import SuccessorNetwork
from hopsched.solvers.successor.state import Term


@dataclass(frozen=True, eq=False, kw_only=True)
class SuccessorCircuit(Circuit):
    """A successor network as a circuit, either as designed or as one fabricated chip."""

    rectifier_name = "buffers, each with a clamp"

    network: SuccessorNetwork
    scales: Scales
    parts: Parts
    offsets: Offsets
    wiring: Wiring

    @property
    def capacitors(self) -> int:
        return self.parts.capacitance.size

    @property
    def largest_cell_conductance(self) -> float:
        return self.components.most_conductance or 1 / self.components.summing_resistance

    @property
    def _cells_by_field(self) -> dict[str, Cells]:
        """Each list of cells, keyed by the field of `Parts` that has its values."""
        wiring = self.wiring
        return {"resistors": wiring.resistors, "multipliers": wiring.multipliers, "synapses": wiring.synapses}

    def programmable(self) -> dict[str, CellGroup]:
        groups = {}
        for field, cells in self._cells_by_field.items():
            for noun, stored in (("setups", Stores.SETUPS), ("durations", Stores.DURATIONS)):
                chosen = cells.stores == stored
                if chosen.any():
                    groups[f"{noun} in {field}"] = CellGroup(field, chosen)
        return groups

    def stored_times(self) -> dict[str, Floats]:
        network = self.network
        links_to_jobs = network.neuron_mask[:, 1:] > 0  # each has a cell, even if its setup takes no time
        return {"jobs": network.durations[1:], "setups": network.setups[:, 1:][links_to_jobs]}

    def equations(self) -> SuccessorEquations:
        return SuccessorEquations(self)

    def fastest_rate(self, gains: Floats) -> float:
        return fastest_rate(self.network, gains)

    def without_decay(self) -> Self:
        return replace(self, parts=self.parts._replace(leak=np.append(self.parts.leak[:-1], 0)))

    def active_parts(self) -> ActiveParts:
        neurons = self.network.neurons
        rectified = self.wiring.rectified
        # Without Lagrange multipliers, each timing breach has a rectified line, which a comparator watches.
        breach_comparators = 0 if self.network.multipliers else int(rectified.sum())
        return ActiveParts(
            sigmoids=neurons,
            summers=rectified.size,
            rectifiers=self.capacitors - 1 - neurons,  # every other node but the decay capacitor has a buffer
            holds=self.hold_stages,
            transconductors=fitted(self.parts.multipliers, self.parts.synapses).size,
            comparators=COMPARATORS_PER_NEURON * neurons + breach_comparators,
        )

    def valued_parts(self) -> list[Item]:
        parts = self.parts
        nodes = self.capacitors if self.has_decay else self.capacitors - 1
        multiplying = self.wiring.synapses.second != UNIT
        return [
            valued_item("capacitors", "F", parts.capacitance[:nodes]),
            valued_item("hold capacitors", "F", parts.hold_capacitance[: self.hold_stages]),
            valued_item("leak resistors", "ohm", 1 / fitted(parts.leak[:nodes])),
            valued_item("summing resistors", "ohm", 1 / fitted(parts.resistors, parts.line_feedback)),
            valued_item("synapse transconductors", "S", fitted(parts.synapses[~multiplying])),
            valued_item("multipliers", "S", fitted(parts.synapses[multiplying], parts.multipliers)),
        ]

    def node_names(self) -> dict[str, int]:
        names = self.wiring.names
        return self._index_names(neurons=names[: self.capacitors - 1], lines=names[self.capacitors :])

    def netlist_template(self) -> NetlistTemplate:
        names = self.wiring.names
        prefix = "held" if self.clocked else "out"
        outputs = [f"{prefix}_{name}" for name in names[: self.capacitors - 1]]
        decay = "held_decay" if self.clocked else "decay"
        settings = [f"set_{term.name.lower()}" for term in Term]
        variables = {
            "signal_nets": [*outputs, decay, *names[self.capacitors :], "unit"],
            "setting_nets": [*settings, "one"],
            "cells_of": {field: _cells_by_target(cells, len(names)) for field, cells in self._cells_by_field.items()},
        }
        return NetlistTemplate("hopsched.analog.successor", variables)


def _cells_by_target(cells: Cells, targets: int) -> list[list[int]]:
    """For each target, the numbers of the cells that act on it."""
    groups: list[list[int]] = [[] for _ in range(targets)]
    for cell, target in enumerate(cells.target.tolist()):
        groups[target].append(cell)
    return groups


def fastest_rate(network: SuccessorNetwork, gains: Floats) -> float:
    """An upper bound on the rate of any negative feedback loop at these penalty gains, per step."""
    through_sums = (max(gains[Term.STARTS], gains[Term.ROWS]) + gains[Term.COLUMNS]) * network.jobs
    through_timing = gains[Term.TIMING] * (1 + 2 * network.times.rate * network.jobs)
    # The sigmoid's slope is at most 1/4.
    return float((through_sums + network.feedback) / 4 + through_timing + network.times.rate)
