"""The user's choices for the circuit and the core. Whatever is left open is fitted to the problem."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hopsched.analog.components import Components
from hopsched.digital.array.build import MOST_JOBS, Build
from hopsched.digital.blocks.wires import index_bits
from hopsched.digital.exchange import build as exchange_core
from hopsched.digital.exchange.timing import contexts_to_fill
from hopsched.digital.successor import build as successor_core
from hopsched.problems.bounds.makespan import TOTAL_BITS
from hopsched.problems.errors import InputError, whole_number
from hopsched.solvers.array.widths import Widths
from hopsched.solvers.exchange.network import DURATION_BITS, Exchange
from hopsched.solvers.successor.network import Successor

if TYPE_CHECKING:
    from hopsched.analog.couplings import AnyCircuit
    from hopsched.solvers.families import PenaltyNetwork

_LEAST_JOBS, _USUAL_LANES, _LEAST_DURATION_BITS = 64, 8, 16
MOST_CIRCUIT_NEURONS = 50_000
CIRCUIT_KEYS = ("capacitance", "bandwidth", "period")  # the components that have options of their own


@dataclass(frozen=True, kw_only=True)
class Hardware:
    """How the hardware is built.

    Parameters
    ----------
    widths
        Of the array's numbers: a `Widths`, or changes to the default like `"fraction=18,output=10"`.
    max_jobs, max_machines
        The core's capacity. By default the next powers of two that hold the problem, from 64 jobs; with setups,
        one less than such a power, from 31 jobs.
    lanes
        Neurons that a core updates a cycle. By default 8, and in the array at most one a machine; with setups 4.
    contexts
        Starts that the exchange core interleaves. By default a power of two that holds them all and keeps it busy.
    duration_bits, load_bits
        Of the exchange core. By default at least 16, and enough for a full core of such durations.
    components
        The circuit's basic values, and how good its parts are.
    chip
        The seed from which each part's mismatch, offset and drift are drawn.
    clocked
        Whether the circuit has sample-and-hold stages. By default only a network with self-feedback does, and the
        published energy for setups.
    vcd
        Where the `myhdl` back end writes the first start's waveforms.
    """

    widths: Widths | str = ""
    max_jobs: int | None = None
    max_machines: int | None = None
    lanes: int | None = None
    contexts: int | None = None
    duration_bits: int | None = None
    load_bits: int | None = None
    components: Components = field(default_factory=Components)
    chip: int = 0
    clocked: bool | None = None
    vcd: Path | None = None

    def __post_init__(self) -> None:
        most = {"contexts": exchange_core.MOST_CONTEXTS, "duration_bits": DURATION_BITS, "load_bits": TOTAL_BITS}
        for name in ("max_jobs", "max_machines", "lanes", *most):
            if getattr(self, name) is not None:
                whole_number(f"--{name.replace('_', '-')}", getattr(self, name), 1, most.get(name))
        whole_number("--chip", self.chip, 0)
        if isinstance(self.widths, str):
            Widths.choose(1.0, self.widths)

    def widths_for(self, network: "PenaltyNetwork") -> Widths:
        return Widths.choose(network.state_limit, self.widths) if isinstance(self.widths, str) else self.widths

    def build_for(self, network: "PenaltyNetwork") -> Any:
        """The core that this network runs on, or an error if the chosen one is too small."""
        if isinstance(network, Successor):
            return self._successor_build(network)
        if network.jobs > MOST_JOBS:
            raise InputError(
                f"{network.jobs} jobs are past the largest core's {MOST_JOBS}; use --backend fixed with `solve`"
            )
        jobs, machines = self._capacity(network)
        lanes = min(machines, _USUAL_LANES) if self.lanes is None else self.lanes
        build = Build(jobs, machines, lanes, self.widths_for(network))
        build.refuse_past_capacity(network.jobs, network.machines)
        return build

    def _successor_build(self, network: Successor) -> successor_core.Build:
        if network.jobs > (most := successor_core.MOST_JOBS):
            raise InputError(
                f"{network.jobs} jobs are past the largest core's {most}; use --backend fixed with `solve`"
            )
        usual = successor_core.Build()
        jobs = self.max_jobs or _power_of_two(max(network.jobs, usual.jobs) + 1) - 1
        build = successor_core.Build(jobs, self.lanes or usual.lanes, self.widths_for(network))
        build.refuse_past_capacity(network.jobs)
        return build

    def _capacity(self, network: "PenaltyNetwork | Exchange") -> tuple[int, int]:
        jobs = self.max_jobs or _power_of_two(max(network.jobs, _LEAST_JOBS))
        return jobs, self.max_machines or _power_of_two(network.machines)

    def refuse_unless_exchange_fits(self, network: Exchange) -> None:
        """Only the sizes that the user chose are limits."""
        sizes = self.max_jobs, self.max_machines, self.duration_bits, self.load_bits
        exchange_core.refuse_unless_it_holds(network, *sizes)

    def exchange_build_for(self, network: Exchange, starts: int | None = None) -> exchange_core.Build:
        """The exchange core for this network, or an error that names one which would hold it."""
        if network.jobs > exchange_core.MOST_JOBS or network.machines > exchange_core.MOST_MACHINES:
            raise InputError(
                f"{network.jobs:,} jobs on {network.machines:,} machines are past the largest exchange core's "
                f"{exchange_core.MOST_JOBS:,} on {exchange_core.MOST_MACHINES:,}; use --backend fixed with `solve`"
            )
        self.refuse_unless_exchange_fits(network)
        (jobs, machines), lanes = self._capacity(network), self.lanes or _USUAL_LANES
        duration_bits = self.duration_bits or max(network.duration_bits, _LEAST_DURATION_BITS)
        load_bits = self.load_bits or min(duration_bits + index_bits(jobs), TOTAL_BITS)
        wanted = max(contexts_to_fill(lanes, network.neurons), starts or network.default_starts)
        contexts = self.contexts or min(_power_of_two(wanted), exchange_core.MOST_CONTEXTS)
        return exchange_core.Build(jobs, machines, lanes, contexts, min(duration_bits, load_bits), load_bits)

    def circuit_for(self, network: "PenaltyNetwork") -> "AnyCircuit":
        """As designed, before any part is drawn."""
        from hopsched.analog.couplings import design  # it loads scipy

        if network.neurons > MOST_CIRCUIT_NEURONS:
            raise InputError(
                f"{network.neurons:,} neurons are past the {MOST_CIRCUIT_NEURONS:,} that the circuit is simulated "
                "for; use --backend float with `solve`"
            )
        too_stiff = isinstance(network, Successor) and not network.multipliers
        return design(
            network, self.components, network.feedback > 0 or too_stiff if self.clocked is None else self.clocked
        )


def hardware_of(given: Mapping[str, Any]) -> Hardware:
    """From options by their names. Others, and those that are None, are passed over."""

    def chosen(*names: str) -> dict[str, Any]:
        return {name: given[name] for name in names if given.get(name) is not None}

    components = Components.read(given.get("parts") or "ideal", **chosen(*CIRCUIT_KEYS))
    return Hardware(components=components, **chosen(*(item.name for item in fields(Hardware))))


def _power_of_two(least: int) -> int:
    return 1 << (least - 1).bit_length()
