"""Each network on each of its back ends, behind one interface.

A back end is prepared from the network, the hardware and the number of starts asked for, if any. Its module is
imported only then, so that a run on a kernel waits for neither scipy nor MyHDL.
"""

from collections.abc import Callable
from functools import partial
from pkgutil import resolve_name
from typing import Any

from hopsched.studies.backends.prepared import Prepared

Prepare = Callable[..., Prepared]


def _late(name: str) -> Prepare:
    def prepare(*arguments: Any) -> Prepared:
        return resolve_name(f"{__name__}.{name}")(*arguments)

    return prepare


# On a core anywhere: these take a `cores.Site` first.
ON_CORE = {
    "exchange": _late("exchange_core:on_core"),
    "chaotic": _late("array_core:on_core"),
    "hopfield": _late("array_core:on_core"),
}


def _simulated(network: str) -> dict[str, Prepare]:
    simulate = _late("cores:simulated")
    return {name: partial(simulate, name, ON_CORE[network]) for name in ("myhdl", "icarus", "verilator")}


_PENALTY = {
    "float": _late("array:on_floats"),
    "fixed": _late("array:on_integers"),
    "analog": _late("circuit:on_circuit"),
}
# A network's first back end is its default.
BACKENDS: dict[str, dict[str, Prepare]] = {
    "exchange": {"fixed": _late("exchange:on_kernel")} | _simulated("exchange"),
    "chaotic": _PENALTY | _simulated("chaotic"),
    "hopfield": _PENALTY | _simulated("hopfield"),
}
