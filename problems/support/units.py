"""Physical quantities in words."""

from math import floor, log10

_PREFIXES = dict(zip(range(-18, 15, 3), [*"afpnµm", "", *"kMGT"], strict=True))


def si(value: float, unit: str) -> str:
    """Three digits with a prefix, like `4.70 kohm`."""
    value = float(f"{value:.3g}")
    power = min(max(floor(log10(abs(value)) / 3) * 3, -18), 12) if value else 0
    return f"{value / 10.0**power:.3g} {_PREFIXES[power]}{unit}"
