"""What every circuit has, whatever its coupling: a period, and nodes that each stand for a state."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from math import log
from typing import TYPE_CHECKING, Any, ClassVar, Self

import numpy as np

from hopsched.analog.components import Components
from hopsched.problems.support.arrays import Floats

if TYPE_CHECKING:
    from hopsched.analog.parts_list import ActiveParts, Item
    from hopsched.analog.simulation.equations import CircuitEquations
    from hopsched.analog.spice.template import NetlistTemplate

# The phases of a clock's period. The lines settle on the held outputs; the nodes charge; the amplifiers read them.
SETTLING, CHARGING, READING = 3 / 8, 3 / 8, 1 / 4

USED_RAIL = 0.8  # the share of the rail that a line's largest value takes
_LAGS_A_PERIOD = 32  # each phase then leaves under 0.04% of a jump
_LOOP_MARGIN = 4  # an integrator behind three equal poles is stable up to a rate of 0.57 / lag
_IDEAL_PERIOD = 50e-9  # ideal amplifiers set no pace
_CLAMP_RATE = 16  # of a free-running node past its clamp, in 1 / periods


@dataclass(frozen=True, eq=False, kw_only=True)
class Circuit(ABC):
    """`full_scale` is the gain that a setting of 1 stands for, by `Term`. `period` is a step, in seconds.

    `chip` is the seed that the parts were drawn from, or None while they are as designed.
    """

    rectifier_name: ClassVar[str]

    network: Any
    components: Components
    clocked: bool
    period: float
    full_scale: Floats
    scales: Any
    parts: Any
    offsets: Any
    chip: int | None = None

    @property
    def mode(self) -> str:
        return "clocked" if self.clocked else "free-running"

    @property
    @abstractmethod
    def capacitors(self) -> int:
        """The nodes: the neurons' of both kinds, and the decay's."""

    @property
    @abstractmethod
    def top_cell(self) -> float:
        """The conductance of the largest programmable cell."""

    @abstractmethod
    def programmable(self) -> dict[str, tuple[str, Any]]:
        """Each group of cells that hold the problem: the field of `parts` that has them, and their index in it."""

    @abstractmethod
    def stored_times(self) -> dict[str, Floats]:
        """The times that the programmable cells store, keyed by the plural noun that a warning uses for them."""

    @abstractmethod
    def equations(self) -> "CircuitEquations":
        """Build the circuit's differential equations. They are mutable, so each run needs its own."""

    @abstractmethod
    def fastest_rate(self, gains: Floats) -> float:
        """An upper bound on the rate of any negative feedback loop at these penalty gains, per period."""

    @abstractmethod
    def without_decay(self) -> Self:
        """A copy without the decay capacitor's leak resistor, so that the self-feedback stays constant."""

    @abstractmethod
    def active_parts(self) -> "ActiveParts":
        """Count the parts that draw a supply current."""

    @abstractmethod
    def valued_parts(self) -> "list[Item]":
        """The parts list's entries for the parts that have values: capacitors, resistors and transconductors."""

    @abstractmethod
    def node_names(self) -> dict[str, int]:
        """The SPICE name of each voltage that is fitted, mapped to its index in the voltage vector."""

    @abstractmethod
    def netlist_template(self) -> "NetlistTemplate":
        """The Jinja template of the circuit's SPICE netlist."""

    def state_of(self, voltages: Floats) -> Any:
        """The network's state, without gains, for a row of voltages that starts with the nodes'."""
        return self.equations().state(voltages, gains=np.zeros(0))

    @property
    def clamp_voltage(self) -> float:
        return USED_RAIL * self.components.rail

    @property
    def clamp_conductance(self) -> float:
        """Of a free-running circuit. A clocked one's clamps are hard."""
        return _CLAMP_RATE * self.components.capacitance / self.period

    @property
    def state_limit(self) -> float:
        """Where the clamps hold a state, in the network's own units."""
        return self.clamp_voltage / self.scales.state

    @property
    def sigmoid_width(self) -> float:
        """The amplifier's own gain A lowers the sigmoid's steepest slope g to 1 / (1 / g + 1 / A)."""
        return self.scales.state + self.scales.output / (4 * self.components.gain)

    @property
    def charging_time(self) -> float:
        """Seconds of a period for which the leaks and the transconductors act."""
        return self.period * (CHARGING if self.clocked else 1)

    @property
    def run_time(self) -> float:
        return self.period * self.network.steps


def node_values(leak: float, components: Components, period: float, clocked: bool) -> tuple[float, float]:
    """The conductance that loses the share `leak` in a step, and the amperes that add a volt in a step.

    Under a held current I the node goes to k V + (1 - k) I / G, with k = exp(-G T / C).
    """
    rate = components.capacitance / (period * (CHARGING if clocked else 1))
    if not clocked or leak == 0:
        return leak * rate, rate
    conductance = -log(1 - leak) * rate
    return conductance, conductance / leak


def shortest_period(fastest: float, components: Components, clocked: bool) -> float:
    """Beside its lags, a period leaves an amplifier the time to slew over its range: in each phase, if clocked."""
    if components.lag == 0:
        return _IDEAL_PERIOD
    loop = 0 if clocked else _LOOP_MARGIN * fastest
    slewing = USED_RAIL * components.rail / components.slew_rate / (READING if clocked else 1)
    return components.lag * max(_LAGS_A_PERIOD, loop) + slewing
