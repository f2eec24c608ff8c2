"""The registry entries of the chaotic network of Yu and Gu (2008) and the Hopfield network of Akyol (2007).

An entry tells the commands what a network offers; `Network` documents its members. The hardware and the checks are
imported on first use, so that a run in software does not wait for them to load.
"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from hopsched.networks.examples import makespan_example
from hopsched.networks.hardware import Hardware
from hopsched.networks.network import StudyHints
from hopsched.networks.penalty.entry import PenaltyEntry
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.problem import Problem
from hopsched.solvers.array import chaotic, hopfield
from hopsched.solvers.array.network import ArrayNetwork

if TYPE_CHECKING:
    from hopsched.networks.circuit import AnalogCircuit
    from hopsched.networks.cores.core import Core
    from hopsched.networks.penalty.checks.model import CheckModel


class ArrayEntry(PenaltyEntry[ArrayNetwork]):
    """A penalty network with a neuron for each job on each machine."""

    kind = Makespan.kind
    study_hints = StudyHints(starts=48, steps_grow_with_size=False)

    @cached_property
    def core(self) -> Core[ArrayNetwork]:
        from hopsched.networks.array.core import ARRAY_CORE

        return ARRAY_CORE

    @cached_property
    def circuit(self) -> AnalogCircuit[ArrayNetwork]:
        from hopsched.networks.array.circuit import ArrayAnalogCircuit

        return ArrayAnalogCircuit()

    @cached_property
    def check_model(self) -> CheckModel[ArrayNetwork]:
        from hopsched.networks.array.checks import ArrayCheckModel

        return ArrayCheckModel()

    def example(self, hardware: Hardware) -> tuple[Problem, Hardware]:
        return makespan_example(hardware)


CHAOTIC = ArrayEntry("chaotic", presets={"default": chaotic.default, "paper": chaotic.paper})
HOPFIELD = ArrayEntry("hopfield", presets={"default": hopfield.default, "paper": hopfield.paper})
