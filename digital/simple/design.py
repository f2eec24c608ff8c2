"""A plug-in's core as a `Design`, which is how the bus, the simulators and the exporter see a core.

A plug-in is a user's own network; see docs/reference/plugins.md.
"""

from collections.abc import Callable
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any, Self

from hopsched.digital.blocks.wires import Wire
from hopsched.digital.bus.register_map import RegisterMap
from hopsched.digital.design import Design
from hopsched.digital.simple.build import Build
from hopsched.digital.simple.core import READ_LATENCY, core, wire
from hopsched.problems.support import sources
from hopsched.problems.support.parcel import pack

_SIMULATION_COST = 4  # a guess: about the cost of simulating the bus interface and one state machine


@dataclass(frozen=True, repr=False)
class SimpleDesign(Design):
    """One build of a plug-in's core. `Design` documents the members.

    `network` and `network_kind` are the name and the kind of the network that it was built for.
    """

    build: Build
    network: str = ""
    network_kind: str = ""
    core = staticmethod(core)
    is_plain_myhdl = True

    def __repr__(self) -> str:
        """The checksum stands for the class of the user's core and for every attribute that it has."""
        return f"SimpleDesign({self.module}, {sha256(pack(self.build).data).hexdigest()})"

    # A built-in core has a class of its own, so `Design` declares these three as class variables.

    @property
    def kind(self) -> str:  # type: ignore[override]
        return self.build.user_core.name

    @property
    def problem_kind(self) -> str:  # type: ignore[override]
        return self.network_kind

    @property
    def networks(self) -> tuple[str, ...]:  # type: ignore[override]
        return (self.network,)

    @property
    def source_files(self) -> list[Path]:
        return sources.source_files(self.build.user_core)

    @classmethod
    def from_capacity(cls, read: Callable[[int], int]) -> Self:
        raise NotImplementedError("the registers do not hold the user's block; see SimpleCore.design_from_registers")

    @property
    def options(self) -> dict[str, Any]:
        return {"max_jobs": self.build.user_core.max_jobs, "max_machines": self.build.user_core.max_machines}

    @property
    def description(self) -> str:
        user_core = self.build.user_core
        return (
            f"The core of the plug-in network {self.network}, for {self.network_kind} problems of up to "
            f"{user_core.max_jobs} jobs on {user_core.max_machines} machines."
        )

    @property
    def registers(self) -> RegisterMap:
        return self.build.register_map()

    @property
    def read_latency(self) -> int:
        return READ_LATENCY

    @property
    def simulation_cost(self) -> float:
        return _SIMULATION_COST

    def wire(self, lowest: int, highest: int) -> Wire:
        return wire(lowest, highest)
