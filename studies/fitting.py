"""The core or the circuit for a network: the user's choices, and the rest fitted to the problem."""

from typing import TYPE_CHECKING, Any

from hopsched.digital.array.build import MAX_JOBS, Build
from hopsched.digital.bits import index_bits
from hopsched.digital.exchange import build as exchange_core
from hopsched.digital.exchange.timing import contexts_to_fill
from hopsched.digital.successor import build as successor_core
from hopsched.networks.hardware import Hardware, refuse_unless_exchange_fits
from hopsched.problems.errors import InputError
from hopsched.problems.makespan.bounds import TOTAL_BITS
from hopsched.solvers.annealing.widths import Widths
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.successor.network import SuccessorNetwork

if TYPE_CHECKING:
    from hopsched.analog.couplings import AnyCircuit
    from hopsched.solvers.families import PenaltyNetwork

_MIN_JOBS, _USUAL_LANES, _MIN_DURATION_BITS = 64, 8, 16
MAX_CIRCUIT_NEURONS = 50_000


def widths_for(hardware: Hardware, network: "PenaltyNetwork") -> Widths:
    return Widths.choose(network.state_limit, hardware.widths) if isinstance(hardware.widths, str) else hardware.widths


def build_for(hardware: Hardware, network: "PenaltyNetwork") -> Any:
    """The core that this network runs on, or an error if the chosen one is too small."""
    if isinstance(network, SuccessorNetwork):
        return _successor_build(hardware, network)
    if network.jobs > MAX_JOBS:
        raise InputError(
            f"{network.jobs} jobs are past the largest core's {MAX_JOBS}; use --backend fixed with `solve`"
        )
    jobs, machines = _capacity(hardware, network)
    lanes = min(machines, _USUAL_LANES) if hardware.lanes is None else hardware.lanes
    build = Build(jobs, machines, lanes, widths_for(hardware, network))
    build.refuse_past_capacity(network.jobs, network.machines)
    return build


def _successor_build(hardware: Hardware, network: SuccessorNetwork) -> successor_core.Build:
    if network.jobs > (most := successor_core.MAX_JOBS):
        raise InputError(f"{network.jobs} jobs are past the largest core's {most}; use --backend fixed with `solve`")
    usual = successor_core.Build()
    jobs = hardware.max_jobs or _power_of_two(max(network.jobs, usual.jobs) + 1) - 1
    build = successor_core.Build(jobs, hardware.lanes or usual.lanes, widths_for(hardware, network))
    build.refuse_past_capacity(network.jobs)
    return build


def _capacity(hardware: Hardware, network: "PenaltyNetwork | ExchangeNetwork") -> tuple[int, int]:
    jobs = hardware.max_jobs or _power_of_two(max(network.jobs, _MIN_JOBS))
    return jobs, hardware.max_machines or _power_of_two(network.machines)


def exchange_build_for(hardware: Hardware, network: ExchangeNetwork, starts: int | None = None) -> exchange_core.Build:
    """The exchange core for this network, or an error that names one which would hold it."""
    if network.jobs > exchange_core.MAX_JOBS or network.machines > exchange_core.MAX_MACHINES:
        raise InputError(
            f"{network.jobs:,} jobs on {network.machines:,} machines are past the largest exchange core's "
            f"{exchange_core.MAX_JOBS:,} on {exchange_core.MAX_MACHINES:,}; use --backend fixed with `solve`"
        )
    refuse_unless_exchange_fits(hardware, network)
    (jobs, machines), lanes = _capacity(hardware, network), hardware.lanes or _USUAL_LANES
    duration_bits = hardware.duration_bits or max(network.duration_bits, _MIN_DURATION_BITS)
    load_bits = hardware.load_bits or min(duration_bits + index_bits(jobs), TOTAL_BITS)
    wanted = max(contexts_to_fill(lanes, network.neurons), starts or network.default_starts)
    contexts = hardware.contexts or min(_power_of_two(wanted), exchange_core.MAX_CONTEXTS)
    return exchange_core.Build(jobs, machines, lanes, contexts, min(duration_bits, load_bits), load_bits)


def circuit_for(hardware: Hardware, network: "PenaltyNetwork") -> "AnyCircuit":
    """As designed, before any part is drawn."""
    from hopsched.analog.couplings import design  # it loads scipy

    if network.neurons > MAX_CIRCUIT_NEURONS:
        raise InputError(
            f"{network.neurons:,} neurons are past the {MAX_CIRCUIT_NEURONS:,} that the circuit is simulated "
            "for; use --backend float with `solve`"
        )
    too_stiff = isinstance(network, SuccessorNetwork) and not network.multipliers
    return design(
        network,
        hardware.components,
        network.feedback > 0 or too_stiff if hardware.clocked is None else hardware.clocked,
    )


def _power_of_two(least: int) -> int:
    return 1 << (least - 1).bit_length()
