"""The parts of a makespan network's circuit.

Each neuron is a capacitor with a leak, read by a sigmoid amplifier. Summing amplifiers make the shared lines:
a load for each machine, a column sum for each job, and the count of neurons on. A rectifier turns each load
into an overload. Transconductors turn the lines into currents on the capacitors. The controller scales each
term's transconductors by a setting from 0 to 1, and a discharging capacitor scales the self-feedback.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.array.network import ArrayNetwork, Term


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


def layout_for(network: ArrayNetwork) -> Layout:
    return Layout(*np.cumsum([network.neurons, 1, network.machines, network.machines, network.jobs, 1]).tolist())
