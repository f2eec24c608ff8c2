"""How a matrix of neurons is divided among parallel lanes and their memories.

A lane is a datapath that handles one neuron per cycle.
"""

from dataclasses import dataclass

from hopsched.digital.blocks.integers import ceil_div
from hopsched.solvers.annealing.widths import Widths


@dataclass(frozen=True)
class LaneGrid:
    """A matrix of `jobs` x `machines` neurons on a grid of `job_lanes` x `machine_lanes` lanes.

    Each lane updates one neuron per cycle. The jobs that the grid handles at once are a *group*, and the machines that
    it handles at once are a *fold*. The neuron of job j and machine m is therefore in

        group = j // job_lanes,      job lane = j % job_lanes
        fold = m // machine_lanes,   machine lane = m % machine_lanes

    A core whose matrix has other axes uses "job" for its outer index and "machine" for its inner one.

    Attributes:
        jobs, machines: The capacity.
        lanes: The total number of lanes: at most `machines`, or else a multiple of it.
        widths: The fixed-point formats.
    """

    jobs: int
    machines: int
    lanes: int
    widths: Widths

    @property
    def machine_lanes(self) -> int:
        """The number of machines in a fold."""
        return min(self.lanes, self.machines)

    @property
    def job_lanes(self) -> int:
        """The number of jobs in a group."""
        return self.lanes // self.machine_lanes

    @property
    def groups(self) -> int:
        """The number of groups at full capacity."""
        return ceil_div(self.jobs, self.job_lanes)

    @property
    def folds(self) -> int:
        """The number of folds at full capacity."""
        return ceil_div(self.machines, self.machine_lanes)

    @property
    def fold_bits(self) -> int:
        """The width of the fold in a memory address; 0 if there is only one fold."""
        return (self.folds - 1).bit_length()

    @property
    def words(self) -> int:
        """The depth of each lane's memory. A neuron's address is `(group << fold_bits) | fold`."""
        return self.groups << self.fold_bits

    @property
    def serial_bits(self) -> int | None:
        """The operand width of the multipliers outside the lanes if they are bit-serial, or None if they are not."""
        return None
