"""Each network on each of its back ends, behind one interface.

A back end is prepared from the network, the hardware and the number of starts asked for, if any.
"""

from collections.abc import Callable
from typing import Any

from hopsched.studies.backends import array, exchange
from hopsched.studies.backends.prepared import Prepared
from hopsched.studies.hardware import Hardware

# A network's first back end is its default.
BACKENDS: dict[str, dict[str, Callable[[Any, Hardware, int | None], Prepared]]] = {
    "exchange": exchange.BACKENDS,
    "chaotic": array.BACKENDS,
    "hopfield": array.BACKENDS,
}

# The same on a core anywhere: these take a `cores.Site` first.
ON_CORE: dict[str, Callable[..., Prepared]] = {
    "exchange": exchange.on_core,
    "chaotic": array.on_core,
    "hopfield": array.on_core,
}
