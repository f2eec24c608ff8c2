"""Users' networks: finding those of installed packages, and checking that one is well formed.

A package offers a network with an entry point that names a `Network` instance:

    [project.entry-points."hopsched.networks"]
    mine = "my_package:NETWORK"
"""

import re
import warnings
from collections.abc import Callable
from typing import Any

from hopsched.networks.network import Network
from hopsched.networks.presets import DEFAULT_PRESET
from hopsched.problems.errors import HopschedWarning, InputError, quoted
from hopsched.problems.kinds import KINDS

ENTRY_POINT_GROUP = "hopsched.networks"

# A name goes into file names, Verilog and C, so it must be an identifier in all of them.
_NAME = re.compile(r"[a-z][a-z0-9_]{0,39}")
_PRESET = re.compile(r"[a-z0-9][a-z0-9_-]*")


def check_network(network: object) -> None:
    """Raise an `InputError` that says what to change if `network` cannot go into the registry."""
    if not isinstance(network, Network):
        raise InputError(f"{quoted(network)} is not a network; give an instance of a hopsched.plugin.Network subclass")
    class_name = type(network).__name__
    name = getattr(network, "name", None)
    if not (isinstance(name, str) and _NAME.fullmatch(name)):
        raise InputError(
            f"{class_name}.name is {quoted(name)}; give a small letter, then up to 39 small letters, digits or _"
        )
    kind = getattr(network, "kind", None)
    if not (isinstance(kind, str) and kind in KINDS):
        raise InputError(f"{class_name}.kind is {quoted(kind)}; give one of {', '.join(KINDS)}")
    presets = network.presets
    well_formed = isinstance(presets, tuple | list) and all(_PRESET.fullmatch(str(preset)) for preset in presets)
    if not well_formed or DEFAULT_PRESET not in presets:
        raise InputError(f'{class_name}.presets is {quoted(presets)}; give a tuple of names like ("default", "fast")')


def load_entry_points(register: Callable[[Network[Any]], None]) -> None:
    """Register the network of each entry point. One that fails to load is left out with a warning."""
    from importlib.metadata import entry_points  # slow to import and to run, and most commands need no plug-in

    for entry_point in sorted(entry_points(group=ENTRY_POINT_GROUP), key=lambda entry_point: entry_point.name):
        try:
            register(entry_point.load())
        except Exception as error:  # a stranger's code may raise anything, and must not stop the built-in networks
            message = (
                f"the plug-in {entry_point.value} is left out ({type(error).__name__}: {error}); "
                "fix or uninstall its package"
            )
            warnings.warn(message, HopschedWarning, stacklevel=2)
