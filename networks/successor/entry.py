"""The registry entries of the chaotic and the Hopfield network for problems with setups (Yu and Gu 2008).

An entry tells the commands what a network offers; `Network` documents its members. The hardware and the checks are
imported on first use, so that a run in software does not wait for them to load.
"""

from __future__ import annotations

from functools import cached_property, partial
from typing import TYPE_CHECKING

from hopsched.networks.examples import setups_example
from hopsched.networks.hardware import Hardware
from hopsched.networks.network import StudyHints
from hopsched.networks.penalty.entry import PenaltyEntry
from hopsched.problems.problem import Problem
from hopsched.problems.setups.problem import Setups
from hopsched.solvers.successor import presets
from hopsched.solvers.successor.network import SuccessorNetwork

if TYPE_CHECKING:
    from hopsched.networks.circuit import AnalogCircuit
    from hopsched.networks.cores.core import Core
    from hopsched.networks.penalty.checks.model import CheckModel


class SuccessorEntry(PenaltyEntry[SuccessorNetwork]):
    """A penalty network with a neuron for each job that may directly follow another."""

    kind = Setups.kind
    # The local search is both better and quicker, so it alone sets the best known objective.
    study_hints = StudyHints(starts=24, finds_best_known=False, steps_grow_with_size=False)

    def __init__(self, name: str) -> None:
        super().__init__(name, {"default": partial(presets.default, name), "paper": partial(presets.paper, name)})

    @cached_property
    def core(self) -> Core[SuccessorNetwork]:
        from hopsched.networks.successor.core import SUCCESSOR_CORE

        return SUCCESSOR_CORE

    @cached_property
    def circuit(self) -> AnalogCircuit[SuccessorNetwork]:
        from hopsched.networks.successor.circuit import SuccessorAnalogCircuit

        return SuccessorAnalogCircuit()

    @cached_property
    def check_model(self) -> CheckModel[SuccessorNetwork]:
        from hopsched.networks.successor.checks import SuccessorCheckModel

        return SuccessorCheckModel()

    def example(self, hardware: Hardware) -> tuple[Problem, Hardware]:
        return setups_example(hardware)


CHAOTIC = SuccessorEntry("chaotic")
HOPFIELD = SuccessorEntry("hopfield")
