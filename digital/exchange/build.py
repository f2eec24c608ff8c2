"""What is fixed when an exchange core is built."""

from dataclasses import dataclass

from hopsched.digital.bits import index_bits
from hopsched.problems.errors import InputError, checked_int
from hopsched.problems.makespan.bounds import TOTAL_BITS
from hopsched.solvers.exchange.network import DURATION_BITS, FRACTION, ExchangeNetwork

MAX_JOBS, MAX_MACHINES, MAX_LANES, MAX_CONTEXTS = 1 << 14, 1024, 1024, 64


@dataclass(frozen=True)
class Build:
    """A core for any problem of up to `jobs` jobs on up to `machines` machines.

    Parameters
    ----------
    lanes
        Bids a cycle. Neuron k is in lane `k % lanes`, in row `k // lanes`.
    contexts
        Starts that can take turns in the pipeline.
    duration_bits, load_bits
        Of the longest duration, and of the sum of all, in ticks.
    """

    jobs: int = 64
    machines: int = 8
    lanes: int = 8
    contexts: int = 4
    duration_bits: int = 16
    load_bits: int = 22

    def __post_init__(self) -> None:
        checked_int("the core's capacity in jobs", self.jobs, 1, MAX_JOBS)
        checked_int("the core's capacity in machines", self.machines, 1, MAX_MACHINES)
        checked_int("--lanes", self.lanes, 1, MAX_LANES)
        checked_int("--contexts", self.contexts, 1, MAX_CONTEXTS)
        checked_int("--load-bits", self.load_bits, 1, TOTAL_BITS)
        checked_int("--duration-bits", self.duration_bits, 1, min(self.load_bits, DURATION_BITS))

    @property
    def rows(self) -> int:
        return -(-(self.jobs + self.machines) // self.lanes)

    @property
    def row_bits(self) -> int:
        return index_bits(self.rows)

    @property
    def lane_bits(self) -> int:
        return index_bits(self.lanes)

    @property
    def place_bits(self) -> int:
        return self.row_bits + self.lane_bits

    @property
    def machine_bits(self) -> int:
        return index_bits(self.machines)

    @property
    def context_bits(self) -> int:
        return index_bits(self.contexts)

    @property
    def noise_bits(self) -> int:
        """A neuron keeps only the bits of its noise that a burst can use."""
        return min(FRACTION + self.duration_bits, 32)

    def place(self, neuron: int) -> int:
        """The core's name for a neuron: its row above its lane. That is its number if the lanes are 2, 4, 8, ..."""
        row, lane = divmod(neuron, self.lanes)
        return row << self.lane_bits | lane


def refuse_unless_it_holds(
    network: ExchangeNetwork, jobs: int | None, machines: int | None, duration_bits: int | None, load_bits: int | None
) -> None:
    """Name the build parameters that would hold the problem, if these do not. None is no limit."""
    sizes = {
        "--max-jobs": (jobs, network.jobs),
        "--max-machines": (machines, network.machines),
        "--duration-bits": (duration_bits, network.duration_bits),
        "--load-bits": (load_bits, network.load_bits),
    }
    lacking = [f"{option} {built}" for option, (built, needed) in sizes.items() if built is not None and needed > built]
    if lacking:
        enough = " ".join(f"{option} {max(built or 1, needed)}" for option, (built, needed) in sizes.items())
        raise InputError(f"the problem does not fit a core with {' '.join(lacking)}; build it with {enough}")
