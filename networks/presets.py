"""The syntax of `--preset`: a name, and optionally factors on its constants, like `default:binary=1.5,feedback=0.8`.

A preset is a named set of a network's parameters.
"""

from collections.abc import Mapping, Sequence

from hopsched.problems.errors import InputError, quoted

DEFAULT_PRESET = "default"
_MIN_FACTOR = 1 / 64
_MAX_FACTOR = 64


def preset_name(preset: str | None) -> str:
    """The name of a preset without its factors. None stands for the default."""
    return str(preset or DEFAULT_PRESET).partition(":")[0]


def has_factors(preset: str | None) -> bool:
    """Whether anything follows the preset's name."""
    return ":" in str(preset or "")


def with_factors(name: str, factors: Mapping[str, float]) -> str:
    """Write a preset with factors, to three digits. Factors that round to 1 are left out."""
    written = {constant: f"{factor:.3g}" for constant, factor in factors.items()}
    changes = ",".join(f"{constant}={factor}" for constant, factor in written.items() if factor != "1")
    return f"{name}:{changes}" if changes else name


def parse_factors(preset: str, constants: Sequence[str], network: str) -> dict[str, float]:
    """Read the factor on each of a network's adjustable `constants`: 1 where the preset gives none."""
    factors = dict.fromkeys(constants, 1.0)
    for setting in preset.partition(":")[2].split(","):
        constant, _, number = setting.partition("=")
        is_number = number.replace(".", "", 1).isdecimal()
        if constant not in factors or not is_number or not _MIN_FACTOR <= float(number) <= _MAX_FACTOR:
            raise InputError(
                f"--preset: {quoted(setting)} is not NAME=FACTOR, with a factor from 1/64 to 64 "
                f"and one of {network}'s {', '.join(constants)}"
            )
        factors[constant] = float(number)
    return factors
