"""The successor core as a `Design`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

from hopsched.digital.annealing.registers import read_widths
from hopsched.digital.blocks.wires import Wire, number
from hopsched.digital.bus.register_map import RegisterMap
from hopsched.digital.design import Design
from hopsched.digital.successor.build import Build
from hopsched.digital.successor.core import core
from hopsched.digital.successor.host import read_latency
from hopsched.digital.successor.registers import register_map


@dataclass(frozen=True)
class SuccessorDesign(Design):
    build: Build
    kind = "successor"
    problem_kind = "setups"
    cost_family = "annealing"
    networks = ("chaotic", "hopfield")
    core = staticmethod(core)

    @classmethod
    def from_capacity(cls, read: Callable[[int], int]) -> Self:
        return cls(Build(read(0), read(2), read_widths(read)))

    @property
    def options(self) -> dict[str, Any]:
        return {"max_jobs": self.build.jobs, "lanes": self.build.lanes, "widths": str(self.build.widths)}

    @property
    def description(self) -> str:
        build = self.build
        return f"A successor matrix for problems with setups of up to {build.jobs} jobs, with {build.lanes} lanes."

    @property
    def registers(self) -> RegisterMap:
        return register_map(self.build)

    @property
    def read_latency(self) -> int:
        return read_latency(self.build)

    @property
    def bulk(self) -> float:
        return 6 + 2 * self.build.lanes

    def wire(self, lowest: int, highest: int) -> Wire:
        return number(lowest, highest)
