"""Users' networks: finding those of installed packages, and checking that one is well formed.

A package offers a network with an entry point that names a `Network` instance:

    [project.entry-points."hopsched.networks"]
    mine = "my_package:NETWORK"
"""

import re
import warnings
from collections.abc import Callable
from inspect import getattr_static, isclass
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
    if isclass(network):
        raise InputError(f"{network.__name__} is a class; give an instance, like {network.__name__}()")
    if not isinstance(network, Network):
        raise InputError(f"{quoted(network)} is not a network; give an instance of a hopsched.plugin.Network subclass")
    class_name = type(network).__name__
    _check_name(network)
    kind = getattr(network, "kind", None)
    if not (isinstance(kind, str) and kind in KINDS):
        raise InputError(f"{class_name}.kind is {quoted(kind)}; give one of {', '.join(KINDS)}")
    presets = network.presets
    is_sequence = isinstance(presets, tuple | list)
    if not (is_sequence and all(map(_is_preset_name, presets)) and DEFAULT_PRESET in presets):
        raise InputError(f'{class_name}.presets is {quoted(presets)}; give a tuple of names like ("default", "fast")')
    if network.has_core:
        _check_core(network)


def load_entry_points(register: Callable[[Network[Any]], None]) -> None:
    """Register the network of each entry point. One that fails to load is left out with a warning."""
    from importlib.metadata import entry_points  # slow to import and to run, and most commands need no plug-in

    origins: dict[tuple[str, str], str] = {}  # by kind and name
    for entry_point in sorted(entry_points(group=ENTRY_POINT_GROUP), key=lambda entry: (entry.name, entry.value)):
        try:
            network = entry_point.load()
            check_network(network)
            origin = origins.setdefault((network.kind, network.name), entry_point.value)
            if origin != entry_point.value:
                raise InputError(f"{origin} is also named {network.name}")
            register(network)
        except Exception as error:  # a stranger's code may raise anything, and must not stop the built-in networks
            reason = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
            message = f"the plug-in {entry_point.value} is left out ({reason}); fix or uninstall its package"
            warnings.warn(message, HopschedWarning, stacklevel=2)


def _check_name(owner: object) -> None:
    name = getattr(owner, "name", None)
    if not (isinstance(name, str) and _NAME.fullmatch(name)):
        raise InputError(
            f"{type(owner).__name__}.name is {quoted(name)}; "
            "give a small letter, then up to 39 small letters, digits or _"
        )


def _is_preset_name(preset: object) -> bool:
    return isinstance(preset, str) and bool(_PRESET.fullmatch(preset))


def _check_core(network: Network[Any]) -> None:
    core = getattr_static(network, "core")
    if not isclass(core) and hasattr(core, "__get__"):
        return  # a property, which puts off importing MyHDL until the core is used
    from hopsched.networks.cores.core import Core  # it imports MyHDL

    if not isinstance(core, Core):
        class_name = type(network).__name__
        raise InputError(f"{class_name}.core is {quoted(core)}; give an instance of a SimpleCore subclass")
    _check_name(core)
