"""The base class of the circuits, through which the simulator, the parts list and the SPICE writer use them.

Every circuit holds each state of its network on a capacitor (a *node*), which an amplifier reads. Summing amplifiers
combine the outputs into shared *lines*, and transconductors feed those back to the nodes as currents. One *period* of
the circuit's time stands for one step of the network.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from types import EllipsisType
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Protocol, Self

import numpy as np
from numpy.typing import NDArray

from hopsched.analog.components import Components, full_scale_voltage
from hopsched.problems.support.arrays import Floats
from hopsched.solvers.annealing.network import PenaltyNetwork
from hopsched.solvers.annealing.runs import PenaltyState

if TYPE_CHECKING:
    from hopsched.analog.parts_list import ActiveParts, Item
    from hopsched.analog.simulation.equations import CircuitEquations
    from hopsched.analog.spice.template import NetlistTemplate

# The three phases of a clocked circuit, in order, as fractions of the period.
SETTLING = 3 / 8  # the lines settle on the held outputs
CHARGING = 3 / 8  # the leaks and the transconductors act on the nodes
READING = 1 / 4  # the amplifiers read the nodes

_SOFT_CLAMP_RATE = 16  # per period: how fast a free-running node that is beyond its clamp is pulled back


class VoltageScales(Protocol):
    """The volts that stand for one unit of a sigmoid neuron's state, and of its output."""

    @property
    def state(self) -> float: ...

    @property
    def output(self) -> float: ...


class NamedArrays(Protocol):
    """A named tuple of arrays, which can be read and replaced by field name."""

    def _asdict(self) -> dict[str, Floats]: ...

    def _replace(self, *args: Any, **changes: Any) -> Self: ...


class PartValues(NamedArrays, Protocol):
    """The values of a circuit's parts, with a field for each kind of part. The field's name seeds its mismatch."""

    @property
    def hold_capacitance(self) -> Floats:
        """The capacitance of each sample-and-hold stage, in farads."""


class InputOffsets(NamedArrays, Protocol):
    """The offset voltages of a circuit's active parts, with a field for each kind. The field's name seeds its draw."""

    @property
    def holds(self) -> Floats:
        """The offset of each sample-and-hold stage, in volts."""


class CellGroup(NamedTuple):
    """Programmable cells that share one range: the field of `Circuit.parts` that has them, and their index in it."""

    field: str
    cells: int | EllipsisType | NDArray[np.bool_]


@dataclass(frozen=True, eq=False, kw_only=True)
class Circuit(ABC):
    """A penalty network as a circuit, either as designed or as one fabricated chip.

    Attributes
    ----------
    rectifier_name
        What the parts list calls the amplifiers that `ActiveParts.rectifiers` counts.
    components
        The designer's choices and the parts' imperfections.
    clocked
        Whether the outputs are sampled and held once per period. Otherwise the circuit is free-running.
    period
        The time of one step, in seconds.
    full_scale
        For each energy term, the penalty gain that a converter setting of 1 stands for.
    chip
        The seed from which the parts were drawn, or None while they have their nominal values.
    """

    rectifier_name: ClassVar[str]

    network: PenaltyNetwork
    components: Components
    clocked: bool
    period: float
    full_scale: Floats
    scales: VoltageScales
    parts: PartValues
    offsets: InputOffsets
    chip: int | None = None

    @property
    @abstractmethod
    def capacitors(self) -> int:
        """The number of nodes: the sigmoid neurons, the real-valued neurons and the self-feedback's decay capacitor."""

    @property
    @abstractmethod
    def largest_cell_conductance(self) -> float:
        """The conductance of the largest programmable cell, in siemens."""

    @abstractmethod
    def programmable(self) -> dict[str, CellGroup]:
        """The groups of programmable cells that store the problem. A group's name seeds its drift."""

    @abstractmethod
    def stored_times(self) -> dict[str, Floats]:
        """The times that the programmable cells store, keyed by the plural noun that a warning uses for them."""

    @abstractmethod
    def equations(self) -> CircuitEquations:
        """Build the circuit's differential equations. They hold the converter settings, so each run needs its own."""

    @abstractmethod
    def fastest_rate(self, gains: Floats) -> float:
        """An upper bound on the rate of any negative feedback loop at these penalty gains, per period."""

    @abstractmethod
    def without_decay(self) -> Self:
        """A copy without the decay capacitor's leak resistor, so that the self-feedback stays constant."""

    @abstractmethod
    def active_parts(self) -> ActiveParts:
        """Count the parts that draw a supply current."""

    @abstractmethod
    def valued_parts(self) -> list[Item]:
        """The parts list's entries for the parts that have values: capacitors, resistors and transconductors."""

    @abstractmethod
    def node_names(self) -> dict[str, int]:
        """The SPICE name of each voltage that is fitted, mapped to its index in the voltage vector."""

    @abstractmethod
    def netlist_template(self) -> NetlistTemplate:
        """The Jinja template of the circuit's SPICE netlist."""

    def state_of(self, voltages: Floats) -> PenaltyState:
        """The network's own kind of state, without gains, for a row of voltages that starts with the nodes'."""
        return self.equations().state(voltages, gains=np.zeros(0))

    @property
    def mode(self) -> str:
        """How the circuit is timed: `clocked` or `free-running`."""
        return "clocked" if self.clocked else "free-running"

    @property
    def has_decay(self) -> bool:
        """Whether the decay capacitor is fitted, which it is if the network has self-feedback."""
        return self.network.feedback > 0

    @property
    def hold_stages(self) -> int:
        """The number of sample-and-hold stages: in a clocked circuit, one per capacitor that is fitted."""
        if not self.clocked:
            return 0
        return self.capacitors if self.has_decay else self.capacitors - 1

    @property
    def clamp_voltage(self) -> float:
        """The magnitude at which a sigmoid neuron's node is clamped."""
        return full_scale_voltage(self.components)

    @property
    def clamp_conductance(self) -> float:
        """The conductance of a free-running circuit's clamps once they conduct. A clocked circuit's clamps are hard."""
        return _SOFT_CLAMP_RATE * self.components.capacitance / self.period

    @property
    def state_limit(self) -> float:
        """The clamp voltage in the network's own units."""
        return self.clamp_voltage / self.scales.state

    @property
    def sigmoid_width(self) -> float:
        """The sigmoid's width in volts. An open-loop gain A lowers its steepest slope g to 1 / (1 / g + 1 / A)."""
        return self.scales.state + self.scales.output / (4 * self.components.gain)

    @property
    def charging_time(self) -> float:
        """The seconds per period during which the leaks and the transconductors act on the nodes."""
        return charging_time(self.period, self.clocked)

    @property
    def run_time(self) -> float:
        """The duration of a whole run, in seconds."""
        return self.period * self.network.steps

    def _index_names(self, neurons: Sequence[str], lines: Sequence[str]) -> dict[str, int]:
        """Map each voltage's name to its index, given the names of all the neurons and of the lines, in order."""
        nodes = [f"node_{neuron}" for neuron in neurons]
        outputs = [f"out_{neuron}" for neuron in neurons]
        indices = {name: index for index, name in enumerate([*nodes, "decay", *outputs, *lines])}
        if not self.has_decay:
            del indices["decay"]
        return indices


def charging_time(period: float, clocked: bool) -> float:
    """The seconds per period during which the leaks and the transconductors act on the nodes."""
    return period * CHARGING if clocked else period
