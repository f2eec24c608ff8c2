"""A core with its build parameters, as the bus, the simulators and the export see it."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar, Self

from hopsched.digital.blocks.wires import Logic, Wire
from hopsched.digital.bus.register_map import RegisterMap
from hopsched.problems.errors import InputError, quoted

DEFAULT_NAME = "hopsched"


def checked_name(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name):
        raise InputError(f"--name is {quoted(name)}; give a letter, then up to 39 letters, digits or underscores")
    return name


@dataclass(frozen=True)
class Design(ABC):
    """It must pickle, and its repr must name every parameter. `name` begins the Verilog module's."""

    build: Any
    name: str = DEFAULT_NAME
    kind: ClassVar[str]
    problem_kind: ClassVar[str] = "makespan"
    networks: ClassVar[tuple[str, ...]]  # that run on it, the best first
    core: ClassVar[Callable[..., Logic]]  # the block, which takes `clk`, `rst`, its `Ports` and `build`

    def __post_init__(self) -> None:
        checked_name(self.name)

    @property
    def module(self) -> str:
        return f"{self.name}_{self.kind}"

    @property
    def summary(self) -> str:
        """The options of `hopsched export` that give this design."""
        options = {"kind": self.problem_kind} if self.problem_kind != Design.problem_kind else {}
        options |= {"network": self.networks[0]} | self.options
        options |= {} if self.name == DEFAULT_NAME else {"name": self.name}
        return " ".join(f"--{name.replace('_', '-')} {value}" for name, value in options.items())

    def to_dict(self) -> dict[str, Any]:
        build = {constant.name: constant.value for constant in self.registers.build}
        return {"core": self.kind, "module": self.module, "build": build}

    @property
    @abstractmethod
    def description(self) -> str:
        """What it is, in a sentence or two."""

    @classmethod
    @abstractmethod
    def from_capacity(cls, read: Callable[[int], int]) -> Self:
        """The design whose `registers.build` are `read(0)`, `read(1)` and so on."""

    @property
    @abstractmethod
    def options(self) -> dict[str, Any]:
        """The build parameters, by the names that `Hardware` has for them."""

    @property
    @abstractmethod
    def registers(self) -> RegisterMap: ...

    @property
    @abstractmethod
    def read_latency(self) -> int:
        """Of its tables; see `Ports.words`."""

    @property
    @abstractmethod
    def bulk(self) -> float:
        """What a cycle costs a simulator, in lanes of the neuron array."""

    @abstractmethod
    def wire(self, lowest: int, highest: int) -> Wire:
        """The kind of wire that it computes with."""
