"""The values that a tolerance search tries for each imperfection of a circuit.

A tolerance is the worst value of one imperfection that still meets a quality target; see docs/hardware/yield.md.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil, floor, inf, log10
from typing import NamedTuple

from hopsched.analog.circuit import Circuit
from hopsched.analog.components import LIMITS, Components

_ROOM_TEMPERATURE = 300.0  # kelvin
_STRAY_CAPACITANCE = 1e-15  # farads; no real node has less
_IDEAL_VALUES = (0, inf, None)  # what a field of `Components` holds when its imperfection is absent


class Sweep(NamedTuple):
    """The values to try for one imperfection.

    Attributes
    ----------
    name
        The field of `Components` that is swept.
    values
        Its values, from the mildest to the worst.
    usual
        The value that the limit is compared with.
    base
        The components into which each value is put.
    """

    name: str
    values: Sequence[float]
    usual: float
    base: Components


def sweeps(nominal: Circuit) -> Iterator[Sweep]:
    """A sweep for each imperfection that a circuit can have. All other parts are exact, and the period is unchanged.

    The usual value is the design's own. Where that is ideal it is that of the `cmos` preset, or else of `memristor`.
    """
    designed = nominal.components
    cmos = Components.read("cmos")
    memristor = Components.read("memristor")
    exact = replace(designed.exact(), period=nominal.period)
    max_conductance = designed.most_conductance or memristor.most_conductance
    # Two fields are imperfections only together with another: a small capacitance matters through thermal noise, and a
    # cell's minimum conductance relative to its maximum.
    bases = {
        "capacitance": replace(exact, temperature=designed.temperature or _ROOM_TEMPERATURE),
        "least_conductance": replace(exact, most_conductance=max_conductance),
    }
    for name, values in _candidate_values(nominal, max_conductance or 0).items():
        known_values = [getattr(components, name) for components in (designed, cmos, memristor)]
        usual = next(value for value in known_values if value not in _IDEAL_VALUES)
        in_range = [value for value in values if LIMITS[name].lowest <= value <= LIMITS[name].highest]
        if in_range:
            yield Sweep(name=name, values=in_range, usual=usual, base=bases.get(name, exact))


def _candidate_values(nominal: Circuit, max_conductance: float) -> dict[str, Sequence[float]]:
    """For each imperfection, values from harmless to ruinous, scaled to the circuit's own voltages and period."""
    components = nominal.components
    period = nominal.period
    swing = components.swing
    rail = components.rail
    sigmoid_width = nominal.scales.state
    values: dict[str, Sequence[float]] = {
        "resistor_mismatch": _rising(1e-4, 1),
        "capacitor_mismatch": _rising(1e-4, 1),
        "transconductor_mismatch": _rising(1e-4, 1),
        "least_conductance": _rising(max_conductance / 1000, 0.9 * max_conductance),
        "conductance_levels": [2**bits for bits in range(12, 0, -1)],
        "drift": _rising(1e-4, 1),
        "offset": _rising(sigmoid_width / 1000, min(30 * sigmoid_width, swing)),
        "gain": _falling(1000 * swing / sigmoid_width, 1),
        "headroom": [float(f"{rail * tenths / 10:.3g}") for tenths in range(1, 10)],
        "rectifier_drop": _rising(rail / 30_000, 0.9 * rail),
        "capacitance": _falling(max(components.capacitance, 1e-9), _STRAY_CAPACITANCE),
        "converter_bits": range(15, 0, -1),
    }
    if components.lag:  # the amplifiers are not instant
        full_scale_slew_rate = nominal.clamp_voltage / period
        values["bandwidth"] = _falling(components.bandwidth, 0.01 / period)
        values["slew_rate"] = _falling(20 * full_scale_slew_rate, full_scale_slew_rate / 3000)
    if nominal.clocked:
        full_droop = swing / period  # a held output would be gone after one period
        hold_capacitance = components.hold_capacitance
        values["droop"] = _rising(full_droop / 50_000, full_droop)
        values["charge_injection"] = _rising(swing * hold_capacitance / 50_000, 0.9 * swing * hold_capacitance)
    return values


def _rising(lowest: float, highest: float) -> list[float]:
    """The values of the 1-2-5 series (..., 0.5, 1, 2, 5, 10, ...) from `lowest` up to `highest`."""
    exponents = range(floor(log10(lowest)), ceil(log10(highest)) + 1)
    series = [float(f"{digit}e{exponent}") for exponent in exponents for digit in (1, 2, 5)]
    return [value for value in series if lowest <= value <= highest]


def _falling(highest: float, lowest: float) -> list[float]:
    """The values of the 1-2-5 series from `highest` down to `lowest`."""
    return _rising(lowest, highest)[::-1]
