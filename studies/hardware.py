"""The user's choices for the circuit and the core. Whatever is left open is fitted to the problem."""

from dataclasses import dataclass, field
from pathlib import Path

from hopsched.analog.circuit import Circuit, design
from hopsched.analog.components import Components
from hopsched.digital.array.build import MOST_JOBS, Build
from hopsched.problems.errors import InputError
from hopsched.solvers.array.network import Network
from hopsched.solvers.array.widths import Widths

_LEAST_JOBS, _USUAL_LANES = 64, 8
MOST_CIRCUIT_NEURONS = 50_000


@dataclass(frozen=True, kw_only=True)
class Hardware:
    """How the hardware is built.

    Parameters
    ----------
    widths
        Of the fixed-point numbers: a `Widths`, or changes to the default like `"fraction=18,output=10"`.
    max_jobs, max_machines
        The core's capacity. By default the next powers of two that hold the problem, from 64 jobs.
    lanes
        Neurons that the core updates a cycle. By default one a machine, up to 8.
    components
        The circuit's basic values.
    clocked
        Whether the circuit has sample-and-hold stages. By default only a network with self-feedback does.
    vcd
        Where the `myhdl` back end writes the first start's waveforms.
    """

    widths: Widths | str = ""
    max_jobs: int | None = None
    max_machines: int | None = None
    lanes: int | None = None
    components: Components = field(default_factory=Components)
    clocked: bool | None = None
    vcd: Path | None = None

    def widths_for(self, network: Network) -> Widths:
        return Widths.choose(network.state_limit, self.widths) if isinstance(self.widths, str) else self.widths

    def build_for(self, network: Network) -> Build:
        """The core that this network runs on, or an error if the chosen one is too small."""
        if network.jobs > MOST_JOBS:
            raise InputError(
                f"{network.jobs} jobs are past the largest core's {MOST_JOBS}; use --backend fixed with `solve`"
            )
        jobs = _power_of_two(max(network.jobs, _LEAST_JOBS)) if self.max_jobs is None else self.max_jobs
        machines = _power_of_two(network.machines) if self.max_machines is None else self.max_machines
        lanes = min(machines, _USUAL_LANES) if self.lanes is None else self.lanes
        build = Build(jobs, machines, lanes, self.widths_for(network))
        build.refuse_past_capacity(network.jobs, network.machines)
        return build

    def circuit_for(self, network: Network) -> Circuit:
        if network.neurons > MOST_CIRCUIT_NEURONS:
            raise InputError(
                f"{network.neurons:,} neurons are past the {MOST_CIRCUIT_NEURONS:,} that the circuit is simulated "
                "for; use --backend float with `solve`"
            )
        return design(network, self.components, network.feedback > 0 if self.clocked is None else self.clocked)


def _power_of_two(least: int) -> int:
    return 1 << (least - 1).bit_length()
