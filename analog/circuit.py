"""What every circuit has, whatever its coupling: a period, and nodes that each stand for a state."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from math import log
from typing import Any

from hopsched.analog.components import Components
from hopsched.problems.support.arrays import Floats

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
