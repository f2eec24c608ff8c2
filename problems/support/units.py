"""Formatting of physical quantities with SI prefixes."""

from math import floor, log10

# By power of ten.
_PREFIXES = {-18: "a", -15: "f", -12: "p", -9: "n", -6: "µ", -3: "m", 0: "", 3: "k", 6: "M", 9: "G", 12: "T"}


def si(value: float, unit: str) -> str:
    """A quantity to three significant digits, with an SI prefix: `si(4700, "ohm")` is "4.7 kohm"."""
    rounded = float(f"{value:.3g}")  # first, since rounding can change the prefix
    power = 3 * floor(log10(abs(rounded)) / 3) if rounded else 0
    power = min(max(power, min(_PREFIXES)), max(_PREFIXES))
    return f"{rounded / 10.0**power:.3g} {_PREFIXES[power]}{unit}"
