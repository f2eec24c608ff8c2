"""How a matrix of neurons is spread over a grid of lanes."""

from dataclasses import dataclass

from hopsched.solvers.annealing.widths import Widths


@dataclass(frozen=True)
class LaneGrid:
    """A matrix of `jobs` x `machines` neurons, updated by `lanes` lanes."""

    jobs: int
    machines: int
    lanes: int
    widths: Widths

    @property
    def machine_lanes(self) -> int:
        return min(self.lanes, self.machines)

    @property
    def job_lanes(self) -> int:
        return self.lanes // self.machine_lanes

    @property
    def groups(self) -> int:
        """A group is as many jobs as there are job lanes."""
        return -(-self.jobs // self.job_lanes)

    @property
    def folds(self) -> int:
        """A fold is as many machines as there are machine lanes."""
        return -(-self.machines // self.machine_lanes)

    @property
    def fold_bits(self) -> int:
        return (self.folds - 1).bit_length()

    @property
    def words(self) -> int:
        """Of each lane's memory. A neuron's word is its group above its fold."""
        return self.groups << self.fold_bits

    @property
    def serial_bits(self) -> int | None:
        return None
