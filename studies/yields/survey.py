"""What a study says of a circuit's parts: each technology's yield and cost, and the tolerances."""

import warnings
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from hopsched.analog.components import Components
from hopsched.analog.technology import PRESETS
from hopsched.flows.result import Result
from hopsched.flows.solve import solve
from hopsched.problems.errors import HopschedWarning
from hopsched.studies.yields.estimate import Yield, yield_of
from hopsched.studies.yields.monte_carlo import MonteCarloBatch
from hopsched.studies.yields.tolerances import Tolerances, tolerances_of

DEFAULT_CHIPS, DEFAULT_SEARCH_CHIPS = 8, 4
OWN = "yours"


class Technology(NamedTuple):
    """`cost` is the first chip's first start, with the meters on."""

    parts: str
    found: Yield
    cost: Result

    def to_dict(self) -> dict[str, Any]:
        cost = {name: getattr(self.cost, name) for name in ("settling_time", "power", "energy")}
        return {"parts": self.parts, **cost, "yield": self.found.to_dict()}


@dataclass(frozen=True)
class Survey:
    technologies: list[Technology]
    tolerances: Tolerances

    def to_dict(self) -> dict[str, Any]:
        return {"technologies": [one.to_dict() for one in self.technologies], "tolerances": self.tolerances.to_dict()}


def survey(lot: MonteCarloBatch, search_chips: int) -> Survey:
    """One start a chip. The lot's own parts come first, unless they are a preset's."""
    own, kinds = lot.hardware.components, {name: Components.read(name) for name in PRESETS}
    kinds = kinds if own in kinds.values() else {OWN: own} | kinds
    technologies = [_technology(name, lot.made_of(components)) for name, components in kinds.items()]
    return Survey(technologies, tolerances_of(replace(lot, chips=search_chips), None, None, None))


def _technology(name: str, lot: MonteCarloBatch) -> Technology:
    configuration = lot.configuration
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", HopschedWarning)  # they would read as faults of the study's own parts
        cost = solve(
            configuration.problem,
            configuration.network.name,
            "analog",
            seed=lot.seed,
            starts=1,
            steps=configuration.steps,
            preset=configuration.preset,
            hardware=lot.hardware,
        )
    return Technology(name, yield_of(lot, 1, None), cost)
