"""Which networks a study, a cross-check or an export takes."""

import warnings
from typing import NamedTuple

from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import HopschedWarning, InputError
from hopsched.problems.kinds import HardwareProblem
from hopsched.solvers.catalogue import networks_with, set_up
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.families import PenaltyNetwork
from hopsched.studies.fitting import build_for, circuit_for, exchange_build_for


class Lineup(NamedTuple):
    """The networks, set up for one problem, by the core that they run on."""

    exchange: ExchangeNetwork | None
    arrays: list[PenaltyNetwork]

    @property
    def names(self) -> list[str]:
        return [network.name for network in (self.exchange, *self.arrays) if network]


def line_up(
    problem: HardwareProblem,
    only: str | None,
    preset: str | None,
    steps: int | None,
    hardware: Hardware,
    circuit: bool = True,
) -> Lineup:
    """`only` one network, or else all that have the preset.

    The best must fit the hardware. One after it that does not, as a core or (if asked) as a `circuit`, is left out
    with a warning.
    """
    exchange, arrays = None, []
    for name in [only] if only else networks_with(preset, problem.kind):
        try:
            network = set_up(problem, name, preset, steps)
            if isinstance(network, ExchangeNetwork):
                exchange_build_for(hardware, network)
                exchange = network
                continue
            build_for(hardware, network)
            if circuit:
                circuit_for(hardware, network)
            arrays.append(network)
        except InputError as reason:
            if exchange is None:
                raise
            warnings.warn(f"{name} is left out: {reason}", HopschedWarning, stacklevel=2)
    return Lineup(exchange, arrays)
