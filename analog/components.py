"""What the circuit's designer chooses. Every other value is derived from these and the network."""

from dataclasses import dataclass
from math import inf, pi
from numbers import Real

from hopsched.problems.errors import InputError, shown

# Wide enough for any real part, and narrow enough that no derived value overflows.
_RANGES = {
    "capacitance": (1e-18, 1.0, "farads"),
    "bandwidth": (1.0, 1e15, "hertz"),
    "rail": (1e-3, 1e3, "volts"),
    "swing": (1e-3, 1e3, "volts"),
    "summing_resistance": (1e-3, 1e12, "ohms"),
    "period": (1e-15, 1e3, "seconds"),
}


@dataclass(frozen=True)
class Components:
    """The parts' basic values, in SI units.

    Parameters
    ----------
    capacitance
        Of each neuron's node.
    bandwidth
        Closed-loop bandwidth of every amplifier, as one pole. `math.inf` makes them ideal.
    rail
        No amplifier's output goes past this.
    swing
        The output of a neuron that is fully on.
    summing_resistance
        The feedback resistor of each summing amplifier.
    period
        The time that stands for one step: the clock's period, when there is a clock. By default it is
        as short as the amplifiers allow.
    """

    capacitance: float = 1e-12
    bandwidth: float = 100e6
    rail: float = 2.5
    swing: float = 1.0
    summing_resistance: float = 10e3
    period: float | None = None

    def __post_init__(self) -> None:
        for name, (lowest, highest, unit) in _RANGES.items():
            value = getattr(self, name)
            if (name, value) in (("period", None), ("bandwidth", inf)):
                continue
            if isinstance(value, bool) or not isinstance(value, Real) or not lowest <= float(value) <= highest:
                raise InputError(f"the {name} is {shown(value)}; give {lowest:g} to {highest:g} {unit}")
        if self.swing > self.rail:
            raise InputError(f"the swing of {self.swing:g} V is past the {self.rail:g} V rail; lower the swing")

    @property
    def lag(self) -> float:
        """An amplifier's time constant, in seconds."""
        return 1 / (2 * pi * self.bandwidth)
