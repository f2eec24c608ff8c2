"""A network's analog circuit, as `solve`, `verify`, `export --spice` and the studies use it."""

from __future__ import annotations

import warnings
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING, Generic

from hopsched.analog.buildable import design_faults
from hopsched.analog.parts_list import parts_list
from hopsched.networks.network import Configuration, P
from hopsched.problems.errors import HopschedWarning

if TYPE_CHECKING:
    from hopsched.analog.circuit import Circuit
    from hopsched.networks.checks import CheckResult
    from hopsched.networks.hardware import Hardware
    from hopsched.networks.method import Solver
    from hopsched.problems.problem import Problem


class AnalogCircuit(ABC, Generic[P]):
    """Designs, runs and checks the circuit of one network."""

    @abstractmethod
    def design(self, configuration: Configuration[P], hardware: Hardware) -> Circuit:
        """The circuit with its nominal component values, before any mismatch is drawn."""

    @abstractmethod
    def solver(self, configuration: Configuration[P], hardware: Hardware) -> Solver:
        """The `analog` back end, on the chip that `hardware.chip` draws."""

    @abstractmethod
    def spice_checks(self, configuration: Configuration[P], hardware: Hardware, seed: int) -> list[CheckResult]:
        """Compare our simulation of the chip with independent ones, on the start with this seed."""

    @abstractmethod
    def load_words(self, problem: Problem) -> int:
        """The number of bus words that program a problem into the circuit."""

    @abstractmethod
    def is_slow_to_study(self, configuration: Configuration[P]) -> bool:
        """Whether a study should leave the circuit out, unless the user asks for chips."""


def describe(circuit: Circuit) -> dict[str, object]:
    """A circuit's entry in the JSON of a result or a yield."""
    components = circuit.components
    return {
        **components.to_dict(),
        "exact": components == components.exact(),
        "mode": circuit.mode,
        "period": circuit.period,
        "run_time": circuit.run_time,
        "sigmoid_width": circuit.scales.state,
        "parts": [item._asdict() for item in parts_list(circuit)],
        "cannot_be_built": design_faults(circuit),
    }


def warn_of(faults: Sequence[str]) -> None:
    """Pass each of a circuit's faults on to the user as a warning."""
    for fault in faults:
        warnings.warn(fault, HopschedWarning, stacklevel=3)
