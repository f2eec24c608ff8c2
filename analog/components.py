"""What the circuit's designer chooses, and how good the parts are. Every other value is derived from these."""

from dataclasses import asdict, dataclass, field, fields, replace
from math import inf, pi
from numbers import Real
from os import PathLike
from typing import Any, NamedTuple, Self

from hopsched.analog.technology import read_values
from hopsched.problems.errors import InputError, checked_int, quoted


class Limits(NamedTuple):
    """Wide enough for any real part, and narrow enough that no derived value overflows."""

    lowest: float
    highest: float
    unit: str
    unlimited: bool


def _value(default: float | None, lowest: float, highest: float, unit: str = "", unlimited: bool = False) -> Any:
    return field(default=default, metadata={"limits": Limits(lowest, highest, unit, unlimited or default == inf)})


@dataclass(frozen=True, kw_only=True)
class Components:
    """The parts' values and imperfections, in SI units. By default the parts are exact and noiseless.

    `Components.read` gives a preset or a TOML file's values. A mismatch or an offset is a standard deviation,
    and is drawn for each part of a chip. The manual's page on the circuit has each one's equation.

    Parameters
    ----------
    capacitance
        Of each neuron's node.
    bandwidth
        Closed-loop bandwidth of every amplifier, as one pole. `math.inf` makes them instant.
    period
        The time that stands for one step: the clock's period, when there is a clock. By default it is
        as short as the amplifiers allow.
    rail, headroom
        The supply is plus and minus `rail`. An amplifier's output stops `headroom` short of it.
    swing
        The output of a neuron that is fully on.
    summing_resistance
        The feedback resistor of each summing amplifier.
    gain
        Every amplifier's open-loop gain, and a transconductor's ratio to its output conductance.
    least_conductance, most_conductance, conductance_levels
        The range and the evenly spaced levels of the programmable cells that hold the problem.
    drift, drift_spread, age
        A cell's conductance falls as `age` to the power of minus `drift`. `drift_spread` is that power's mismatch.
    temperature, noise_factor
        A resistor's noise is 4 k T G, and a transconductor's `noise_factor` times that.
    droop, charge_injection, hold_capacitance
        Of the sample-and-hold stages.
    converter_bits
        Of the converters that set the penalties.
    least_resistance, most_resistance
        The resistors that can be made. Derived ones past these are warned of.
    amplifier_supply, transconductor_supply, comparator_supply, controller_power
        The current that each part draws from rail to rail at rest, and the power of the logic and the converters.
    """

    capacitance: float = _value(1e-12, 1e-18, 1, "F")
    bandwidth: float = _value(100e6, 1, 1e15, "Hz", unlimited=True)
    period: float | None = _value(None, 1e-15, 1e3, "s")
    rail: float = _value(2.5, 1e-3, 1e3, "V")
    swing: float = _value(1.0, 1e-3, 1e3, "V")
    summing_resistance: float = _value(10e3, 1e-3, 1e12, "ohm")

    resistor_mismatch: float = _value(0.0, 0, 1)
    capacitor_mismatch: float = _value(0.0, 0, 1)
    transconductor_mismatch: float = _value(0.0, 0, 1)

    least_conductance: float = _value(0.0, 0, 1e3, "S")
    most_conductance: float | None = _value(None, 1e-12, 1e3, "S")
    conductance_levels: int | None = _value(None, 2, 2**32)
    drift: float = _value(0.0, 0, 1)
    drift_spread: float = _value(0.3, 0, 1)
    age: float = _value(86400.0, 1, 1e10, "s")

    offset: float = _value(0.0, 0, 10, "V")
    gain: float = _value(inf, 1, 1e15)
    slew_rate: float = _value(inf, 1, 1e18, "V/s")
    headroom: float = _value(0.0, 0, 1e3, "V")
    rectifier_drop: float = _value(0.0, 0, 10, "V")

    temperature: float = _value(0.0, 0, 1e4, "K")
    noise_factor: float = _value(1.0, 0, 1e6)

    hold_capacitance: float = _value(1e-12, 1e-18, 1, "F")
    droop: float = _value(0.0, 0, 1e12, "V/s")
    charge_injection: float = _value(0.0, 0, 1e-3, "C")
    converter_bits: int | None = _value(None, 1, 48)

    least_resistance: float = _value(1.0, 1e-6, 1e15, "ohm")
    most_resistance: float = _value(1e12, 1e-6, 1e15, "ohm", unlimited=True)
    amplifier_supply: float = _value(100e-6, 0, 10, "A")
    transconductor_supply: float = _value(10e-6, 0, 10, "A")
    comparator_supply: float = _value(5e-6, 0, 10, "A")
    controller_power: float = _value(1e-3, 0, 1e3, "W")

    def __post_init__(self) -> None:
        for one in fields(self):
            value = getattr(self, one.name)
            if value is not None or one.default is not None:
                object.__setattr__(self, one.name, _checked(one.name, value))
        self._refuse_contradictions()

    def _refuse_contradictions(self) -> None:
        if self.swing > self.rail:
            raise InputError(f"the swing of {self.swing:g} V is past the {self.rail:g} V rail; lower the swing")
        for less, more in (
            ("headroom", "rail"),
            ("rectifier_drop", "rail"),
            ("least_conductance", "most_conductance"),
            ("least_resistance", "most_resistance"),
        ):
            low, high = getattr(self, less), getattr(self, more)
            if high is not None and low >= high:
                raise InputError(f"the {less} is {low:g}; give less than the {more} of {high:g} {LIMITS[more].unit}")
        if self.charge_injection >= self.rail * self.hold_capacitance:
            raise InputError("the charge_injection takes a hold stage past the rail; give more hold_capacitance")
        if self.bandwidth == inf and self.slew_rate < inf:
            raise InputError("an infinite bandwidth has no slew_rate; give a bandwidth, or make the slew_rate inf")

    @classmethod
    def read(cls, source: str | PathLike[str], **changes: Any) -> Self:
        """A preset (`ideal`, `discrete`, `cmos` or `memristor`) or a TOML file, with any `changes`."""
        values = read_values(source, LIMITS)
        try:
            cls(**values)
        except InputError as error:
            raise InputError(f"{source}: {error}") from None
        return cls(**values | changes)

    def exact(self) -> Self:
        """The same design, supplies and bandwidth, with none of the imperfections."""
        defaults = type(self)()
        return replace(self, **{name: getattr(defaults, name) for name in IMPERFECTIONS})

    @property
    def lag(self) -> float:
        """An amplifier's time constant, in seconds."""
        return 1 / (2 * pi * self.bandwidth)

    def to_dict(self) -> dict[str, float | None]:
        """For JSON, which has no infinity: None stands for it."""
        return {name: None if value == inf else value for name, value in asdict(self).items()}


LIMITS: dict[str, Limits] = {one.name: one.metadata["limits"] for one in fields(Components)}
IMPERFECTIONS = (
    *("resistor_mismatch", "capacitor_mismatch", "transconductor_mismatch"),
    *("least_conductance", "conductance_levels", "drift"),
    *("offset", "gain", "slew_rate", "headroom", "rectifier_drop"),
    *("temperature", "droop", "charge_injection", "converter_bits"),
)
COUNTS = ("conductance_levels", "converter_bits")


def output_limit(components: Components) -> float:
    """The voltage at which an amplifier's output stops."""
    return components.rail - components.headroom


def _checked(name: str, value: object) -> float:
    lowest, highest, unit, unlimited = LIMITS[name]
    if name in COUNTS:
        return checked_int(f"the {name}", value, int(lowest), int(highest))
    if isinstance(value, Real) and not isinstance(value, bool):
        number: Any = value
        if lowest <= number <= highest or (unlimited and number == inf):
            return float(number)
    span = f"{lowest:g} to {highest:g} {unit}".strip() + ", or inf" * unlimited
    raise InputError(f"the {name} is {quoted(value)}; give {span}")
