"""The public interface for adding a network of your own. docs/reference/plugins.md is its manual.

`SimpleCore` is imported on first use, so that a network with no core does not load MyHDL.
"""

from typing import TYPE_CHECKING, Any

from hopsched.digital.simple.port import Port
from hopsched.networks.network import Network
from hopsched.networks.registry import register
from hopsched.solvers.outcome import Outcome

if TYPE_CHECKING:
    from hopsched.networks.cores.simple import SimpleCore

__all__ = ["Network", "Outcome", "Port", "SimpleCore", "register"]


def __getattr__(name: str) -> Any:
    if name != "SimpleCore":
        raise AttributeError(f"module 'hopsched.plugin' has no attribute {name!r}")
    from hopsched.networks.cores.simple import SimpleCore

    return SimpleCore


def __dir__() -> list[str]:
    return __all__
