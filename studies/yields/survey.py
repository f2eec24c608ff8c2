"""A feasibility study's survey of a circuit's parts: the yield and cost of each technology, and the tolerances.

A tolerance is the worst value of one imperfection that still meets a quality target; see docs/hardware/yield.md.
"""

import warnings
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from hopsched.analog.components import Components
from hopsched.analog.technology import PRESETS
from hopsched.flows.result import Result
from hopsched.flows.solve import solve
from hopsched.networks.method import ANALOG
from hopsched.problems.errors import HopschedWarning
from hopsched.studies.yields.estimate import Yield, measure_yield
from hopsched.studies.yields.monte_carlo import MonteCarloBatch
from hopsched.studies.yields.tolerances import Tolerances, search_tolerances

DEFAULT_CHIPS = 8  # for each technology's yield
DEFAULT_SEARCH_CHIPS = 4  # for each value of a tolerance search
OWN = "yours"  # the name of the user's parts, if they are not a preset


class Technology(NamedTuple):
    """How a circuit performs when it is built from one set of parts.

    Attributes
    ----------
    parts
        The name of the parts' preset, or `OWN`.
    chip_yield
        The yield, with one start per chip.
    cost
        The first chip's start, simulated again with its settling time and energy metered.
    """

    parts: str
    chip_yield: Yield
    cost: Result

    def to_dict(self) -> dict[str, Any]:
        """The technology's entry in a study's JSON."""
        return {
            "parts": self.parts,
            "settling_time": self.cost.settling_time,
            "power": self.cost.power,
            "energy": self.cost.energy,
            "yield": self.chip_yield.to_dict(),
        }


@dataclass(frozen=True)
class Survey:
    """A circuit in each technology, and the tolerances of the user's design."""

    technologies: list[Technology]
    tolerances: Tolerances

    def to_dict(self) -> dict[str, Any]:
        """The survey's entry in a study's JSON."""
        return {
            "technologies": [technology.to_dict() for technology in self.technologies],
            "tolerances": self.tolerances.to_dict(),
        }


def survey(batch: MonteCarloBatch, search_chips: int) -> Survey:
    """Run a batch with each preset's parts, and search for its tolerances on `search_chips` chips.

    If the batch's own parts are not a preset, they are listed first.
    """
    parts_by_name = {name: Components.read(name) for name in PRESETS}
    if batch.hardware.components not in parts_by_name.values():
        parts_by_name = {OWN: batch.hardware.components, **parts_by_name}
    technologies = [_measure_technology(name, batch.with_components(parts)) for name, parts in parts_by_name.items()]
    return Survey(technologies, search_tolerances(replace(batch, chips=search_chips)))


def _measure_technology(name: str, batch: MonteCarloBatch) -> Technology:
    configuration = batch.configuration
    with warnings.catch_warnings():
        # A warning about a preset's parts would read as a fault in the user's own.
        warnings.simplefilter("ignore", HopschedWarning)
        cost = solve(
            configuration.problem,
            network=configuration.network.name,
            backend=ANALOG,
            seed=batch.seed,
            starts=1,
            steps=configuration.steps,
            preset=configuration.preset,
            hardware=batch.hardware,
        )
    return Technology(parts=name, chip_yield=measure_yield(batch, starts=1), cost=cost)
