"""The components that a study builds its circuits from."""

from dataclasses import asdict

from hopsched.analog.components import Components
from hopsched.analog.technology import PRESETS

_DEFAULT_REAL_PRESET = "cmos"


def real_parts(given: Components) -> Components:
    """The user's components, if they have imperfections.

    Exact parts cannot be bought, so they are replaced by the `cmos` preset, with any values that the user changed.
    """
    if given != given.exact():
        return given
    defaults = asdict(Components())
    changes = {name: value for name, value in asdict(given).items() if value != defaults[name]}
    return Components.read(_DEFAULT_REAL_PRESET, **changes)


def parts_preset(given: Components) -> str | None:
    """The name of the preset that `real_parts(given)` is based on, or None if the components are the user's own."""
    if given == given.exact():
        return _DEFAULT_REAL_PRESET
    return next((name for name in PRESETS if Components.read(name) == given), None)
