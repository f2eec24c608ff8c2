"""What a study's circuit is made of, from the parts that the user gave."""

from dataclasses import asdict

from hopsched.analog.components import Components
from hopsched.analog.technology import PRESETS


def real_parts(given: Components) -> Components:
    """Exact parts cannot be bought, so those become `cmos`, with any basic values that the user has changed."""
    if given != given.exact():
        return given
    ideal = asdict(Components())
    return Components.read("cmos", **{name: value for name, value in asdict(given).items() if value != ideal[name]})


def preset_of(given: Components) -> str | None:
    """The preset that `real_parts` rests on, if any."""
    return "cmos" if given == given.exact() else next((one for one in PRESETS if Components.read(one) == given), None)
