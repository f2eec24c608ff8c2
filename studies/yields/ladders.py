"""For each imperfection, the values that a tolerance search tries, from the mildest to the worst."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil, floor, inf, log10
from typing import NamedTuple

from hopsched.analog.circuit import Circuit
from hopsched.analog.components import LIMITS, Components

_ROOM_TEMPERATURE = 300.0
_STRAY_CAPACITANCE = 1e-15  # no node has less


class Ladder(NamedTuple):
    """The values of the component `name` are tried on `base`. `usual` is the one to compare the limit with."""

    name: str
    values: Sequence[float]
    usual: float
    base: Components


def ladders(designed: Circuit) -> Iterator[Ladder]:
    """Every other part is exact, and the period stays the design's.

    The usual value is the design's own, or where that is ideal the `cmos` preset's or the `memristor` one's.
    """
    own = designed.components
    exact = replace(own.exact(), period=designed.period)
    known = own, Components.read("cmos"), Components.read("memristor")
    bases = {
        "capacitance": replace(exact, temperature=own.temperature or _ROOM_TEMPERATURE),
        "least_conductance": replace(exact, most_conductance=own.most_conductance or known[-1].most_conductance),
    }
    for name, values in _values(designed, bases["least_conductance"].most_conductance or 0).items():
        given = [getattr(one, name) for one in known]
        usual = next(value for value in given if value not in (0, inf, None))
        possible = [value for value in values if LIMITS[name].lowest <= value <= LIMITS[name].highest]
        if possible:
            yield Ladder(name, possible, usual, bases.get(name, exact))


def _values(designed: Circuit, largest_cell_conductance: float) -> dict[str, Sequence[float]]:
    own, period = designed.components, designed.period
    swing, fall = own.swing, designed.clamp_voltage / period
    values: dict[str, Sequence[float]] = {
        **dict.fromkeys(("resistor_mismatch", "capacitor_mismatch", "transconductor_mismatch"), _round(1e-4, 1)),
        "least_conductance": _round(largest_cell_conductance / 1000, 0.9 * largest_cell_conductance),
        "conductance_levels": [2**bits for bits in range(12, 0, -1)],
        "drift": _round(1e-4, 1),
        "offset": _round(designed.scales.state / 1000, min(30 * designed.scales.state, swing)),
        "gain": _round(1, 1000 * swing / designed.scales.state)[::-1],
        "headroom": [float(f"{own.rail * tenths / 10:.3g}") for tenths in range(1, 10)],
        "rectifier_drop": _round(own.rail / 30_000, 0.9 * own.rail),
        "capacitance": _round(_STRAY_CAPACITANCE, max(own.capacitance, 1e-9))[::-1],
        "converter_bits": range(15, 0, -1),
    }
    if own.lag:
        values |= {
            "bandwidth": _round(0.01 / period, own.bandwidth)[::-1],
            "slew_rate": _round(fall / 3000, 20 * fall)[::-1],
        }
    if designed.clocked:
        values["droop"] = _round(swing / period / 50_000, swing / period)
        values["charge_injection"] = _round(swing * own.hold_capacitance / 50_000, 0.9 * swing * own.hold_capacitance)
    return values


def _round(least: float, most: float) -> list[float]:
    """Those of 1, 2, 5, 10, 20 and so on that lie between."""
    powers = range(floor(log10(least)), ceil(log10(most)) + 1)
    return [value for power in powers for digit in (1, 2, 5) if least <= (value := float(f"{digit}e{power}")) <= most]
