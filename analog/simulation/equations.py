"""What the integrators, the controller and the meters need of a circuit, whatever its coupling.

The voltages are one vector: the nodes, of which the neurons' are first and the decay's last; their amplifiers, of which
the decay has none; and the lines.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, ClassVar, NamedTuple

from hopsched.analog.circuit import Circuit
from hopsched.problems.support.arrays import Floats

FAST = {"reassoc", "contract"}  # as `fastmath`: sums may be reordered, and infinities and NaN keep their meaning


class Kernels(NamedTuple):
    """Each takes the plant's `system` first."""

    advance_free: Callable[..., float]
    one_free_step: Callable[..., float]
    advance_clocked: Callable[..., None]
    clocked_rates: Callable[..., None]
    settle: Callable[..., None]


class CircuitEquations(ABC):
    """`units` has the size of each voltage, for the solver's error. The rest are by node, but for the lines' ohms."""

    kernels: ClassVar[Kernels]
    circuit: Circuit
    system: Any
    units: Floats
    clamps: tuple[Floats, Floats]
    capacitance: Floats
    noisy_siemens: Floats
    noisy_ohms: Floats

    @abstractmethod
    def turn(self, settings: Floats) -> None:
        """Bring the system to the converters' settings."""

    @abstractmethod
    def nodes_of(self, state: Any) -> Floats: ...

    @abstractmethod
    def state(self, voltages: Floats, gains: Floats) -> Any:
        """The voltages in the network's own units."""

    @abstractmethod
    def broken(self, voltages: Floats) -> int:
        """From the comparators: a bit for each term whose constraint is broken."""

    @abstractmethod
    def currents(self, sampled: Floats, amplifiers: Floats, settings: Floats) -> tuple[Floats, Floats]:
        """For each row, the amperes that parts deliver to the summing amplifiers, and to the nodes.

        `sampled` has the decaying voltage and the nodes' outputs, and `amplifiers` all of those, for their lines.
        """
